package org.eix.modelica.compiler.internal.flatten;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import org.eix.modelica.compiler.internal.instance.Equations;
import org.eix.modelica.compiler.internal.instance.Evaluator;
import org.eix.modelica.compiler.internal.instance.Fork;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Texts;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.term.Symbol;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Variable;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.syntax.Branch;
import org.eix.modelica.provisional.syntax.Call;
import org.eix.modelica.provisional.syntax.Clause;
import org.eix.modelica.provisional.syntax.Equality;
import org.eix.modelica.provisional.syntax.For;
import org.eix.modelica.provisional.syntax.If;
import org.eix.modelica.provisional.syntax.Parenthesised;
import org.eix.modelica.provisional.syntax.When;

/** Turns the clauses of an equation section into scalar equations (chapter 8). */
final class EquationClauses {
  private EquationClauses() {}

  static List<Equation> flatten(List<Clause> clauses, Evaluator evaluator) {
    var equations = new ArrayList<Equation>();
    clauses.forEach(
        clause -> equations.addAll(Misuse.located(clause, () -> flatten(clause, evaluator))));
    return equations;
  }

  private static List<Equation> flatten(Clause clause, Evaluator evaluator) {
    if (clause instanceof Equality equality) {
      return equality(equality, evaluator);
    }
    if (clause instanceof If choice) {
      return choice(choice.getBranches(), choice.getOtherwise(), evaluator);
    }
    if (clause instanceof When when) {
      return when(when.getBranches(), evaluator);
    }
    if (clause instanceof For loop) {
      return evaluator.passes(loop.getIterators()).stream()
          .flatMap(pass -> flatten(loop.getBody(), pass).stream())
          .toList();
    }
    return List.of(); // A connection gets its equations with the others of its set.
  }

  private static List<Equation> equality(Equality equality, Evaluator evaluator) {
    var equations = new ArrayList<Equation>();
    Origin origin = evaluator.origin(equality);
    if (equality.getRight() == null) {
      evaluator.outputs((Call) equality.getLeft());
      return equations;
    }
    evaluator.distribute(
        equality.getLeft(),
        equality.getRight(),
        (left, value) ->
            Value.pair(
                evaluator.evaluate(left),
                value,
                (a, b) ->
                    equations.add(
                        evaluator.timing() == Evaluator.Timing.AT_EVENTS
                            ? assignment(a, b, origin)
                            : Equations.of(a, result(b, equality, evaluator), origin))));
    return equations;
  }

  /**
   * Libraries take an Integer from a call along with its Reals, as for the order of sorted values,
   * and other tools let them. It then changes at events of its own.
   */
  private static Scalar result(Scalar value, Equality equality, Evaluator evaluator) {
    boolean several =
        equality.getLeft() instanceof Parenthesised list && list.getSlots().size() > 1;
    return several && !value.type().equals(Type.REAL) && !value.type().equals(Type.STRING)
        ? evaluator.stepwise(value, equality)
        : value;
  }

  private static Equation assignment(Scalar left, Scalar right, Origin origin) {
    if (!(left.term() instanceof Variable variable)) {
      throw new Misuse(Fault.EQUATION, "in a when-clause, the left side must be a variable");
    }
    variable.add(Variable.Trait.DISCRETE);
    return new Equation(
        variable,
        Texts.held(variable, right.as(left.type()).term()),
        Equation.Kind.ASSIGNMENT,
        origin);
  }

  private static List<Equation> choice(
      List<Branch> branches, List<Clause> otherwise, Evaluator evaluator) {
    if (branches.isEmpty()) {
      return flatten(otherwise, evaluator);
    }
    Term condition = evaluator.condition(branches.get(0).getCondition()).term();
    List<Branch> others = branches.subList(1, branches.size());
    if (condition.isConstant()) {
      return condition.is(0)
          ? choice(others, otherwise, evaluator)
          : flatten(branches.get(0).getBody(), evaluator);
    }
    return new Fork(evaluator, condition, branches.get(0))
        .run(
            here -> flatten(branches.get(0).getBody(), here),
            here -> choice(others, otherwise, here),
            (first, second) -> merge(condition, first, second),
            only -> only);
  }

  private static List<Equation> when(List<Branch> branches, Evaluator evaluator) {
    if (evaluator.timing() != Evaluator.Timing.CONTINUOUS) {
      throw new Misuse(
          Fault.EQUATION,
          "a when-clause cannot stand in an initial section or in another when-clause");
    }
    Branch first = branches.get(0);
    Term rises =
        evaluator.effects().rise(evaluator.evaluate(first.getCondition()), evaluator.origin(first));
    List<Equation> active =
        flatten(first.getBody(), evaluator.where(rises).with(Evaluator.Timing.AT_EVENTS));
    List<Equation> otherwise =
        branches.size() > 1
            ? when(branches.subList(1, branches.size()), evaluator.where(Terms.not(rises)))
            : active.stream()
                .map(
                    equation ->
                        new Equation(
                            equation.left(),
                            new Symbol.Previous((Variable) equation.left()),
                            equation.kind(),
                            equation.origin()))
                .toList();
    return merge(rises, active, otherwise);
  }

  /**
   * Pairs the equations of two branches, first those with the same left side, so that they stay
   * explicit.
   */
  private static List<Equation> merge(Term condition, List<Equation> first, List<Equation> second) {
    if (first.size() != second.size()) {
      throw new Misuse(
          Fault.UNBALANCED,
          "as the condition varies with time, each branch needs as many equations, but they have "
              + first.size()
              + " and "
              + second.size());
    }
    var merged = new ArrayList<Equation>();
    var unmatched = new ArrayList<Equation>();
    var rest = new ArrayList<>(second);
    for (Equation a : first) {
      int match =
          Iterables.indexOf(rest, b -> a.left() instanceof Symbol && a.left().equals(b.left()));
      if (match < 0) {
        unmatched.add(a);
      } else {
        merged.add(
            new Equation(
                a.left(),
                Terms.choose(condition, a.right(), rest.remove(match).right()),
                a.kind(),
                a.origin()));
      }
    }
    Streams.forEachPair(
        unmatched.stream(),
        rest.stream(),
        (a, b) -> {
          if (a.kind() != Equation.Kind.CONTINUOUS || b.kind() != Equation.Kind.CONTINUOUS) {
            throw new Misuse(
                Fault.EQUATION, "each branch must determine the same discrete variables");
          }
          merged.add(
              new Equation(
                  Terms.ZERO,
                  Terms.choose(condition, a.residual(), b.residual()),
                  a.kind(),
                  a.origin()));
        });
    return merged;
  }
}
