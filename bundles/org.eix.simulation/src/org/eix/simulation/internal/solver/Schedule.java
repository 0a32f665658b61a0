package org.eix.simulation.internal.solver;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.eix.modelica.compiler.provisional.flat.Action;
import org.eix.modelica.compiler.provisional.flat.FlatModel;
import org.eix.modelica.compiler.provisional.flat.Switch;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.simulation.internal.code.Memory;
import org.eix.simulation.internal.code.Routine;
import org.eix.simulation.internal.reduce.Dae;

/**
 * The events whose times are known ahead: samples, the rows of tables, and comparisons with time.
 */
final class Schedule {
  private final Memory memory;

  private final Set<Symbol.Sample> samples = new LinkedHashSet<>();
  private final Routine instants;

  Schedule(Dae dae, Memory memory) {
    this.memory = memory;
    FlatModel model = dae.model();

    instants =
        memory.compile(
            Stream.concat(
                    model.switches().stream().filter(Switch::timed).map(Switch::margin),
                    model.instants().stream())
                .map(dae.inline())
                .distinct()
                .toList());
    Terms.walk(
        Stream.concat(
                dae.updates().values().stream(), model.actions().stream().map(Action::condition))
            .toList(),
        term -> {
          if (term instanceof Symbol.Sample sample) {
            samples.add(sample);
          }
        });
  }

  /** The first after a time. It holds until the next event of any kind. */
  double next(double time) {
    double next = Double.POSITIVE_INFINITY;
    for (double instant : instants.evaluate()) {
      next = instant > time ? Math.min(next, instant) : next;
    }
    for (Symbol.Sample sample : samples) {
      double count = Math.max(0, Math.rint((time - sample.start()) / sample.interval()));
      double nearest = sample.start() + count * sample.interval();
      next =
          Math.min(
              next,
              nearest > time && !coincide(nearest, time)
                  ? nearest
                  : sample.start() + (count + 1) * sample.interval());
    }
    return next;
  }

  /** Makes the samples true that are due at a time, and all others false. */
  void tick(double time) {
    for (Symbol.Sample sample : samples) {
      double count = Math.max(0, Math.rint((time - sample.start()) / sample.interval()));
      memory.set(sample, coincide(sample.start() + count * sample.interval(), time) ? 1 : 0);
    }
  }

  void clear() {
    samples.forEach(sample -> memory.set(sample, 0));
  }

  /** Whether two times differ only by rounding. */
  static boolean coincide(double a, double b) {
    return Math.abs(a - b) <= 16 * Math.ulp(Math.min(Math.abs(a), Math.abs(b)));
  }
}
