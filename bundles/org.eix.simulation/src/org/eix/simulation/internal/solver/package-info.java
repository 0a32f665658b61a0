/** Integrates a reduced system through time and its events. */
package org.eix.simulation.internal.solver;
