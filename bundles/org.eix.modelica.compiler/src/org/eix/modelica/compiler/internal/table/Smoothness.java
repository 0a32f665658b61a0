package org.eix.modelica.compiler.internal.table;

/** How a table joins its points, in the order of Modelica.Blocks.Types.Smoothness. */
public enum Smoothness {
  LINES,
  AKIMA,
  STEPS,
  FRITSCH_BUTLAND,
  STEFFEN,
  MODIFIED_AKIMA;

  boolean isSpline() {
    return this != LINES && this != STEPS;
  }
}
