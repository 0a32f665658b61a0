package org.eix.simulation.internal.code;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.eix.modelica.compiler.provisional.term.Operation;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;

/**
 * Multiplies out constant factors and collects short sums, so that a wall's cell becomes a weighted
 * sum of three temperatures. Small whole powers become products. What is rounded is left as
 * written, as there the last digit matters.
 */
public final class LinearForms {
  /** A longer sum is used as a whole, and not copied into the sums that use it. */
  private static final int MAX_COPIED = 4;

  private final Map<Term, Form> forms = new HashMap<>();

  /** The weight of each term; that of the term 1 is the constant. */
  private static final class Form {
    private final Map<Term, Double> weights = new LinkedHashMap<>();
    private Term term;

    Form plus(double weight, Form other) {
      if (other.weights.size() > MAX_COPIED) {
        weights.merge(other.term(), weight, Double::sum);
      } else {
        other.weights.forEach((part, own) -> weights.merge(part, weight * own, Double::sum));
      }
      return this;
    }

    Term term() {
      if (term == null) {
        term =
            Terms.sum(
                weights.entrySet().stream()
                    .map(entry -> Terms.times(entry.getValue(), entry.getKey()))
                    .toList());
      }
      return term;
    }
  }

  public Term simplify(Term term) {
    return form(term).term();
  }

  private Form form(Term term) {
    Form form = forms.get(term);
    if (form == null) {
      form = term instanceof Operation operation ? combine(operation) : single(term);
      forms.put(term, form);
    }
    return form;
  }

  private static Form single(Term term) {
    var form = new Form();
    if (term instanceof Term.Constant constant) {
      form.weights.put(Terms.ONE, constant.value());
    } else {
      form.weights.put(term, 1.0);
    }
    return form;
  }

  private Form combine(Operation operation) {
    Operator operator = operation.operator();
    if (operator == Operator.ADD) {
      var sum = new Form();
      operation.operands().forEach(operand -> sum.plus(1, form(operand)));
      return sum;
    }
    if (operator == Operator.MULTIPLY && operation.operand(0) instanceof Term.Constant factor) {
      return new Form().plus(factor.value(), form(operation.operand(1)));
    }
    if (operator == Operator.DIVIDE
        && operation.operand(1) instanceof Term.Constant divisor
        && !divisor.is(0)) {
      return new Form().plus(1 / divisor.value(), form(operation.operand(0)));
    }
    if (operator == Operator.POW
        && IntStream.rangeClosed(2, 4).anyMatch(operation.operand(1)::is)) {
      Term base = simplify(operation.operand(0));
      Term square = Terms.times(base, base);
      return single(
          operation.operand(1).is(2)
              ? square
              : Terms.times(square, operation.operand(1).is(3) ? base : square));
    }
    return single(
        operator == Operator.FLOOR
            ? operation
            : operation.with(operation.operands().stream().map(this::simplify).toList()));
  }
}
