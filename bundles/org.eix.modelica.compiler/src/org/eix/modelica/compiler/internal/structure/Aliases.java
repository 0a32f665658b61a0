package org.eix.modelica.compiler.internal.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.term.Operation;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.eix.modelica.compiler.provisional.term.Substitution;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Variable;

/**
 * Takes out the equations that say only a = b or a = -b, and keeps one variable of each such group.
 */
final class Aliases {
  private static final List<Variable.StateSelect> BY_WEIGHT =
      List.of(
          Variable.StateSelect.DEFAULT,
          Variable.StateSelect.AVOID,
          Variable.StateSelect.PREFER,
          Variable.StateSelect.NEVER,
          Variable.StateSelect.ALWAYS);

  private final Map<Variable, Link> links = new HashMap<>();
  private final Set<Variable> states;

  /** A variable times 1 or -1. */
  private record Link(Variable variable, double sign) {}

  Aliases(Set<Variable> states) {
    this.states = states;
  }

  /** Says whether the equation was such a one, and is needed no more. */
  boolean absorb(Equation equation) {
    var parts = new ArrayList<Link>();
    if (equation.kind() != Equation.Kind.CONTINUOUS
        || !collect(equation.left(), 1, parts)
        || !collect(equation.right(), -1, parts)
        || parts.size() != 2) {
      return false;
    }
    Link a = root(parts.get(0).variable());
    Link b = root(parts.get(1).variable());
    if (a.variable().equals(b.variable())) {
      return false;
    }
    boolean keepsFirst = rank(a.variable()) >= rank(b.variable());
    Variable kept = (keepsFirst ? a : b).variable();
    Variable dropped = (keepsFirst ? b : a).variable();
    var link = new Link(kept, -parts.get(0).sign() * parts.get(1).sign() * a.sign() * b.sign());
    links.put(dropped, link);
    inherit(link, dropped);
    return true;
  }

  /** The variable that is kept takes over the attributes that say more than its own. */
  private static void inherit(Link link, Variable dropped) {
    Variable kept = link.variable();
    kept.setNominal(kept.nominal() == 1 ? dropped.nominal() : kept.nominal());
    if (dropped.is(Variable.Trait.GUESSED) && !kept.is(Variable.Trait.GUESSED)) {
      kept.setStart(Terms.times(link.sign(), dropped.start()));
      kept.add(Variable.Trait.GUESSED);
    }
    if (BY_WEIGHT.indexOf(dropped.stateSelect()) > BY_WEIGHT.indexOf(kept.stateSelect())) {
      kept.setStateSelect(dropped.stateSelect());
    }
  }

  boolean isKept(Variable variable) {
    return !links.containsKey(variable);
  }

  Substitution substitution() {
    return new Substitution(
        symbol -> {
          if (symbol instanceof Symbol.Derivative derivative) {
            Link link = root(derivative.variable());
            return link.variable().isContinuous()
                ? Terms.times(link.sign(), new Symbol.Derivative(link.variable()))
                : Terms.ZERO;
          }
          return symbol instanceof Variable variable
              ? Terms.times(root(variable).sign(), root(variable).variable())
              : symbol;
        });
  }

  /** A state keeps its name, and then the variable with the most telling start value. */
  private int rank(Variable variable) {
    return (states.contains(variable) ? 4 : 0)
        + (variable.is(Variable.Trait.GUESSED) ? 2 : 0)
        + (variable.start().is(0) ? 0 : 1);
  }

  private Link root(Variable variable) {
    Link link = links.get(variable);
    if (link == null) {
      return new Link(variable, 1);
    }
    Link end = root(link.variable());
    var direct = new Link(end.variable(), link.sign() * end.sign());
    links.put(variable, direct);
    return direct;
  }

  private static boolean collect(Term term, double sign, List<Link> parts) {
    if (term instanceof Variable variable) {
      parts.add(new Link(variable, sign));
      return !variable.is(Variable.Trait.DISCRETE) && parts.size() <= 2;
    }
    if (term instanceof Operation operation && operation.operator() == Operator.MULTIPLY) {
      return operation.operand(0).is(-1) && collect(operation.operand(1), -sign, parts);
    }
    if (term instanceof Operation operation && operation.operator() == Operator.ADD) {
      return operation.operands().stream().allMatch(operand -> collect(operand, sign, parts));
    }
    return term.is(0);
  }
}
