/** Reads simulation results, and prepares them for charts. */
package org.eix.explore.internal.results;
