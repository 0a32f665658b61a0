package org.eix.simulation.internal.solver;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.eix.common.Numbers;
import org.eix.modelica.compiler.provisional.flat.Limits;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Valuation;
import org.eix.simulation.internal.code.Memory;
import org.eix.simulation.internal.code.Routine;
import org.eix.simulation.internal.reduce.Dae;
import org.eix.simulation.internal.reduce.Dependence;

/** Warns once of each number that leaves the range of its attributes min and max. */
final class LimitWatch {
  private static final int MAX_WARNINGS = 20;

  /** Steps between two checks. One at each would slow a building by a twentieth. */
  private static final int MAX_UNCHECKED = 8;

  /** By so many tolerances, a value that varies continuously may pass a limit unnoticed. */
  private static final double NOISE = 10;

  private final Failures failures;
  private final Consumer<String> warnings;
  private final Group continuous;
  private final Group discrete;
  private int told;
  private int unchecked;

  private final class Group {
    private final List<Limits> limits;
    private final Routine values;

    /**
     * The limits themselves, and then widened by the noise. Those that have been broken are NaN.
     */
    private final double[] min;

    private final double[] max;
    private final double[] low;
    private final double[] high;

    Group(List<Limits> limits, Memory memory, double noise) {
      this.limits = limits;
      values = memory.compile(limits.stream().map(Limits::value).toList());
      Valuation parameters = memory.valuation();
      min = parameters.all(limits.stream().map(Limits::min).toList());
      max = parameters.all(limits.stream().map(Limits::max).toList());
      low = DoubleStream.of(min).map(limit -> limit - noise * (1 + Math.abs(limit))).toArray();
      high = DoubleStream.of(max).map(limit -> limit + noise * (1 + Math.abs(limit))).toArray();
    }

    void check() {
      values.run();
      for (int i = 0; i < low.length; i++) {
        double value = values.result(i);
        if (value < low[i] || value > high[i]) {
          warn(limits.get(i), value, value < low[i] ? min[i] : max[i]);
          low[i] = Double.NaN;
          high[i] = Double.NaN;
        }
      }
    }
  }

  /**
   * Needs the parameters in the memory. Of aliases with the same limits, only the first is named.
   */
  LimitWatch(Dae dae, Memory memory, double tolerance, Consumer<String> warnings) {
    this.warnings = warnings;
    failures = new Failures(dae, memory);
    var distinct = new LinkedHashMap<List<Term>, Limits>();
    for (Limits written : dae.model().limits()) {
      Term value = dae.inline().apply(written.value());
      distinct.computeIfAbsent(
          List.of(value, written.min(), written.max()),
          key ->
              new Limits(
                  written.name(), value, written.min(), written.max(), written.declaration()));
    }
    var dependence = new Dependence(dae);
    Map<Boolean, List<Limits>> byVariation =
        distinct.values().stream()
            .collect(Collectors.partitioningBy(limits -> dependence.varies(limits.value())));
    continuous = new Group(byVariation.get(true), memory, NOISE * tolerance);
    discrete = new Group(byVariation.get(false), memory, Math.ulp(NOISE));
  }

  /**
   * With a solution of all equations in the memory.
   *
   * @param stop whether the step has ended at a row of results or at an event
   */
  void afterStep(boolean stop) {
    if (stop || ++unchecked == MAX_UNCHECKED) {
      unchecked = 0;
      continuous.check();
    }
  }

  void afterEvent() {
    discrete.check();
  }

  private void warn(Limits limits, double value, double limit) {
    if (++told <= MAX_WARNINGS) {
      warnings.accept(
          failures.warning(
              new Origin(limits.declaration(), ""),
              limits.name()
                  + " is "
                  + Numbers.significant(value, 9)
                  + (value < limit
                      ? ", which is below its min of "
                      : ", which is above its max of ")
                  + Numbers.brief(limit)
                  + (told == MAX_WARNINGS ? "; no more such values are reported" : "")));
    }
  }
}
