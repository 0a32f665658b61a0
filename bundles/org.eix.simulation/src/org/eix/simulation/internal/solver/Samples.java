package org.eix.simulation.internal.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Valuation;
import org.eix.simulation.internal.code.Memory;

/** Makes each sample() true once at each of its instants (section 3.7.5). */
final class Samples {
  private final Memory memory;
  private final Clock clock;
  private final List<Series> all = new ArrayList<>();

  private final class Series {
    private final Symbol symbol;
    private final double start;
    private final double interval;

    /** How many of its instants have passed. */
    private double count;

    Series(Symbol.Sample sample, Valuation parameters, double time) {
      symbol = sample;
      start = parameters.of(sample.start());
      interval = parameters.of(sample.interval());
      count = Math.max(0, Math.ceil((time - slack(time) - start) / interval));
    }

    /** One in a branch that is not taken may have no interval. */
    double next() {
      return interval > 0 ? start + count * interval : Double.POSITIVE_INFINITY;
    }

    double slack(double time) {
      return clock.slack(
          count == 0 && start > time ? time : Math.max(Math.abs(start), Math.abs(time)));
    }
  }

  /** Needs the parameters and the time of the start in the memory. */
  Samples(List<Term> eventTerms, Memory memory, Clock clock) {
    this.memory = memory;
    this.clock = clock;
    Valuation parameters = memory.valuation();
    for (Symbol symbol : Terms.symbols(eventTerms.toArray(Term[]::new))) {
      if (symbol instanceof Symbol.Sample sample) {
        all.add(new Series(sample, parameters, memory.get(Symbol.Signal.TIME)));
      }
    }
  }

  /** The next instant of each. */
  DoubleStream instants() {
    return all.stream().mapToDouble(Series::next);
  }

  /** Makes those true that are due. */
  void tick(double time) {
    for (Series series : all) {
      if (series.next() <= time + series.slack(time)) {
        memory.set(series.symbol, 1);
        series.count++;
      }
    }
  }

  /** Makes all false, and says whether one was true. */
  boolean clear() {
    boolean any = false;
    for (Series series : all) {
      any |= memory.get(series.symbol) != 0;
      memory.set(series.symbol, 0);
    }
    return any;
  }
}
