package org.eix.simulation.internal.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * One step of Alexander's diagonally implicit Runge-Kutta method: of order 3, L-stable and stiffly
 * accurate, with an error estimate of order 2. It needs no history, so the hourly events of a
 * building cost it nothing. It has no explicit stage, which would multiply the smallest offset from
 * a set point by a thermostat's gain and the length of the step.
 */
final class Sdirk {
  private static final double GAMMA = 0.43586652150845899942;
  private static final double[] TIMES = {GAMMA, (1 + GAMMA) / 2, 1};
  private static final double[][] WEIGHTS = {
    {},
    {(1 - GAMMA) / 2},
    {(-6 * GAMMA * GAMMA + 16 * GAMMA - 1) / 4, (6 * GAMMA * GAMMA - 20 * GAMMA + 5) / 4}
  };
  private static final double[] ERROR_WEIGHTS = {
    WEIGHTS[2][0] - GAMMA / (1 - GAMMA), WEIGHTS[2][1] - (1 - 2 * GAMMA) / (1 - GAMMA), GAMMA
  };

  private final CompiledSystem system;
  private final Scale scale;
  private final Newton newton;
  private final double[][] slopes;
  private final double[] base;
  private final double[] error;
  private final double[] next;

  /** The mean slope of the latest step, from which the first stage is guessed. */
  private final double[] trend;

  Sdirk(CompiledSystem system, Scale scale) {
    this.system = system;
    this.scale = scale;
    newton = new Newton(system, scale);
    slopes = new double[TIMES.length][system.states()];
    base = new double[system.states()];
    error = new double[system.size()];
    next = new double[system.size()];
    trend = new double[system.size()];
  }

  /** Returns the error in tolerances, which is infinite if the equations could not be solved. */
  double attempt(double time, double[] y, double end) {
    double step = end - time;
    Arrays.setAll(next, i -> y[i] + TIMES[0] * step * trend[i]);
    for (int stage = 0; stage < TIMES.length; stage++) {
      System.arraycopy(y, 0, base, 0, base.length);
      addSlopes(base, WEIGHTS[stage], step);
      double stretch = stage == 0 ? 1 : TIMES[stage] / TIMES[stage - 1];
      for (int i = 0; i < next.length; i++) {
        next[i] = y[i] + stretch * (next[i] - y[i]);
      }
      system.setTime(stage == TIMES.length - 1 ? end : time + TIMES[stage] * step);
      if (!newton.solve(next, base, GAMMA * step)) {
        Arrays.fill(trend, 0);
        return Double.POSITIVE_INFINITY;
      }
      for (int i = 0; i < base.length; i++) {
        slopes[stage][i] = (next[i] - base[i]) / (GAMMA * step);
      }
    }
    Arrays.fill(error, 0);
    addSlopes(error, ERROR_WEIGHTS, step);
    // Unfiltered, the estimate would be far too large for stiff components.
    newton.filter(error);
    return scale.norm(error, next, base.length);
  }

  /** The unknowns at the end of the latest attempt. */
  double[] result() {
    return next;
  }

  /** Makes the latest attempt the present state. */
  void accept(double[] y, double step) {
    for (int i = 0; i < next.length; i++) {
      trend[i] = (next[i] - y[i]) / step;
      y[i] = next[i];
    }
  }

  /** The row that is most to blame for the failure of the latest attempt. */
  int culprit(boolean solved) {
    return solved
        ? IntStream.range(0, base.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> Math.abs(error[i]) / scale.magnitude(i, next[i])))
            .orElse(0)
        : newton.worstConstraint();
  }

  private void addSlopes(double[] sum, double[] weights, double step) {
    for (int stage = 0; stage < weights.length; stage++) {
      double weight = step * weights[stage];
      double[] slope = slopes[stage];
      for (int i = 0; i < slope.length; i++) {
        sum[i] += weight * slope[i];
      }
    }
  }
}
