package org.eix.simulation.internal.solver;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.stream.IntStream;
import org.eix.modelica.compiler.provisional.flat.Delay;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.simulation.internal.code.Memory;
import org.eix.simulation.internal.code.Routine;
import org.eix.simulation.internal.reduce.Dae;

/** Fills the histories of delay(), finely enough for the tolerance whatever the steps are. */
final class Histories {
  private static final int MAX_HALVINGS = 12;

  /**
   * The share of the interval of results that a step may have after an event, however short a lag.
   */
  private static final double FIRST_REACH = 1e-6;

  private static final double MAX_GROWTH = 2;

  private final Memory memory;
  private final Integration.Grid grid;
  private final List<Delay> delays;
  private final List<Term> terms;
  private final int[] read;
  private final Routine signals;
  private final Routine lags;
  private final Routine longest;

  /** The signals at the end of the histories. */
  private double[] latest;

  /** How far the histories may be extrapolated. */
  private double reach;

  Histories(Dae dae, Memory memory, Integration.Grid grid) {
    this.memory = memory;
    this.grid = grid;
    delays = dae.model().delays();
    terms = delays.stream().map(Delay::signal).map(dae.inline()).toList();
    read = dae.read(terms);
    signals = memory.compile(terms);
    lags = memory.compile(delays.stream().map(Delay::lag).map(dae.inline()).toList());
    longest = memory.compile(delays.stream().map(Delay::longest).map(dae.inline()).toList());
  }

  List<Term> signals() {
    return terms;
  }

  /** The unknowns whose course within a step matters. */
  IntStream watched() {
    return IntStream.of(read);
  }

  /** With the solution of the initial problem in the memory. */
  void begin() {
    latest = signals.evaluate();
    for (int i = 0; i < latest.length; i++) {
      delays.get(i).history().begin(memory.get(Symbol.Signal.TIME), latest[i]);
    }
  }

  /** After an event, at which signals may have jumped. */
  void restart() {
    double[] values = signals.evaluate();
    for (int i = 0; i < values.length; i++) {
      if (error(values[i], latest[i]) > 1) {
        delays.get(i).history().jump(memory.get(Symbol.Signal.TIME), values[i]);
      }
    }
    latest = values;
    reach = FIRST_REACH * grid.interval();
  }

  /** A step that is longer than a lag reads beyond the end of its history. */
  double longestStep() {
    return delays.isEmpty()
        ? Double.POSITIVE_INFINITY
        : Math.max(reach, Doubles.min(lags.evaluate()));
  }

  /** Takes a step up to a time. It changes the time and the unknowns in the memory. */
  void add(Arc arc, double end) {
    if (delays.isEmpty()) {
      return;
    }
    double[] last = at(arc, end);
    double worst =
        IntStream.range(0, last.length)
            .mapToDouble(i -> error(delays.get(i).history().extrapolate(end), last[i]))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    double length = end - arc.start();
    double proposed = length * Math.min(MAX_GROWTH, 1 / Math.cbrt(worst));
    reach = Math.max(worst < 1 ? reach : FIRST_REACH * grid.interval(), proposed);
    add(arc, arc.start(), end, at(arc, (arc.start() + end) / 2), last, 0);
    double[] spans = longest.evaluate();
    IntStream.range(0, spans.length)
        .forEach(i -> delays.get(i).history().forget(arc.start() - spans[i]));
  }

  private void add(Arc arc, double from, double to, double[] middle, double[] last, int halvings) {
    double[] first = latest;
    double half = (from + to) / 2;
    double[] quarter = at(arc, (from + half) / 2);
    double[] threeQuarters = at(arc, (half + to) / 2);
    boolean rough =
        IntStream.range(0, last.length)
            .anyMatch(
                i ->
                    error((3 * first[i] + 6 * middle[i] - last[i]) / 8, quarter[i]) > 1
                        || error((3 * last[i] + 6 * middle[i] - first[i]) / 8, threeQuarters[i])
                            > 1);
    if (rough && halvings < MAX_HALVINGS && half > from && half < to) {
      add(arc, from, half, quarter, middle, halvings + 1);
      add(arc, half, to, threeQuarters, last, halvings + 1);
    } else {
      for (int i = 0; i < last.length; i++) {
        delays.get(i).history().add(from, to, first[i], middle[i], last[i]);
      }
      latest = last;
    }
  }

  private double[] at(Arc arc, double time) {
    arc.load(time, read, memory);
    return signals.evaluate();
  }

  /** In tolerances. */
  private double error(double value, double right) {
    return Math.abs(value - right) / (grid.tolerance() * (1 + Math.abs(right)));
  }
}
