/** Writes results to a file, and models as units. Provisional: it may change with any release. */
package org.eix.simulation.provisional;
