package org.eix.simulation.internal.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * One step of the implicit Runge-Kutta method of Kennedy and Carpenter's ARK3(2)4L[2]SA: of order
 * 3, L-stable and stiffly accurate, with an error estimate of order 2. It needs no history, so the
 * hourly events of a building cost it nothing.
 */
final class Esdirk {
  private static final double GAMMA = 1767732205903.0 / 4055673282236.0;
  private static final double[] TIMES = {0, 2 * GAMMA, 0.6, 1};
  private static final double[][] WEIGHTS = {
    {},
    {GAMMA},
    {2746238789719.0 / 10658868560708.0, -640167445237.0 / 6845629431997.0},
    {
      1471266399579.0 / 7840856788654.0,
      -4482444167858.0 / 7529755066697.0,
      11266239266428.0 / 11593286722821.0
    }
  };
  private static final double[] ERROR_WEIGHTS = {
    WEIGHTS[3][0] - 2756255671327.0 / 12835298489170.0,
    WEIGHTS[3][1] + 10771552573575.0 / 22201958757719.0,
    WEIGHTS[3][2] - 9247589265047.0 / 10645013368117.0,
    GAMMA - 2193209047091.0 / 5459859503100.0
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

  Esdirk(CompiledSystem system, Scale scale) {
    this.system = system;
    this.scale = scale;
    newton = new Newton(system, scale);
    slopes = new double[TIMES.length][system.states()];
    base = new double[system.states()];
    error = new double[system.size()];
    next = new double[system.size()];
    trend = new double[system.size()];
  }

  /** Takes up consistent values at the system's present time. */
  void restart(double[] y) {
    system.evaluate(y);
    Arrays.setAll(slopes[0], system::value);
  }

  /** Returns the error in tolerances, which is infinite if the equations could not be solved. */
  double attempt(double time, double[] y, double end) {
    double step = end - time;
    Arrays.setAll(next, i -> y[i] + TIMES[1] * step * trend[i]);
    for (int stage = 1; stage < TIMES.length; stage++) {
      System.arraycopy(y, 0, base, 0, base.length);
      addSlopes(base, WEIGHTS[stage], step);
      double stretch = stage == 1 ? 1 : TIMES[stage] / TIMES[stage - 1];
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
    System.arraycopy(slopes[TIMES.length - 1], 0, slopes[0], 0, base.length);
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
