package org.eix.simulation.internal.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eix.modelica.compiler.provisional.flat.Switch;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.simulation.internal.code.Memory;
import org.eix.simulation.internal.code.Routine;

/** Gives switches their new values, in the rounds of one event. */
final class Switches {
  /** Relative to the sides of a relation and to 1: how near its bound a gauge is on it. */
  static final double NOISE = 1e-10;

  /** Shares of a way that differ by less are the same. */
  private static final double TIE = 1e-9;

  private final Memory memory;
  private final List<Switch> all;
  private final int[] slots;
  private final Routine lives;
  private final Routine gauges;
  private final Routine sizes;

  /** The gauges at a point where all held values are right. */
  private double[] anchor;

  Switches(Memory memory, List<Switch> all) {
    this.memory = memory;
    this.all = all;
    slots = all.stream().map(Switch::held).mapToInt(memory::slot).toArray();
    List<Routine> chain =
        memory.compileChain(
            List.of(
                all.stream().map(Switch::live).toList(),
                all.stream().map(Switch::gauge).toList(),
                all.stream().map(Switch::size).toList()));
    lives = chain.get(0);
    gauges = chain.get(1);
    sizes = chain.get(2);
  }

  /** The held values. */
  List<Double> state() {
    return IntStream.of(slots).mapToObj(slot -> memory.values()[slot]).toList();
  }

  /** How many have no value. */
  long undefined() {
    return IntStream.of(slots).filter(slot -> Double.isNaN(memory.values()[slot])).count();
  }

  /** Changes all that are due, and returns one of them. */
  Optional<Symbol> updateAll() {
    double[] values = lives.evaluate();
    anchor = gauges.evaluate();
    return set(values, due(values));
  }

  /**
   * Goes in a straight line from the anchor towards the values in the memory, and changes only what
   * is first due on the way (Katzenelson 1965). So it passes over no narrow range, such as that in
   * which a clutch sticks. A relation that lies on its bound stays as it is.
   */
  Optional<Symbol> updateNearest() {
    double[] values = lives.evaluate();
    double[] now = gauges.evaluate();
    sizes.run();
    int[] due =
        due(values)
            .filter(
                i -> all.get(i).isRounding() || !(Math.abs(now[i]) < NOISE * (1 + sizes.result(i))))
            .toArray();
    double nearest = IntStream.of(due).mapToDouble(i -> share(i, now[i])).min().orElse(0);
    int[] first = IntStream.of(due).filter(i -> share(i, now[i]) <= nearest + TIE).toArray();
    Arrays.setAll(anchor, i -> anchor[i] + nearest * (now[i] - anchor[i]));
    return set(values, IntStream.of(first));
  }

  /** At which share of the way from the anchor a gauge leaves its bounds. */
  private double share(int index, double gauge) {
    Switch change = all.get(index);
    double held = memory.values()[slots[index]];
    double bound = gauge <= change.low(held) ? change.low(held) : change.high(held);
    double share = (bound - anchor[index]) / (gauge - anchor[index]);
    return share > 0 && share <= 1 ? share : 0;
  }

  private IntStream due(double... values) {
    return IntStream.range(0, slots.length)
        .filter(i -> Assignments.differ(values[i], memory.values()[slots[i]], 0));
  }

  private Optional<Symbol> set(double[] values, IntStream which) {
    int[] changed = which.toArray();
    for (int i : changed) {
      memory.values()[slots[i]] = values[i];
    }
    return changed.length == 0 ? Optional.empty() : Optional.of(all.get(changed[0]).held());
  }
}
