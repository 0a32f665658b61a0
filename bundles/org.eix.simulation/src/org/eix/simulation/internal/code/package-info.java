/**
 * Compiles terms to JVM code. A building repeats a few forms of equation thousands of times, so
 * each form becomes one small loop over a table of operands. The JIT takes such methods early, and
 * none comes near the limit on a method's size, however large the model.
 */
package org.eix.simulation.internal.code;
