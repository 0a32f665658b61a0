package org.eix.simulation.internal.code;

/** Computes many expressions of one form. */
interface Kernel {
  /** For each expression, the table has the slots of its operands and then that of its result. */
  void run(double[] memory, int[] slots);
}
