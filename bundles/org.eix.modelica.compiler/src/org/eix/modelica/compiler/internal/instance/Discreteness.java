package org.eix.modelica.compiler.internal.instance;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.term.Substitution;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Variable;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.ModelicaException;

/**
 * Checks what must change only at events (section 3.8.4). A when-clause makes a Real discrete
 * without a prefix, so that is known only when the whole model has been seen.
 */
final class Discreteness {
  private final Map<Variable, EObject> required = new LinkedHashMap<>();
  private final Map<Symbol, Term> betweenEvents =
      new HashMap<>(Map.of(Symbol.Signal.INITIAL, Terms.ZERO));

  /** For a variable whose pre() is used between events. */
  void require(Variable variable, EObject where) {
    required.putIfAbsent(variable, where);
  }

  /** Takes the variable for the condition of a when-clause. */
  void addCondition(Variable truth) {
    betweenEvents.put(truth, Terms.ZERO);
  }

  void check(List<Equation> equations) {
    required.forEach(
        (variable, where) -> {
          if (variable.isContinuous()) {
            throw new ModelicaException(
                where,
                Fault.VARIABILITY,
                variable + " is not discrete, so pre() of it is allowed only inside a when-clause");
          }
        });
    Substitution idle = Substitution.of(betweenEvents);
    for (Equation equation : equations) {
      if (equation.kind() != Equation.Kind.CONTINUOUS
          && Terms.symbols(idle.apply(equation.left()), idle.apply(equation.right())).stream()
              .anyMatch(Symbol::isContinuous)) {
        throw new ModelicaException(
            equation.origin().node(),
            Fault.VARIABILITY,
            equation.left() instanceof Variable truth && betweenEvents.containsKey(truth)
                ? "the condition of a when-clause must cause events"
                : (equation.left() instanceof Variable variable
                        ? variable
                        : "a value that is no Real")
                    + " can change only at events, but this varies between them");
      }
    }
  }
}
