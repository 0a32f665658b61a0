package org.eix.modelica.compiler.internal.structure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.flat.FlatModel;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.structure.StateChoice;
import org.eix.modelica.compiler.provisional.term.Substitution;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Variable;

/**
 * The equations of a flat model at some stage, and the variables that they must determine.
 *
 * @param rename puts these variables into a term of the flat model
 * @param states those whose derivatives stand in the equations
 */
record EquationSystem(
    List<Variable> variables,
    List<Equation> equations,
    Set<Variable> states,
    UnaryOperator<Term> rename,
    List<StateChoice> choices) {

  /**
   * Takes out the aliases. A derivative that is only read elsewhere, and that of a variable which
   * has to be a state, gets an equation that names it.
   */
  static EquationSystem of(FlatModel model) {
    var groups = new Aliases(differentiated(sides(model.equations())));
    List<Equation> kept =
        model.equations().stream().filter(equation -> !groups.absorb(equation)).toList();
    Substitution aliases = groups.substitution();
    var equations = new ArrayList<>(kept.stream().map(equation -> equation.map(aliases)).toList());
    var variables =
        new ArrayList<>(
            model.variables().stream()
                .filter(
                    variable -> !variable.is(Variable.Trait.PARAMETER) && groups.isKept(variable))
                .toList());
    Set<Variable> states = differentiated(sides(equations));
    Set<Variable> read = differentiated(model.furtherTerms().map(aliases));
    for (Variable variable : List.copyOf(variables)) {
      boolean wanted =
          read.contains(variable) || variable.stateSelect() == Variable.StateSelect.ALWAYS;
      if (wanted && variable.isContinuous() && states.add(variable)) {
        Variable rate = variable.rate();
        variables.add(rate);
        equations.add(
            new Equation(
                rate,
                new Symbol.Derivative(variable),
                Equation.Kind.CONTINUOUS,
                new Origin(variable.declaration(), "")));
      }
    }
    return new EquationSystem(variables, equations, states, aliases, List.of());
  }

  /** What the equations must give for a variable. */
  Symbol unknown(Variable variable) {
    return states.contains(variable) ? new Symbol.Derivative(variable) : variable;
  }

  private static Stream<Term> sides(List<Equation> equations) {
    return equations.stream().flatMap(Equation::sides);
  }

  private static Set<Variable> differentiated(Stream<Term> terms) {
    var found = new HashSet<Variable>();
    Terms.walk(
        terms.toList(),
        term -> {
          if (term instanceof Symbol.Derivative derivative) {
            found.add(derivative.variable());
          }
        });
    return found;
  }
}
