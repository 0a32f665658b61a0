package org.eix.simulation.internal.solver;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.simulation.internal.code.Memory;

/**
 * The course of the unknowns within one step, each as a parabola through its two ends.
 *
 * @param bow for an unknown, four times its distance from the straight line in the middle
 */
record Arc(double start, double end, double[] first, double[] last, IntToDoubleFunction bow) {
  double length() {
    return end - start;
  }

  double at(int unknown, double time) {
    double share = (time - start) / length();
    return time == end
        ? last[unknown]
        : first[unknown]
            + share * (last[unknown] - first[unknown] + (1 - share) * bow.applyAsDouble(unknown));
  }

  /** All unknowns at a time. */
  double[] at(double time) {
    double[] values = new double[first.length];
    Arrays.setAll(values, unknown -> at(unknown, time));
    return values;
  }

  /** Puts a time into the memory, and some unknowns at it. */
  void load(double time, int[] unknowns, Memory memory) {
    memory.set(Symbol.Signal.TIME, time);
    for (int unknown : unknowns) {
      memory.values()[unknown] = at(unknown, time);
    }
  }

  Range over(int unknown, double from, double to) {
    double early = slope(unknown, from);
    double late = slope(unknown, to);
    double turn = early * late < 0 ? from + (to - from) * early / (early - late) : from;
    return Range.of(at(unknown, from), at(unknown, turn), at(unknown, to));
  }

  double slope(int unknown, double time) {
    double share = (time - start) / length();
    return (last[unknown] - first[unknown] + (1 - 2 * share) * bow.applyAsDouble(unknown))
        / length();
  }
}
