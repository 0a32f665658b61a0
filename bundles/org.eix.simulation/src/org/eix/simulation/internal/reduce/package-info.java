/** Solves symbolically what can be solved, and leaves a small system for the integrator. */
package org.eix.simulation.internal.reduce;
