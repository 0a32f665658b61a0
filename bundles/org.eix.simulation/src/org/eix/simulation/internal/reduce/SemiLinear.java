package org.eix.simulation.internal.reduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.term.Operation;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;

/** A weighted semiLinear(): the flow times one slope if it is not negative, and else the other. */
record SemiLinear(double weight, Term flow, Term forward, Term backward) {
  /** Empty if the term is no such call. */
  static Optional<SemiLinear> of(double weight, Term term) {
    if (is(term, Operator.MULTIPLY) && is(term.operands().get(1), Operator.CHOOSE)) {
      Term flow = term.operands().get(0);
      List<Term> choice = term.operands().get(1).operands();
      if (is(choice.get(0), Operator.LESS)
          && choice.get(0).operands().equals(List.of(flow, Terms.ZERO))) {
        return Optional.of(new SemiLinear(weight, flow, choice.get(2), choice.get(1)));
      }
    }
    return Optional.empty();
  }

  static boolean occursIn(List<Equation> equations) {
    var found = new ArrayList<SemiLinear>();
    Terms.walk(
        equations.stream().flatMap(Equation::sides).toList(),
        term -> of(1, term).ifPresent(found::add));
    return !found.isEmpty();
  }

  /** The slope that applies. */
  Term upstream() {
    return Terms.choose(Operator.LESS.of(flow, Terms.ZERO), backward, forward);
  }

  Term term() {
    return Terms.times(weight, Terms.times(flow, upstream()));
  }

  /** The same value, written with the opposite flow. */
  SemiLinear reversed() {
    return new SemiLinear(-weight, Terms.negated(flow), backward, forward);
  }

  /** The same value with the flow and the weight of another, if it can be written so. */
  Optional<SemiLinear> like(SemiLinear other) {
    return Stream.of(this, reversed())
        .filter(form -> form.weight == other.weight)
        .filter(form -> Sums.weights(Terms.minus(form.flow, other.flow)).isEmpty())
        .findFirst();
  }

  private static boolean is(Term term, Operator operator) {
    return term instanceof Operation operation && operation.operator() == operator;
  }
}
