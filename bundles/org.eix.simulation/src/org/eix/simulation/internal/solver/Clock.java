package org.eix.simulation.internal.solver;

/**
 * Tells times apart.
 *
 * @param origin the size of the numbers from which times are worked out, beside the times
 *     themselves
 */
public record Clock(double origin) {
  /** By how much two times near one may differ through rounding alone. */
  double slack(double time) {
    return 16 * Math.ulp(Math.max(origin, Math.abs(time)));
  }

  /** Whether it is an instant, or later. */
  boolean hasReached(double time, double instant) {
    return instant <= time + slack(time);
  }
}
