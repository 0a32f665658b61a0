package org.eix.modelica.compiler.internal.table;

/** What lies beyond the ends of a table, in the order of Modelica.Blocks.Types.Extrapolation. */
public enum Extrapolation {
  HOLD,
  LINE,
  REPEAT,
  /** An error. The values go on as a line, since a solver may stray there on its way. */
  NOTHING;

  boolean isLine() {
    return this == LINE || this == NOTHING;
  }
}
