package org.eix.simulation.internal.solver;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.eix.modelica.compiler.provisional.flat.Switch;
import org.eix.modelica.compiler.provisional.term.Gradients;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Valuation;
import org.eix.simulation.internal.reduce.Dependence;

/**
 * Looks for a time at which one switch is due, between two at which it is not. A span is cleared if
 * the gauge's range stays within its bounds, or if the gauge runs one way; else it is halved. An
 * excursion that the tolerance of the unknowns could account for does not count.
 */
final class Excursions {
  /** A gauge that runs along its bound cannot be cleared, and is left after so many spans. */
  private static final int MAX_SPANS = 200;

  private static final double FINEST = 1e-12;

  private final Switch change;
  private final Map<Symbol, Integer> columns;
  private final Scale scale;
  private final Enclosure gauge;
  private final Supplier<Map<Symbol, Enclosure>> partials;
  private Valuation sinceEvent;
  private double low;
  private double high;
  private int spans;

  Excursions(Switch change, Dependence dependence, Map<Symbol, Integer> columns, Scale scale) {
    this.change = change;
    this.columns = columns;
    this.scale = scale;
    Term term = change.gauge();
    gauge = new Enclosure(term, dependence);
    partials =
        Suppliers.memoize(
            () ->
                new LinkedHashMap<>(
                    Maps.transformValues(
                        new Gradients(dependence::varies).of(term),
                        partial -> new Enclosure(partial, dependence))));
  }

  /** Takes the values that hold from an event on. */
  void restart(Valuation values) {
    sinceEvent = values;
    low = change.low(values.of(change.held()));
    high = change.high(values.of(change.held()));
  }

  /** Such a time from the start of a step up to another, or NaN. */
  double find(Arc arc, double until) {
    spans = 0;
    return Double.isNaN(sinceEvent.of(change.held()))
            || isWithin(over(gauge, arc, arc.start(), until), 0)
        ? Double.NaN
        : search(arc, arc.start(), until, noise(arc, until));
  }

  private double search(Arc arc, double from, double to, double noise) {
    Range range = over(gauge, arc, from, to);
    if (++spans > MAX_SPANS || to - from < FINEST * arc.length() || isWithin(range, noise)) {
      return Double.NaN;
    }
    double middle = (from + to) / 2;
    Range there = over(gauge, arc, middle, middle);
    if (!isWithin(there, noise)) {
      return middle;
    }
    if (!range.jumps()) {
      Range slope = slope(arc, from, to);
      double reach = slope.size() * (to - from) / 2;
      if (slope.low() >= 0
          || slope.high() <= 0
          || isWithin(there.plus(Range.of(-reach, reach)), noise)) {
        return Double.NaN;
      }
    }
    double early = search(arc, from, middle, noise);
    return Double.isNaN(early) ? search(arc, middle, to, noise) : early;
  }

  private boolean isWithin(Range range, double noise) {
    return range.low() >= low - noise && range.high() <= high + noise;
  }

  private Range slope(Arc arc, double from, double to) {
    Range sum = Range.of(0);
    for (Map.Entry<Symbol, Enclosure> partial : partials.get().entrySet()) {
      Integer column = columns.get(partial.getKey());
      Range rate =
          column == null ? Range.of(1) : Range.of(arc.slope(column, from), arc.slope(column, to));
      sum = sum.plus(over(partial.getValue(), arc, from, to).times(rate));
    }
    return sum;
  }

  private double noise(Arc arc, double time) {
    double sum = 0;
    for (Map.Entry<Symbol, Enclosure> partial : partials.get().entrySet()) {
      Integer column = columns.get(partial.getKey());
      if (column != null) {
        sum +=
            over(partial.getValue(), arc, time, time).size()
                * scale.tolerance()
                * scale.magnitude(column, arc.at(column, time));
      }
    }
    return Double.isFinite(sum) ? sum : 0;
  }

  private Range over(Enclosure term, Arc arc, double from, double to) {
    return term.of(
        sinceEvent,
        symbol ->
            symbol == Symbol.Signal.TIME
                ? Range.of(from, to)
                : arc.over(columns.get(symbol), from, to));
  }
}
