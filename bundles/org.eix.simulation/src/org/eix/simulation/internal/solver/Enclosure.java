package org.eix.simulation.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eix.modelica.compiler.provisional.term.Operation;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Valuation;
import org.eix.simulation.internal.reduce.Dependence;

/** Gives the range of one term from the ranges of the symbols that vary between events. */
final class Enclosure {
  /** Each after its operands. What does not vary is not taken apart. */
  private final List<Term> parts = new ArrayList<>();

  private final List<int[]> operands = new ArrayList<>();
  private final BitSet varying = new BitSet();
  private final Range[] ranges;
  private Valuation fixed;

  Enclosure(Term term, Dependence dependence) {
    add(term, dependence, new HashMap<>());
    ranges = new Range[parts.size()];
  }

  /**
   * Takes the values that hold since the latest event.
   *
   * @param rounding by which share of its size each result is widened
   */
  Range of(Valuation sinceEvent, Function<Symbol, Range> symbols, double rounding) {
    for (int i = 0; i < ranges.length; i++) {
      Term part = parts.get(i);
      if (!varying.get(i)) {
        ranges[i] = sinceEvent.equals(fixed) ? ranges[i] : Range.of(sinceEvent.of(part));
      } else if (part instanceof Operation operation) {
        int[] own = operands.get(i);
        Range[] given = new Range[own.length];
        Arrays.setAll(given, operand -> ranges[own[operand]]);
        ranges[i] = Range.of(operation, given).widened(rounding);
      } else {
        ranges[i] = symbols.apply((Symbol) part);
      }
    }
    fixed = sinceEvent;
    return ranges[ranges.length - 1];
  }

  private int add(Term term, Dependence dependence, Map<Term, Integer> positions) {
    Integer position = positions.get(term);
    if (position == null) {
      boolean varies = dependence.varies(term);
      int[] own = new int[varies ? term.operands().size() : 0];
      Arrays.setAll(own, i -> add(term.operands().get(i), dependence, positions));
      position = parts.size();
      positions.put(term, position);
      parts.add(term);
      operands.add(own);
      varying.set(position, varies);
    }
    return position;
  }
}
