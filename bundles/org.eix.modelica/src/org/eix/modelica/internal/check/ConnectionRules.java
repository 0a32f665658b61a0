package org.eix.modelica.internal.check;

import com.google.common.collect.Comparators;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.eix.modelica.internal.typing.BaseType;
import org.eix.modelica.internal.typing.Components;
import org.eix.modelica.internal.typing.Dimension;
import org.eix.modelica.internal.typing.Kinds;
import org.eix.modelica.internal.typing.NamePath;
import org.eix.modelica.internal.typing.Place;
import org.eix.modelica.internal.typing.References;
import org.eix.modelica.internal.typing.Typer;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Member;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.Causality;
import org.eix.modelica.provisional.syntax.Connect;
import org.eix.modelica.provisional.syntax.ConnectionKind;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.Variability;

/** Checks that a connect equation joins two connectors that match (sections 9.1 and 9.3). */
record ConnectionRules(Typer typer) {

  /** A part of a connector, with the prefixes that it has or takes from those around it. */
  private record Side(
      ComponentMember member, ConnectionKind connection, boolean causal, Variability variability) {
    static Side of(List<ComponentMember> path) {
      var side = new Side(path.get(0), ConnectionKind.POTENTIAL, false, Variability.CONTINUOUS);
      for (ComponentMember member : path) {
        side = side.part(member);
      }
      return side;
    }

    Side part(ComponentMember inner) {
      return new Side(
          inner,
          inner.connection() == ConnectionKind.POTENTIAL ? connection : inner.connection(),
          causal || inner.causality() != Causality.NONE,
          Comparators.max(variability, inner.variability()));
    }

    /** Discrete and continuous variables may be connected. */
    Variability fixedness() {
      return Comparators.max(variability, Variability.DISCRETE);
    }
  }

  void check(Connect connect, Place place) {
    References.Selected left = side(connect.getLeft(), place);
    References.Selected right = side(connect.getRight(), place);
    if (isOuter(left.path()) && isOuter(right.path())) {
      throw Rule.CONNECT_OUTERS.broken(
          connect, "two connectors of outer elements cannot be connected");
    }
    if (!left.path().complete() || !right.path().complete()) {
      return;
    }
    boolean inBus = left.path().isInBus() || right.path().isInBus();
    if (!inBus && !Dimension.fit(left.shape(), right.shape())) {
      typer
          .diagnostics()
          .report(
              Rule.CONNECT_DIMENSIONS,
              connect,
              "the two sides have the dimensions " + left.shape() + " and " + right.shape());
    }
    Optional<String> mismatch =
        mismatch(Side.of(left.path().components()), Side.of(right.path().components()), inBus, 0);
    if (mismatch.isPresent()) {
      throw Rule.CONNECTORS_MATCH.broken(
          connect,
          NamePath.text(connect.getLeft())
              + " and "
              + NamePath.text(connect.getRight())
              + " do not match: "
              + mismatch.get());
    }
  }

  private References.Selected side(Reference written, Place place) {
    String name = NamePath.text(written);
    References.Selected side =
        typer
            .references()
            .select(written, place)
            .filter(found -> found.path().local())
            .filter(found -> Kinds.isConnector(found.path().last()) || found.path().isInBus())
            .orElseThrow(() -> Rule.CONNECT_FORM.broken(written, name + " is not a connector"));
    List<Member> path = side.path().members();
    if (path.size() > 2
        && !Kinds.isConnector(path.get(1))
        && !Kinds.isExpandable(path.get(0).scope())) {
      throw Rule.CONNECT_FORM.broken(
          written,
          name
              + " lies too deep: only a class's own connectors and those of its components can be"
              + " connected");
    }
    if (side.subscripts().compareTo(Variability.PARAMETER) < 0) {
      throw Rule.CONNECT_SUBSCRIPT.broken(written, "a connector's subscript cannot vary with time");
    }
    return side;
  }

  private static boolean isOuter(NamePath path) {
    return path.components().stream().anyMatch(member -> member.isOuter() && !member.isInner());
  }

  private Optional<String> mismatch(Side a, Side b, boolean inBus, int depth) {
    Scope first = a.member().type().scope();
    Scope second = b.member().type().scope();
    if (Kinds.isExpandable(first) != Kinds.isExpandable(second)) {
      return Optional.of("only one of them is expandable");
    }
    if (Kinds.isExpandable(first)) {
      return Optional.empty();
    }
    if (first.primitive().isPresent() || second.primitive().isPresent()) {
      return variableMismatch(a, b, inBus);
    }
    var others = new LinkedHashMap<String, ComponentMember>();
    Kinds.partsOf(b.member()).forEach(component -> others.put(component.name(), component));
    Components components = typer.values().components();
    for (ComponentMember component : Kinds.partsOf(a.member())) {
      ComponentMember other = others.remove(component.name());
      if (other == null) {
        return Optional.of("only the first has " + component.name());
      }
      Optional<String> inner =
          Dimension.fit(components.shape(component), components.shape(other))
              ? mismatch(a.part(component), b.part(other), inBus, Kinds.below(component, depth))
              : Optional.of("the dimensions of " + component.name() + " differ");
      if (inner.isPresent()) {
        return inner;
      }
    }
    return others.keySet().stream().findFirst().map(name -> "only the second has " + name);
  }

  /** What is in an expandable connector takes its causality from the other side. */
  private static Optional<String> variableMismatch(Side a, Side b, boolean inBus) {
    BaseType first = BaseType.of(a.member());
    BaseType second = BaseType.of(b.member());
    String name = a.member().name();
    if (!first.accepts(second) || !second.accepts(first)) {
      return Optional.of("one has " + first + " where the other has " + second);
    }
    if (a.connection() != b.connection()) {
      return Optional.of(name + " is a flow or stream in only one of them");
    }
    if (a.causal() != b.causal() && !inBus) {
      return Optional.of(name + " is an input or output in only one of them");
    }
    return a.fixedness() == b.fixedness()
        ? Optional.empty()
        : Optional.of(name + " is a parameter or constant in only one of them");
  }
}
