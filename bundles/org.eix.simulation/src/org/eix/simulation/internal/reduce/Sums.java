package org.eix.simulation.internal.reduce;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eix.modelica.compiler.provisional.term.Operation;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;

/** Takes terms apart into weighted sums. */
final class Sums {
  private Sums() {}

  /** The parts whose weights are not zero. That of the term 1 is the constant. */
  static Map<Term, Double> weights(Term term) {
    // A part may be shared, so each passes on its whole weight at once, after all that use it.
    var order = new ArrayList<Term>();
    sort(term, new HashSet<>(), order);
    var weights = new LinkedHashMap<>(Map.of(term, 1.0));
    for (Term sum : Lists.reverse(order)) {
      double weight = weights.remove(sum);
      if (sum instanceof Term.Constant constant) {
        weights.merge(Terms.ONE, weight * constant.value(), Double::sum);
      } else if (((Operation) sum).operator() == Operator.ADD) {
        sum.operands().forEach(part -> weights.merge(part, weight, Double::sum));
      } else {
        double factor = ((Term.Constant) sum.operands().get(0)).value();
        weights.merge(sum.operands().get(1), weight * factor, Double::sum);
      }
    }
    weights.values().removeIf(weight -> weight == 0);
    return weights;
  }

  private static void sort(Term term, Set<Term> seen, List<Term> order) {
    Operator operator = term instanceof Operation operation ? operation.operator() : null;
    boolean scaled = operator == Operator.MULTIPLY && term.operands().get(0).isConstant();
    boolean number = term instanceof Term.Constant && !term.is(1);
    if ((number || scaled || operator == Operator.ADD) && seen.add(term)) {
      term.operands().stream().skip(scaled ? 1 : 0).forEach(part -> sort(part, seen, order));
      order.add(term);
    }
  }
}
