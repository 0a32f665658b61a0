package org.eix.simulation.internal.code;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eix.modelica.compiler.provisional.term.Substitution;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Valuation;

/** One array with a slot for each symbol, constant and intermediate result of a simulation. */
public final class Memory {
  private final Map<Term, Integer> slots = new HashMap<>();
  private final Kernels kernels = new Kernels();
  private double[] values = new double[64];
  private int size;

  /** The unknowns get the first slots, in their order. */
  public Memory(List<Symbol> unknowns) {
    unknowns.forEach(this::slot);
  }

  /** Valid until something more is compiled. */
  public double[] values() {
    return values;
  }

  public double get(Symbol symbol) {
    int slot = slot(symbol);
    return values[slot];
  }

  public void set(Symbol symbol, double value) {
    int slot = slot(symbol);
    values[slot] = value;
  }

  /** Evaluates a term slowly, without compiling it. */
  public Term evaluate(Term term) {
    return new Substitution(symbol -> Terms.of(get(symbol))).apply(term);
  }

  /** For the numbers of terms, as long as the symbols that they read do not change. */
  public Valuation valuation() {
    return new Valuation(this::get);
  }

  public Routine compile(List<? extends Term> terms) {
    return compileChain(List.of(terms)).get(0);
  }

  /** Each routine may use what those before it have computed, so they must have been run. */
  public List<Routine> compileChain(List<List<? extends Term>> stages) {
    return new Compilation(this, kernels).compile(stages);
  }

  /** Of a symbol or a constant. */
  public int slot(Term leaf) {
    Integer known = slots.get(leaf);
    if (known != null) {
      return known;
    }
    int slot = allocate();
    values[slot] = leaf instanceof Term.Constant constant ? constant.value() : 0;
    slots.put(leaf, slot);
    return slot;
  }

  int allocate() {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    return size++;
  }
}
