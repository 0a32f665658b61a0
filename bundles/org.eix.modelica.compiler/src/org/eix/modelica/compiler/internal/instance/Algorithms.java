package org.eix.modelica.compiler.internal.instance;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Texts;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Variable;
import org.eix.modelica.provisional.syntax.Assignment;
import org.eix.modelica.provisional.syntax.ClauseSection;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.Parenthesised;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.Slot;
import org.eix.modelica.provisional.syntax.Variability;
import org.eix.modelica.provisional.syntax.When;

/**
 * Turns a model's algorithm section into one equation for each variable that it assigns to (section
 * 11.1.2).
 */
public final class Algorithms {
  private Algorithms() {}

  public static List<Equation> equations(ClauseSection section, Evaluator evaluator) {
    var store = new Store();
    for (Assignment assignment : EcoreUtil2.getAllContentsOfType(section, Assignment.class)) {
      boolean atEvents = EcoreUtil2.getContainerOfType(assignment, When.class) != null;
      targets(assignment)
          .forEach(
              target ->
                  Misuse.located(target, () -> new References(evaluator).whole(target).toList())
                      .forEach(
                          scalar -> {
                            if (scalar.term() instanceof Variable variable) {
                              if (atEvents) {
                                variable.add(Variable.Trait.DISCRETE);
                              }
                              Term initial =
                                  variable.is(Variable.Trait.DISCRETE) && !section.isInitial()
                                      ? new Symbol.Previous(variable)
                                      : variable.start();
                              store
                                  .values()
                                  .put(
                                      variable,
                                      new Scalar(initial, scalar.type(), Variability.DISCRETE));
                            }
                          }));
    }
    new Statements(store).run(section.getClauses(), evaluator);
    return store.values().entrySet().stream()
        .map(
            entry ->
                new Equation(
                    entry.getKey(),
                    Texts.held(entry.getKey(), entry.getValue().term()),
                    entry.getKey().is(Variable.Trait.DISCRETE)
                        ? Equation.Kind.ASSIGNMENT
                        : Equation.Kind.CONTINUOUS,
                    evaluator.origin(section)))
        .toList();
  }

  private static Stream<Reference> targets(Assignment assignment) {
    Stream<Expression> left =
        assignment.getLeft() instanceof Parenthesised list
            ? list.getSlots().stream().map(Slot::getValue)
            : Stream.of(assignment.getLeft());
    return left.filter(Reference.class::isInstance).map(Reference.class::cast);
  }
}
