package org.eix.modelica.internal.balance;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.EcoreUtil2;
import org.eix.common.provisional.Words;
import org.eix.modelica.internal.typing.Kinds;
import org.eix.modelica.internal.typing.NamePath;
import org.eix.modelica.internal.typing.Values;
import org.eix.modelica.provisional.lookup.Bodies;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Diagnostics;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.Call;
import org.eix.modelica.provisional.syntax.Causality;
import org.eix.modelica.provisional.syntax.For;
import org.eix.modelica.provisional.syntax.If;
import org.eix.modelica.provisional.syntax.Reference;

/** The unknowns and the equations of one model or block, as section 4.7 counts them. */
final class LocalBalance {
  private final Scope scope;
  private final Values values;
  private final Variables variables;
  private final Diagnostics diagnostics;
  private final List<List<String>> needEquations = new ArrayList<>();
  private final Set<Scope> withOpenInputs = new HashSet<>();
  private long unknowns;
  private long equations;
  private boolean decided = true;

  /**
   * The binding of a connector's input is an equation beside the one that connects it, as the
   * standard library has it, or in its place, as the compliance suite has it. Either count will do.
   */
  private long ownBoundInputs;

  private long boundInputsOfParts;

  LocalBalance(Scope scope, Values values, Diagnostics diagnostics) {
    this.scope = scope;
    this.values = values;
    this.diagnostics = diagnostics;
    variables = new Variables(values);
  }

  /** Reports the faults that counting meets, and tells how the counts differ, if they do. */
  Optional<String> imbalance() {
    for (ComponentMember component : scope.components()) {
      decided &= Undecided.attempt(() -> count(component)).orElse(false);
    }
    var connections = new LocalConnections(values, diagnostics);
    Optional<Long> written = new EquationCount(values, connections, diagnostics).of(scope);
    if (!decided || written.isEmpty()) {
      return Optional.empty();
    }
    equations += written.get() + connections.equations() - connections.connectedInsideFlows();
    if (equations + ownBoundInputs >= unknowns && equations <= unknowns + boundInputsOfParts
        || equations < unknowns
            && withOpenInputs.stream().anyMatch(LocalBalance::looksAtItsConnections)) {
      return Optional.empty();
    }
    return Optional.of(
        Words.count(equations, "equation")
            + " for "
            + Words.count(unknowns, "unknown")
            + (equations < unknowns ? hint() : ""));
  }

  /** Returns whether the balance is still worth looking at. */
  private boolean count(ComponentMember component) {
    Scope type = component.type().scope();
    if (component.isOuter()) {
      return !component.isInner() && component.causality() != Causality.OUTPUT;
    }
    if (Kinds.isModelOrBlock(type)) {
      return countPart(component);
    }
    if (!Kinds.isData(type)) {
      return Kinds.isExternalObject(type);
    }
    List<Variables.Group> groups = variables.in(component);
    boolean isConnector = Kinds.isConnector(component);
    boolean isPublic = !scope.hides(component.name());
    long all = Variables.count(groups, any -> true);
    long given =
        Variables.count(groups, Traits::bound)
            + Variables.count(groups, traits -> isPublic && traits.isOpenInput())
            + Variables.count(groups, traits -> isConnector && traits.isFlow());
    ownBoundInputs +=
        Variables.count(groups, traits -> isConnector && isPublic && traits.isBoundInput());
    unknowns += all;
    equations += given;
    if (given == 0 && all > 0) {
      needEquations.add(List.of(component.name()));
    }
    // Outer connectors bring further connections to an inner one.
    return !isConnector || checkConnector(component, groups) && !component.isInner();
  }

  private boolean checkConnector(ComponentMember connector, List<Variables.Group> groups) {
    long flows = Variables.count(groups, Traits::isFlow);
    long potentials =
        groups.stream()
            .filter(group -> group.traits().isPotential())
            .mapToLong(Variables.Group::independent)
            .sum();
    if (flows != potentials && !connector.type().isPartial()) {
      diagnostics.report(
          Rule.CONNECTOR_BALANCE,
          connector.node(),
          "the connector "
              + connector.name()
              + " has "
              + Words.count(flows, "flow")
              + " for "
              + Words.count(potentials, "potential")
              + "; a variable without a flow must be an input or an output");
      return false;
    }
    return groups.stream().allMatch(group -> group.count() == group.independent());
  }

  /** A component leaves its flows and its inputs open. A flow that stays open is zero. */
  private boolean countPart(ComponentMember part) {
    long instances = variables.instances(part);
    boolean complete = true;
    for (ComponentMember element : instances == 0 ? List.<ComponentMember>of() : openings(part)) {
      boolean isConnector = Kinds.isConnector(element);
      List<Variables.Group> groups = variables.in(element);
      long flows = instances * Variables.count(groups, Traits::isFlow);
      long inputs = instances * Variables.count(groups, Traits::isOpenInput);
      unknowns += flows + inputs;
      equations += flows;
      boundInputsOfParts +=
          instances * Variables.count(groups, traits -> isConnector && traits.isBoundInput());
      if (inputs > 0) {
        withOpenInputs.add(part.type().scope());
        needEquations.add(List.of(part.name(), element.name()));
      }
      if (inputs > 0 && !isConnector) {
        complete = false;
        diagnostics.report(
            Rule.INPUT_BINDING,
            part.node(),
            "the input "
                + element.name()
                + " of "
                + part.name()
                + " is no connector, so a modifier must give it a value");
      }
    }
    return complete;
  }

  /** Its public connectors and inputs. Its class tells which they are, with less work. */
  private static List<ComponentMember> openings(ComponentMember part) {
    Scope type = part.type().scope();
    return type.components().stream()
        .filter(element -> Kinds.isConnector(element) || element.causality() == Causality.INPUT)
        .filter(element -> !element.isOuter() && !type.hides(element.name()))
        .filter(element -> !Kinds.isExpandable(element.type().scope()))
        .map(element -> (ComponentMember) part.scope().member(element.name()).orElseThrow())
        .toList();
  }

  /** Such a class may give an input an equation of its own if nothing is connected to it. */
  private static boolean looksAtItsConnections(Scope part) {
    return part.withBases().stream()
        .flatMap(level -> Bodies.sections(level.definition()).stream())
        .flatMap(section -> section.getClauses().stream())
        .filter(clause -> clause instanceof If || clause instanceof For)
        .flatMap(clause -> EcoreUtil2.getAllContentsOfType(clause, Call.class).stream())
        .anyMatch(call -> "cardinality".equals(NamePath.text(call.getFunction())));
  }

  /** Names what no equation even mentions. */
  private String hint() {
    var mentioned = new HashSet<List<String>>();
    scope.withBases().stream()
        .flatMap(level -> Bodies.sections(level.definition()).stream())
        .filter(section -> !section.isInitial())
        .flatMap(section -> EcoreUtil2.getAllContentsOfType(section, Reference.class).stream())
        .map(Bodies::parts)
        .forEach(
            name -> {
              mentioned.add(name.subList(0, 1));
              mentioned.add(name.subList(0, Math.min(2, name.size())));
            });
    List<String> forgotten =
        needEquations.stream()
            .filter(name -> !mentioned.contains(name))
            .map(name -> String.join(".", name))
            .toList();
    return forgotten.isEmpty() ? "" : ": none is there for " + Words.list(forgotten);
  }
}
