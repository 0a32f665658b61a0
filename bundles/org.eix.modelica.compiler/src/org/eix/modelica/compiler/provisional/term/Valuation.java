package org.eix.modelica.compiler.provisional.term;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Gives the numbers of terms without compiling them. It remembers what it has worked out, so a
 * symbol must not change once it has been read. A branch that is not taken is not evaluated.
 */
public final class Valuation {
  private final ToDoubleFunction<Symbol> symbols;
  private final Map<Term, Double> known = new HashMap<>();

  public Valuation(ToDoubleFunction<Symbol> symbols) {
    this.symbols = symbols;
  }

  /** A text counts as zero. */
  public double of(Term term) {
    if (term instanceof Symbol symbol) {
      return symbols.applyAsDouble(symbol);
    }
    if (!(term instanceof Operation operation)) {
      return term instanceof Term.Constant constant ? constant.value() : 0;
    }
    Double value = known.get(term);
    if (value == null) {
      value = compute(operation);
      known.put(term, value);
    }
    return value;
  }

  public double[] all(List<? extends Term> terms) {
    double[] values = new double[terms.size()];
    Arrays.setAll(values, i -> of(terms.get(i)));
    return values;
  }

  private double compute(Operation operation) {
    if (operation.operator() != Operator.CHOOSE) {
      return operation.computation().apply(all(operation.operands()));
    }
    double condition = of(operation.operand(0));
    return Double.isNaN(condition) ? condition : of(operation.operand(condition == 0 ? 2 : 1));
  }
}
