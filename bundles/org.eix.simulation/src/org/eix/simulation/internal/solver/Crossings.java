package org.eix.simulation.internal.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eix.modelica.compiler.provisional.flat.Switch;
import org.eix.modelica.compiler.provisional.term.Differentiable;
import org.eix.modelica.compiler.provisional.term.Operation;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Valuation;
import org.eix.simulation.internal.code.Memory;
import org.eix.simulation.internal.code.Routine;
import org.eix.simulation.internal.reduce.Dae;
import org.eix.simulation.internal.reduce.Dependence;

/** Watches the switches whose times are not known ahead, and finds the first that changes. */
final class Crossings {
  private static final int MAX_ITERATIONS = 200;

  /** A gauge that has just left its bound would draw the secant to the start. */
  private static final int BISECTIONS_FIRST = 3;

  /** In so many parts a step is looked at, for a gauge that cannot be enclosed. */
  private static final int OPAQUE_PARTS = 3;

  private final Memory memory;
  private final Dependence dependence;
  private final List<Switch> switches;

  /** For each switch whose gauge can be enclosed, by its position. */
  private final Map<Integer, Excursions> excursions = new LinkedHashMap<>();

  /** The unknowns that the switches read. */
  private final int[] read;

  /** For each switch, its live value and its gauge. */
  private final Routine watch;

  private final double[] held;
  private final double[] deadBands;
  private final BitSet active = new BitSet();

  /** A switch, and a time just after its change. */
  record Crossing(Switch change, double time) {}

  Crossings(Dae dae, Memory memory, Scale scale) {
    this.memory = memory;
    dependence = new Dependence(dae);
    var columns = new HashMap<Symbol, Integer>();
    dae.unknowns().forEach(unknown -> columns.put(unknown, columns.size()));
    switches =
        dae.switches().stream()
            .filter(change -> dependence.varies(change.live()) && dependence.line(change).isEmpty())
            .toList();
    for (int i = 0; i < switches.size(); i++) {
      if (!isOpaque(switches.get(i))) {
        excursions.put(i, new Excursions(switches.get(i), dependence, columns, scale));
      }
    }
    List<Term> terms =
        switches.stream().flatMap(change -> Stream.of(change.live(), change.gauge())).toList();
    read = dae.read(terms);
    watch = memory.compile(terms);
    held = new double[switches.size()];
    deadBands = new double[switches.size()];
  }

  /** The unknowns whose course within a step matters. */
  IntStream watched() {
    return IntStream.of(read);
  }

  /** Takes up the values that an event has left. */
  void restart() {
    Valuation values = memory.valuation();
    for (int i = 0; i < held.length; i++) {
      Term guard = switches.get(i).guard();
      held[i] = memory.get(switches.get(i).held());
      active.set(i, dependence.varies(guard) || values.of(guard) != 0);
    }
    excursions.values().forEach(search -> search.restart(values));
  }

  /** A switch that is due at the end of a step. */
  Optional<Crossing> atEnd(Arc arc) {
    int index = due(arc, arc.end());
    return index < 0 ? Optional.empty() : Optional.of(new Crossing(switches.get(index), arc.end()));
  }

  /** The first within a step, to a resolution in time. */
  Optional<Crossing> first(Arc arc, double resolution) {
    if (active.isEmpty()) {
      return Optional.empty();
    }
    excursions.forEach((i, search) -> deadBands[i] = search.deadBand());
    Optional<Crossing> first = Optional.empty();
    double due = due(arc, arc.end()) < 0 ? excursion(arc, arc.end()) : arc.end();
    while (!Double.isNaN(due)) {
      Range found = narrow(arc, due, resolution);
      first = Optional.of(new Crossing(switches.get(due(arc, found.high())), found.high()));
      due = found.low() > arc.start() ? excursion(arc, found.low()) : Double.NaN;
    }
    return first;
  }

  /** For a crossing that is taken: whether the switch has barely left its bound since the last. */
  boolean wasFaint(Crossing crossing, Arc arc) {
    Excursions search = excursions.get(switches.indexOf(crossing.change()));
    return search != null && search.wasFaint(arc, crossing.time());
  }

  /** Whether it reads a function that is interpreted, which is slow and has no known bounds. */
  private boolean isOpaque(Switch change) {
    var calls = new ArrayList<Term>();
    Terms.walk(
        List.of(change.live()),
        term -> {
          if (term instanceof Operation call
              && call.operator() == Operator.CALL
              && !(call.computation() instanceof Differentiable)) {
            calls.add(call);
          }
        });
    return calls.stream().anyMatch(dependence::varies);
  }

  /** A time up to another at which a switch is due, or NaN. */
  private double excursion(Arc arc, double until) {
    for (Map.Entry<Integer, Excursions> search : excursions.entrySet()) {
      double time = active.get(search.getKey()) ? search.getValue().find(arc, until) : Double.NaN;
      if (time < until && due(arc, time) >= 0) {
        return time;
      }
    }
    boolean unseen = active.stream().anyMatch(i -> !excursions.containsKey(i));
    return IntStream.range(1, unseen ? OPAQUE_PARTS : 0)
        .mapToDouble(part -> arc.start() + (until - arc.start()) * part / OPAQUE_PARTS)
        .filter(time -> due(arc, time) >= 0)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** By the secant method and bisection in turn. A switch is due at the later end only. */
  private Range narrow(Arc arc, double due, double resolution) {
    double low = arc.start();
    double high = due;
    due(arc, low);
    double[] early = watch.evaluate();
    int which = due(arc, high);
    double[] late = watch.evaluate();
    for (int iteration = 0; iteration < MAX_ITERATIONS && high - low > resolution; iteration++) {
      double before = margin(which, early[2 * which + 1]);
      double share = before / (before - margin(which, late[2 * which + 1]));
      if (iteration < BISECTIONS_FIRST || iteration % 3 == 2 || !(share >= 0 && share <= 1)) {
        share = 0.5;
      }
      double trial =
          Math.max(
              low + resolution / 2, Math.min(high - resolution / 2, low + share * (high - low)));
      int found = due(arc, trial);
      if (found < 0) {
        low = trial;
        early = watch.evaluate();
      } else {
        high = trial;
        late = watch.evaluate();
        which = found;
      }
    }
    return Range.of(low, high);
  }

  /** Falls through zero when a switch becomes due. */
  private double margin(int index, double gauge) {
    Switch change = switches.get(index);
    return Math.min(gauge - change.low(held[index]), change.high(held[index]) - gauge)
        + deadBands[index];
  }

  /** A switch that is due at a time, or -1. It is also when it gets or loses a value. */
  private int due(Arc arc, double time) {
    arc.load(time, read, memory);
    watch.run();
    for (int i = active.nextSetBit(0); i >= 0; i = active.nextSetBit(i + 1)) {
      if (Assignments.differ(watch.result(2 * i), held[i], 0)
          && !(deadBands[i] > 0 && margin(i, watch.result(2 * i + 1)) > 0)) {
        return i;
      }
    }
    return -1;
  }
}
