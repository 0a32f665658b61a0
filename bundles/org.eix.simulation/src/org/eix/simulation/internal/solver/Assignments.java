package org.eix.simulation.internal.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.simulation.internal.code.Memory;
import org.eix.simulation.internal.code.Routine;

/** Gives some symbols the values of some terms. */
final class Assignments {
  /** A value that an iteration found may still move in its last digits. */
  private static final double ROUNDING = 1e-13;

  private final Memory memory;
  private final List<Symbol> symbols;
  private final int[] slots;
  private final Routine terms;

  Assignments(Memory memory, Map<? extends Symbol, Term> values) {
    this.memory = memory;
    symbols = List.copyOf(values.keySet());
    slots = symbols.stream().mapToInt(memory::slot).toArray();
    terms = memory.compile(List.copyOf(values.values()));
  }

  /** All at once. Returns the first symbol that changed. */
  Optional<Symbol> apply() {
    return apply(0);
  }

  /** The same, where a change below some size is none. */
  Optional<Symbol> apply(double noise) {
    double[] values = terms.evaluate();
    int changed = firstChange(values, noise);
    for (int i = 0; i < slots.length; i++) {
      memory.values()[slots[i]] = values[i];
    }
    return changed < 0 ? Optional.empty() : Optional.of(symbols.get(changed));
  }

  /** Whether the latest values hold one that is no number. */
  boolean anyUndefined() {
    for (int slot : slots) {
      if (Double.isNaN(memory.values()[slot])) {
        return true;
      }
    }
    return false;
  }

  static boolean differ(double a, double b, double noise) {
    return Double.isNaN(a) != Double.isNaN(b) || Math.abs(a - b) > noise;
  }

  private int firstChange(double[] values, double noise) {
    for (int i = 0; i < slots.length; i++) {
      double old = memory.values()[slots[i]];
      if (differ(old, values[i], noise + ROUNDING * Math.min(Math.abs(old), Math.abs(values[i])))) {
        return i;
      }
    }
    return -1;
  }
}
