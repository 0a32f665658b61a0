package org.eix.simulation.internal.solver;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.flat.Switch;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Valuation;
import org.eix.simulation.internal.code.Memory;
import org.eix.simulation.internal.code.Routine;
import org.eix.simulation.internal.reduce.Dae;
import org.eix.simulation.internal.reduce.Dependence;

/**
 * The events whose times are known ahead: samples, the rows of tables, and the switches whose
 * gauges are straight lines in time. Instants that differ only by rounding make one event. A
 * relation such as time &gt; 1 is still false at its instant, and changes in an event of its own
 * just after.
 */
final class Schedule {
  private static final int MAX_NUDGES = 40;

  private final Dae dae;
  private final Memory memory;
  private final Clock clock;
  private final List<Switch> switches = new ArrayList<>();

  /** For each switch: the gauge's slope and offset, the size of its sides, and its guard. */
  private final Routine lines;

  private final Routine instants;

  /**
   * An event that is to come.
   *
   * @param origin of a switch that is due then, or else of the model
   */
  record Instant(double time, Origin origin) {}

  Schedule(Dae dae, Memory memory, Clock clock) {
    this.dae = dae;
    this.memory = memory;
    this.clock = clock;
    var dependence = new Dependence(dae);
    var terms = new ArrayList<Term>();
    for (Switch change : dae.switches()) {
      dependence
          .line(change)
          .ifPresent(
              line -> {
                switches.add(change);
                terms.add(line.coefficient());
                terms.add(line.rest());
                terms.add(change.size());
                terms.add(dependence.varies(change.guard()) ? Terms.ONE : change.guard());
              });
    }
    lines = memory.compile(terms);
    instants = memory.compile(dae.model().instants().stream().map(dae.inline()).toList());
  }

  /** The first after the time in the memory. It holds until the next event of any kind. */
  Instant next(DoubleStream further) {
    double time = memory.get(Symbol.Signal.TIME);
    lines.run();
    double[] ofSwitches =
        IntStream.range(0, switches.size()).mapToDouble(i -> instant(i, time)).toArray();
    double[] all =
        Doubles.concat(
            ofSwitches,
            further.toArray(),
            DoubleStream.of(instants.evaluate()).filter(instant -> instant > time).toArray(),
            new double[] {Double.MAX_VALUE});
    double first = Doubles.min(all);
    double next =
        DoubleStream.of(all)
            .filter(instant -> clock.hasReached(first, instant))
            .max()
            .orElseThrow();
    var origin = new Origin(dae.model().definition(), "");
    for (int i = 0; i < ofSwitches.length; i++) {
      if (ofSwitches[i] < Double.MAX_VALUE && clock.hasReached(first, ofSwitches[i])) {
        next = whenChanged(switches.get(i), next);
        origin = switches.get(i).origin();
      }
    }
    return new Instant(next, origin);
  }

  private double instant(int index, double time) {
    Switch change = switches.get(index);
    double held = memory.get(change.held());
    double slope = lines.result(4 * index);
    double root =
        ((slope > 0 ? change.high(held) : change.low(held)) - lines.result(4 * index + 1)) / slope;
    if (lines.result(4 * index + 3) == 0 || !Double.isFinite(root)) {
      return Double.MAX_VALUE;
    }
    boolean atTheRoot = change.isRounding() == slope > 0;
    double blur = clock.slack(root) + 16 * Math.ulp(lines.result(4 * index + 2)) / Math.abs(slope);
    return Math.max(Math.nextUp(time), atTheRoot ? root : root + clock.slack(root) + blur);
  }

  /** The root is rounded otherwise than the relation itself, which may change a little later. */
  private double whenChanged(Switch change, double root) {
    double time = root;
    for (int nudge = 0; nudge < MAX_NUDGES && !hasChanged(change, time); nudge++) {
      time = root + Math.scalb(clock.slack(root) / 16, nudge);
    }
    return time;
  }

  private boolean hasChanged(Switch change, double time) {
    var then = new Valuation(symbol -> symbol == Symbol.Signal.TIME ? time : memory.get(symbol));
    return then.of(change.live()) != then.of(change.held());
  }
}
