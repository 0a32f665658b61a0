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

  /** The unknowns at the first two stages. */
  private final double[][] inner;

  /** The mean slope of the latest step, from which the first stage is guessed. */
  private final double[] trend;

  /** Of the states, where the next step starts. It serves only to estimate the error. */
  private final double[] startSlope;

  private final double[] miss;
  private boolean knowsStartSlope;
  private boolean failed;
  private double latestTime;

  Sdirk(CompiledSystem system, Scale scale) {
    this.system = system;
    this.scale = scale;
    newton = new Newton(system, scale);
    slopes = new double[TIMES.length][system.states()];
    base = new double[system.states()];
    error = new double[system.size()];
    next = new double[system.size()];
    startSlope = new double[system.states()];
    miss = new double[system.size()];
    inner = new double[TIMES.length - 1][system.size()];
    trend = new double[system.size()];
  }

  /** To be called after an event. */
  void restart() {
    newton.expectJump();
    knowsStartSlope = false;
  }

  /**
   * Returns the error in tolerances, which is infinite if the equations could not be solved.
   *
   * @param insist whether to spend much on solving them, as shorter steps have not helped
   */
  double attempt(double time, double[] y, double end, boolean insist) {
    double step = end - time;
    if (!knowsStartSlope) {
      findStartSlope(time, y);
    }
    Arrays.setAll(next, i -> y[i] + TIMES[0] * step * trend[i]);
    for (int stage = 0; stage < TIMES.length; stage++) {
      System.arraycopy(y, 0, base, 0, base.length);
      addSlopes(base, WEIGHTS[stage], step);
      double stretch = stage == 0 ? 1 : TIMES[stage] / TIMES[stage - 1];
      for (int i = 0; i < next.length; i++) {
        next[i] = y[i] + stretch * (next[i] - y[i]);
      }
      latestTime = stage == TIMES.length - 1 ? end : time + TIMES[stage] * step;
      system.setTime(latestTime);
      if (!(insist
          ? newton.settle(next, base, GAMMA * step)
          : newton.solve(next, base, GAMMA * step))) {
        Arrays.fill(trend, 0);
        failed = true;
        return Double.POSITIVE_INFINITY;
      }
      for (int i = 0; i < base.length; i++) {
        slopes[stage][i] = (next[i] - base[i]) / (GAMMA * step);
      }
      if (stage < inner.length) {
        System.arraycopy(next, base.length, inner[stage], base.length, next.length - base.length);
      }
    }
    failed = false;
    Arrays.fill(error, 0);
    addSlopes(error, ERROR_WEIGHTS, step);
    // Unfiltered, the estimate would be far too large for stiff components.
    newton.filter(error);
    double estimate = scale.norm(error, next, base.length);
    return estimate > 1 ? estimate : Math.max(estimate, unseen(step));
  }

  /**
   * The error from a kink before the first stage, which no stage sees; 0 if it is tolerable. It
   * shows in how far the stages' slopes, carried back to the start, miss the slope there.
   */
  private double unseen(double step) {
    double back = TIMES[0] / (TIMES[1] - TIMES[0]);
    Arrays.fill(miss, 0);
    for (int i = 0; i < base.length; i++) {
      double expected = slopes[0][i] - back * (slopes[1][i] - slopes[0][i]);
      miss[i] = GAMMA * step / 2 * (startSlope[i] - expected);
    }
    // What is stiff in it dies away within the step, so it may be filtered again.
    for (int passes = 0; passes < 2 && scale.norm(miss, next, base.length) > 1; passes++) {
      Arrays.fill(miss, base.length, miss.length, 0);
      newton.filter(miss);
    }
    double size = scale.norm(miss, next, base.length);
    return size > 1 ? size : 0;
  }

  private void findStartSlope(double time, double[] y) {
    system.setTime(time);
    system.evaluate(y);
    Arrays.setAll(startSlope, i -> Double.isFinite(system.value(i)) ? system.value(i) : 0);
    knowsStartSlope = true;
  }

  /**
   * The latest attempt. A state's parabola has its slope at the end, and that of an algebraic
   * unknown passes through the first stage.
   */
  Arc arc(double time, double[] y, double end) {
    return new Arc(
        time,
        end,
        y,
        next,
        i ->
            i < base.length
                ? next[i] - y[i] - (end - time) * slopes[TIMES.length - 1][i]
                : (inner[0][i] - y[i] - GAMMA * (next[i] - y[i])) / (GAMMA * (1 - GAMMA)));
  }

  /** By which share of its size an algebraic unknown misses its parabola at the second stage. */
  double roughness(Arc arc, int unknown) {
    double expected = arc.at(unknown, arc.start() + TIMES[1] * arc.length());
    return Math.abs(inner[1][unknown] - expected) / scale.magnitude(unknown, expected);
  }

  /** The unknowns that the latest attempt has left as they were, as any value would do. */
  IntStream open() {
    return newton.open();
  }

  /** Makes the latest attempt the present state. */
  void accept(double[] y, double step) {
    System.arraycopy(slopes[TIMES.length - 1], 0, startSlope, 0, startSlope.length);
    for (int i = 0; i < next.length; i++) {
      trend[i] = failed ? 0 : (next[i] - y[i]) / step;
      y[i] = next[i];
    }
  }

  /** Of the latest stage. */
  double latestTime() {
    return latestTime;
  }

  /** Whether the states in the memory are within the tolerance of some others. */
  boolean hasStayed(double[] y) {
    double[] change = system.present();
    Arrays.setAll(change, i -> change[i] - y[i]);
    return scale.norm(change, y, base.length) <= 1;
  }

  /** The unknown that the iteration of the latest attempt has moved most at its end. */
  int restless(double[] y) {
    return newton.largestUpdate(y);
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
