package org.eix.simulation;

/** What does the simulating. */
public enum Engine {
  /** Ours, for thermal models. It needs nothing installed. */
  EMBEDDED,
  /** The program omc, for all of Modelica. */
  OPENMODELICA,
  /**
   * The embedded engine, and OpenModelica for a valid model that it does not support. A model that
   * brings code of its own is not passed on.
   */
  AUTO
}
