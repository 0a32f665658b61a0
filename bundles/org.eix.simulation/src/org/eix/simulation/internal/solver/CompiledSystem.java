package org.eix.simulation.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eix.modelica.compiler.provisional.term.Gradients;
import org.eix.modelica.compiler.provisional.term.Operation;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.simulation.internal.code.LinearForms;
import org.eix.simulation.internal.code.Memory;
import org.eix.simulation.internal.code.Routine;
import org.eix.simulation.internal.reduce.Dae;

/**
 * The rows of a system and their sparse Jacobian, as code. What depends on no unknown is computed
 * once for each time.
 */
final class CompiledSystem {
  private final Memory memory;
  private final List<Symbol> unknowns;
  private final List<Dae.Row> rows;
  private final int states;
  private final int[][] pattern;
  private final int[] slots;

  /** Whether the unknowns have the first slots of the memory. */
  private final boolean leading;

  private final int constraintKinksEnd;

  /** How many of the first given terms the Jacobian reads. */
  private final int slopeInputs;

  private final Routine given;
  private final Routine values;
  private final Routine jacobian;

  /** Takes also how many of the rows are derivatives. */
  CompiledSystem(Memory memory, List<Symbol> unknowns, List<Dae.Row> rows, int states) {
    this.memory = memory;
    this.unknowns = unknowns;
    this.rows = rows;
    this.states = states;
    slots = unknowns.stream().mapToInt(memory::slot).toArray();
    leading = IntStream.range(0, slots.length).allMatch(i -> slots[i] == i);
    var columns = new HashMap<Symbol, Integer>();
    unknowns.forEach(unknown -> columns.put(unknown, columns.size()));
    var forms = new LinearForms();
    var gradients = new Gradients(columns::containsKey);
    var terms = new ArrayList<>(rows.stream().map(row -> forms.simplify(row.term())).toList());
    var entries = new ArrayList<Term>();
    pattern = new int[rows.size()][];
    for (int row = 0; row < pattern.length; row++) {
      var gradient =
          new LinkedHashMap<>(
              row < states ? Map.of(unknowns.get(row), Terms.ZERO) : Map.<Symbol, Term>of());
      gradient.putAll(gradients.of(terms.get(row)));
      pattern[row] = gradient.keySet().stream().mapToInt(columns::get).toArray();
      entries.addAll(gradient.values());
    }
    var varying = new HashSet<Term>(unknowns);
    var kinks = new LinkedHashSet<Term>();
    Terms.walk(
        Stream.concat(terms.stream(), entries.stream()).toList(),
        term -> {
          if (term.operands().stream().anyMatch(varying::contains)) {
            varying.add(term);
            if (((Operation) term).operator() == Operator.LESS) {
              kinks.add(term);
            }
          }
        });
    var fixed = new LinkedHashSet<Term>();
    var seen = new HashSet<Term>();
    entries.forEach(entry -> collectFixed(entry, varying, seen, fixed));
    slopeInputs = fixed.size();
    terms.forEach(term -> collectFixed(term, varying, seen, fixed));
    var ofConstraints = new HashSet<Term>();
    Terms.walk(
        entries.subList(
            IntStream.range(0, states).map(row -> pattern[row].length).sum(), entries.size()),
        ofConstraints::add);
    kinks.stream().filter(ofConstraints::contains).forEach(terms::add);
    constraintKinksEnd = terms.size();
    kinks.stream().filter(kink -> !ofConstraints.contains(kink)).forEach(terms::add);

    List<Routine> chain = memory.compileChain(List.of(List.copyOf(fixed), terms, entries));
    given = chain.get(0);
    values = chain.get(1);
    jacobian = chain.get(2);
  }

  /** The largest parts of a term that depend on no unknown, and are no constants. */
  private static void collectFixed(Term term, Set<Term> varying, Set<Term> seen, Set<Term> fixed) {
    if (term.isConstant() || !seen.add(term)) {
      return;
    }
    if (varying.contains(term)) {
      term.operands().forEach(operand -> collectFixed(operand, varying, seen, fixed));
    } else {
      fixed.add(term);
    }
  }

  int size() {
    return rows.size();
  }

  int states() {
    return states;
  }

  Symbol unknown(int index) {
    return unknowns.get(index);
  }

  Dae.Row row(int index) {
    return rows.get(index);
  }

  /** The columns of each row. A state's row starts with its own. */
  int[][] pattern() {
    return pattern.clone();
  }

  void setTime(double time) {
    memory.set(Symbol.Signal.TIME, time);
    refresh();
  }

  /** Must be called when anything but the unknowns has changed in the memory. */
  void refresh() {
    given.run();
  }

  /** The unknowns in the memory. */
  double[] present() {
    double[] y = new double[slots.length];
    Arrays.setAll(y, i -> memory.values()[slots[i]]);
    return y;
  }

  void load(double[] y) {
    double[] all = memory.values();
    if (leading) {
      System.arraycopy(y, 0, all, 0, y.length);
    } else {
      for (int i = 0; i < slots.length; i++) {
        all[slots[i]] = y[i];
      }
    }
  }

  void evaluate(double[] y) {
    load(y);
    values.run();
  }

  /** What the Jacobian depends on beside the unknowns. */
  double[] slopeInputs() {
    double[] inputs = new double[slopeInputs];
    Arrays.setAll(inputs, given::result);
    return inputs;
  }

  /** Of the latest evaluation. */
  double value(int row) {
    return values.result(row);
  }

  /** Notes on which side of each kink the latest evaluation was, and says whether that is news. */
  boolean noteBranches(BitSet branches, boolean constraintsOnly) {
    boolean changed = false;
    for (int i = rows.size(); i < (constraintsOnly ? constraintKinksEnd : values.size()); i++) {
      if (branches.get(i) == (values.result(i) == 0)) {
        branches.flip(i);
        changed = true;
      }
    }
    return changed;
  }

  /** At the latest evaluation. An infinite slope, as of a root at zero, is left out. */
  void jacobian(double[][] entries) {
    jacobian.run();
    int position = 0;
    for (double[] row : entries) {
      for (int i = 0; i < row.length; i++) {
        double slope = jacobian.result(position++);
        row[i] = Double.isFinite(slope) ? slope : 0;
      }
    }
  }
}
