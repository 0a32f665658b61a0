/**
 * The two engines, and what they share: the experiment, the choice of variables, and the file of
 * results.
 */
package org.eix.simulation.internal.engine;
