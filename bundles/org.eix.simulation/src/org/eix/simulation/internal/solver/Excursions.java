package org.eix.simulation.internal.solver;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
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

  /** An oscillation of so many tolerances is kept alive by the errors of the steps. */
  private static final double FAINT = 10;

  private static final int NOISY = 8;
  private static final double ROUNDING = 1e-14;

  private final Switch change;
  private final Map<Symbol, Integer> columns;
  private final Scale scale;
  private final Enclosure gauge;

  private final Supplier<Map<Symbol, Enclosure>> partials;
  private Valuation sinceEvent;
  private double low;
  private double high;
  private int spans;

  /** How far from its bounds the gauge has been seen since the switch was last due. */
  private double peak = Double.POSITIVE_INFINITY;

  private int faintInARow;
  private double latestNoise;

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
    Range whole = over(gauge, arc, arc.start(), until);
    if (Double.isNaN(sinceEvent.of(change.held())) || isWithin(whole, 0)) {
      peak = Math.max(peak, Math.min(whole.low() - low, high - whole.high()));
      return Double.NaN;
    }
    double middle = (arc.start() + until) / 2;
    Range there = over(gauge, arc, middle, middle);
    peak = Math.max(peak, Math.min(there.low() - low, high - there.high()));
    return deadBand() > 0 && isWithin(there, latestNoise)
        ? Double.NaN
        : search(arc, arc.start(), until, noise(arc, until));
  }

  /** For when it is due: whether its gauge has stayed within the tolerance since the last time. */
  boolean wasFaint(Arc arc, double time) {
    latestNoise = noise(arc, time);
    faintInARow = peak < FAINT * latestNoise ? faintInARow + 1 : 0;
    peak = 0;
    return faintInARow > 0;
  }

  /**
   * How far the gauge may pass its bound without an event. That is not zero only while it is
   * nothing but noise, as between the temperatures of two like rooms.
   */
  double deadBand() {
    return faintInARow > NOISY && peak < FAINT * latestNoise ? latestNoise : 0;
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

  /** What rounding and the tolerance of the unknowns can make of the gauge. */
  private double noise(Arc arc, double time) {
    Range rounded = gauge.of(sinceEvent, symbols(arc, time, time), ROUNDING);
    double sum = rounded.jumps() ? 0 : rounded.high() - rounded.low();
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
    return term.of(sinceEvent, symbols(arc, from, to), 0);
  }

  private Function<Symbol, Range> symbols(Arc arc, double from, double to) {
    return symbol ->
        symbol == Symbol.Signal.TIME ? Range.of(from, to) : arc.over(columns.get(symbol), from, to);
  }
}
