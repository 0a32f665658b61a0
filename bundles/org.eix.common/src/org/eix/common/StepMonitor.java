package org.eix.common;

import java.util.concurrent.CancellationException;

/** Follows work that is done in steps, and can cancel it. It is called on the working thread. */
public interface StepMonitor {
  StepMonitor NONE = new StepMonitor() {};

  /** Takes the step's name, and the share of the work that is done before it, from 0 to 1. */
  default void begin(String step, double share) {}

  default boolean isCancelled() {
    return false;
  }

  /**
   * Called wherever the work can stop without harm.
   *
   * @throws CancellationException if it is cancelled
   */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}
