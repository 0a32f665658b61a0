package org.eix.simulation;

/** What does the simulating. */
public enum Engine {
  /** Ours, for thermal models. It needs nothing installed. */
  EMBEDDED,
  /** The program omc, for all of Modelica. */
  OPENMODELICA
}
