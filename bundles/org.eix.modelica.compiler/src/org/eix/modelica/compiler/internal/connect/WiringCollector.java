package org.eix.modelica.compiler.internal.connect;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.eix.common.provisional.Words;
import org.eix.modelica.compiler.internal.instance.Evaluator;
import org.eix.modelica.compiler.internal.instance.Instance;
import org.eix.modelica.compiler.internal.instance.Part;
import org.eix.modelica.compiler.internal.instance.Terminal.Port;
import org.eix.modelica.compiler.internal.instance.Terminals;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.lookup.Deselections;
import org.eix.modelica.provisional.parse.Diagnostics;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.Branch;
import org.eix.modelica.provisional.syntax.Call;
import org.eix.modelica.provisional.syntax.CallArgument;
import org.eix.modelica.provisional.syntax.Clause;
import org.eix.modelica.provisional.syntax.Connect;
import org.eix.modelica.provisional.syntax.Equality;
import org.eix.modelica.provisional.syntax.For;
import org.eix.modelica.provisional.syntax.If;
import org.eix.modelica.provisional.syntax.When;

/**
 * Needs an instance tree. Leaves its connectors, connections, roots and branches. It evaluates only
 * the loops and conditions that they stand in, so other equations may depend on the result.
 */
final class WiringCollector {
  private static final Set<String> GRAPH = Set.of("root", "potentialRoot", "branch");

  private final Diagnostics diagnostics;
  private final Wiring wiring =
      new Wiring(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

  private WiringCollector(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  static Wiring collect(Instance model, Diagnostics diagnostics) {
    var collector = new WiringCollector(diagnostics);
    collector.visit(model, false);
    model.forEachAddedInner(inner -> diagnostics.attempt(() -> collector.visit(inner, false)));
    return collector.wiring;
  }

  private void visit(Instance instance, boolean inConnector) {
    instance.parts().forEach(part -> diagnostics.attempt(() -> visit(part, inConnector)));
    instance.forEachSection(
        (section, evaluator) ->
            section
                .getClauses()
                .forEach(clause -> diagnostics.attempt(() -> collect(clause, evaluator))));
  }

  private void visit(Part part, boolean inConnector) {
    ConnectorRules.check(part, inConnector);
    if (part.isOuter() && part.exists()) {
      part.meant(); // An inner component that is missing is added, and has connections too.
    } else if (!part.isBound() && (part.isConnector() || !part.isPrimitive()) && part.exists()) {
      if (part.isConnector() && !inConnector) {
        wiring.connectors().add(new Port(part, part.value()));
      }
      part.value()
          .elements()
          .filter(Instance.class::isInstance)
          .forEach(element -> visit((Instance) element, inConnector || part.isConnector()));
    }
  }

  private void collect(Clause clause, Evaluator evaluator) {
    if (!wires(clause)) {
      return;
    }
    try {
      if (clause instanceof When || evaluator.timing() == Evaluator.Timing.INITIAL) {
        throw misplaced();
      } else if (clause instanceof For loop) {
        evaluator.passes(loop.getIterators()).forEach(pass -> collect(loop.getBody(), pass));
      } else if (clause instanceof If choice) {
        choose(choice, evaluator);
      } else if (clause instanceof Connect connect) {
        connect(connect, evaluator);
      } else {
        declare((Call) ((Equality) clause).getLeft(), evaluator);
      }
    } catch (Misuse misuse) {
      throw misuse.at(clause); // NOPMD - The message says all.
    }
  }

  private void collect(List<Clause> clauses, Evaluator evaluator) {
    clauses.forEach(clause -> collect(clause, evaluator));
  }

  private void choose(If choice, Evaluator evaluator) {
    List<Branch> branches = choice.getBranches();
    for (int i = 0; i < branches.size(); i++) {
      if (!wires(branches.subList(i, branches.size()), choice.getOtherwise())) {
        return;
      }
      Scalar condition = evaluator.condition(branches.get(i).getCondition());
      if (!condition.term().isConstant()) {
        throw misplaced();
      }
      if (!condition.term().is(0)) {
        collect(branches.get(i).getBody(), evaluator);
        return;
      }
    }
    collect(choice.getOtherwise(), evaluator);
  }

  private void connect(Connect connect, Evaluator evaluator) {
    if (Deselections.remove(connect, evaluator.scope())) {
      return;
    }
    var left = new Terminals(evaluator, connect.getLeft());
    var right = new Terminals(evaluator, connect.getRight());
    if (!left.isAbsent() && !right.isAbsent()) {

      wiring
          .connections()
          .add(
              new Wiring.Connection(
                  left.terminal(),
                  left.isOutside(),
                  right.terminal(),
                  right.isOutside(),
                  evaluator.origin(connect)));
    }
  }

  private void declare(Call call, Evaluator evaluator) {
    String operator = Iterables.getLast(Bodies.parts(call.getFunction()));
    List<CallArgument> arguments = call.getArguments();
    int least = "branch".equals(operator) ? 2 : 1;
    if (arguments.size() < least || arguments.size() > ("root".equals(operator) ? 1 : 2)) {
      throw new Misuse(Fault.ARGUMENTS, operator + " takes " + Words.count(least, "argument"));
    }
    Origin origin = evaluator.origin(call);
    Stream<Value> nodes = nodes(arguments.get(0), evaluator);
    if ("branch".equals(operator)) {
      Streams.forEachPair(
          nodes,
          nodes(arguments.get(1), evaluator),
          (from, to) -> wiring.branches().add(new Wiring.Branch(from, to, origin)));
      return;
    }
    OptionalInt priority =
        "root".equals(operator)
            ? OptionalInt.empty()
            : OptionalInt.of(
                arguments.size() == 1
                    ? 0
                    : evaluator.evaluate(arguments.get(1).getValue()).scalar().whole());
    nodes.forEach(node -> wiring.roots().add(new Wiring.Root(node, priority, origin)));
  }

  private static Stream<Value> nodes(CallArgument argument, Evaluator evaluator) {
    List<Port> ports = new Terminals(evaluator, argument.getValue()).ports().toList();
    if (ports.stream().anyMatch(port -> !port.part().isOverdetermined())) {
      throw new Misuse(
          Rule.CONNECTION_GRAPH, "a type or record with an equalityConstraint is needed here");
    }
    return ports.stream().map(Port::value).filter(node -> node.scalars().findAny().isPresent());
  }

  private static boolean wires(Clause clause) {
    if (clause instanceof For loop) {
      return wires(List.of(), loop.getBody());
    }
    if (clause instanceof If choice) {
      return wires(choice.getBranches(), choice.getOtherwise());
    }
    if (clause instanceof When when) {
      return wires(when.getBranches(), List.of());
    }
    return clause instanceof Connect
        || clause instanceof Equality equation
            && equation.getLeft() instanceof Call call
            && isOfGraph(Bodies.parts(call.getFunction()));
  }

  private static boolean wires(List<Branch> branches, List<Clause> more) {
    return Stream.concat(branches.stream().flatMap(b -> b.getBody().stream()), more.stream())
        .anyMatch(WiringCollector::wires);
  }

  private static boolean isOfGraph(List<String> name) {
    return name.size() == 2 && "Connections".equals(name.get(0)) && GRAPH.contains(name.get(1));
  }

  private static Misuse misplaced() {
    return new Misuse(
        Rule.CONNECT_PLACE,
        "a connection cannot be initial, or depend on a condition that varies with time");
  }
}
