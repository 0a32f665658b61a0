package org.eix.modelica.compiler.internal.connect;

import java.util.ArrayList;
import java.util.List;
import org.eix.modelica.compiler.internal.connect.Link.End;
import org.eix.modelica.compiler.internal.instance.Equations;
import org.eix.modelica.compiler.internal.instance.Evaluator;
import org.eix.modelica.compiler.internal.instance.Overloads;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.compiler.provisional.term.Variable;

/** Makes the equations of connection sets and of broken links (sections 9.2, 9.4.2 and 15.2). */
final class ConnectionEquations {
  private final Evaluator evaluator;
  private final StreamMixer streams;

  ConnectionEquations(Evaluator evaluator, StreamMixer streams) {
    this.evaluator = evaluator;
    this.streams = streams;
  }

  /** Takes one of the links that made the set. */
  List<Equation> of(List<End> set, Link link) {
    Origin origin = link.origin();
    return switch (link.left().part().connection()) {
      case POTENTIAL -> potentials(set, origin);
      case FLOW -> Flows.isWhole(link.left()) ? recordFlows(set, origin) : flows(set, origin);
      case STREAM ->
          set.stream()
              .filter(End::outside)
              .map(end -> real(end.value().scalar().term(), streams.mix(end), origin))
              .toList();
    };
  }

  List<Equation> ofBroken(Link link) {
    return evaluator
        .call(
            link.left().part().equalityConstraint().orElseThrow(),
            List.of(link.left().value(), link.right().value()),
            link.origin().node())
        .scalars()
        .map(residue -> real(residue.term(), Terms.ZERO, link.origin()))
        .toList();
  }

  private static List<Equation> potentials(List<End> set, Origin origin) {
    var first = (Variable) set.get(0).value().scalar().term();
    return set.stream()
        .skip(1)
        .map(end -> (Variable) end.value().scalar().term())
        .map(
            other ->
                new Equation(
                    first,
                    other,
                    first.is(Variable.Trait.DISCRETE) && other.is(Variable.Trait.DISCRETE)
                        ? Equation.Kind.DISCRETE
                        : Equation.Kind.CONTINUOUS,
                    origin))
        .toList();
  }

  private static List<Equation> flows(List<End> set, Origin origin) {
    List<Term> inward =
        set.stream()
            .map(end -> Terms.times(end.outside() ? -1 : 1, end.value().scalar().term()))
            .toList();
    return List.of(real(Terms.sum(inward), Terms.ZERO, origin));
  }

  /** The record needs all three operators, whichever of them this set uses. */
  private List<Equation> recordFlows(List<End> set, Origin origin) {
    var operators = new Overloads(evaluator, origin.node());
    Value zero = operators.zero(set.get(0).value());
    operators.sum(List.of(zero, operators.unary("-", zero)));
    Value sum =
        operators.sum(
            set.stream()
                .map(end -> operators.unary(end.outside() ? "-" : "+", end.value()))
                .toList());
    var equations = new ArrayList<Equation>();
    Value.pair(sum, zero, (left, right) -> equations.add(Equations.of(left, right, origin)));
    return equations;
  }

  private static Equation real(Term left, Term right, Origin origin) {
    return new Equation(left, right, Equation.Kind.CONTINUOUS, origin);
  }
}
