package org.eix.simulation;

/** Follows a simulation, and can cancel it. It is called on the simulation's own thread. */
public interface Monitor {
  Monitor NONE = new Monitor() {};

  /** Takes the share that is done, from 0 to 1. */
  default void progress(double share) {}

  default void warn(String message) {}

  /**
   * If so, the simulation ends in a {@link java.util.concurrent.CancellationException} and writes
   * nothing.
   */
  default boolean isCancelled() {
    return false;
  }
}
