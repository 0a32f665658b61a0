package org.eix.simulation;

/** Follows a simulation, and can cancel it. It is called on the simulation's own thread. */
public interface Monitor {
  Monitor NONE = new Monitor() {};

  /** Takes the share that is done, from 0 to 1. */
  default void progress(double share) {}

  default void warn(String message) {}

  /** Is told before the first row, unless the results come from the embedded engine. */
  default void ranInOpenModelica(String version) {}

  /**
   * If so, the simulation ends in a {@link java.util.concurrent.CancellationException} and writes
   * nothing.
   */
  default boolean isCancelled() {
    return false;
  }
}
