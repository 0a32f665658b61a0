package org.eix.modelica.internal.balance;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eix.modelica.internal.typing.Dimension;
import org.eix.modelica.internal.typing.Kinds;
import org.eix.modelica.internal.typing.NamePath;
import org.eix.modelica.internal.typing.Place;
import org.eix.modelica.internal.typing.Values;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.lookup.Deselections;
import org.eix.modelica.provisional.lookup.Member;
import org.eix.modelica.provisional.lookup.Scope;
import org.eix.modelica.provisional.parse.Diagnostics;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.Causality;
import org.eix.modelica.provisional.syntax.Colon;
import org.eix.modelica.provisional.syntax.Connect;
import org.eix.modelica.provisional.syntax.ConnectionKind;
import org.eix.modelica.provisional.syntax.Expression;
import org.eix.modelica.provisional.syntax.Reference;
import org.eix.modelica.provisional.syntax.Subscripts;

/** The connection sets that the connect equations of one class make (section 9.2). */
final class LocalConnections {
  private static final int MAX_ENDS = 1_000_000;

  private final Values values;
  private final Diagnostics diagnostics;
  private final Map<End, Group> groups = new HashMap<>();

  /**
   * A scalar variable of a connector.
   *
   * @param outside whether the connector is the class's own
   * @param source whether it gives a signal its value
   */
  private record End(String name, ConnectionKind connection, boolean outside, boolean source) {}

  private static final class Group {
    private final List<End> ends = new ArrayList<>();
    private Optional<End> source;

    Group(End end) {
      ends.add(end);
      source = Optional.of(end).filter(End::source);
    }
  }

  LocalConnections(Values values, Diagnostics diagnostics) {
    this.values = values;
    this.diagnostics = diagnostics;
  }

  /** May throw {@link Undecided}. */
  void add(Connect connect, Place place) {
    if (Deselections.remove(connect, place.scope())) {
      return;
    }
    NamePath left = Undecided.require(NamePath.of(connect.getLeft(), place.scope()));
    NamePath right = Undecided.require(NamePath.of(connect.getRight(), place.scope()));
    if (!exists(left) || !exists(right)) {
      return;
    }
    List<End> first = new Expansion(left, connect.getLeft(), place).ends();
    List<End> second = new Expansion(right, connect.getRight(), place).ends();
    if (first.size() != second.size()) {
      throw new Undecided();
    }
    Streams.forEachPair(first.stream(), second.stream(), (a, b) -> join(a, b, connect));
  }

  /** Without those that set a flow to zero because nothing is connected to it. */
  long equations() {
    return new HashSet<>(groups.values())
        .stream()
            .mapToLong(
                group ->
                    switch (group.ends.get(0).connection()) {
                      case FLOW -> 1;
                      case STREAM -> group.ends.stream().filter(End::outside).count();
                      case POTENTIAL -> group.ends.size() - 1;
                    })
            .sum();
  }

  /** How many flows of the components are connected. */
  long connectedInsideFlows() {
    return groups.keySet().stream()
        .filter(end -> !end.outside() && end.connection() == ConnectionKind.FLOW)
        .count();
  }

  private boolean exists(NamePath path) {
    return path.components().stream().allMatch(member -> Undecided.require(values.exists(member)));
  }

  private void join(End left, End right, Connect where) {
    Group a = groups.computeIfAbsent(left, Group::new);
    Group b = groups.computeIfAbsent(right, Group::new);
    if (a.equals(b)) {
      return;
    }
    if (a.source.isPresent() && b.source.isPresent()) {
      diagnostics.report(
          Rule.SIGNAL_SOURCES,
          where,
          "this joins two sources of one signal, "
              + a.source.get().name()
              + " and "
              + b.source.get().name());
    }
    Group larger = a.ends.size() < b.ends.size() ? b : a;
    Group smaller = larger.equals(a) ? b : a;
    larger.ends.addAll(smaller.ends);
    larger.source = larger.source.or(() -> smaller.source);
    smaller.ends.forEach(end -> groups.put(end, larger));
  }

  /** Lists the variables of one side of a connection, in an order that both sides share. */
  private final class Expansion {
    private final List<ComponentMember> path;
    private final Reference written;
    private final Place place;
    private final boolean outside;
    private final List<End> ends = new ArrayList<>();

    Expansion(NamePath path, Reference written, Place place) {
      if (path.isInBus() || !path.local() || path.components().size() != path.members().size()) {
        throw new Undecided();
      }
      this.path = path.components();
      this.written = written;
      this.place = place;
      outside = Kinds.isConnector(path.first());
    }

    List<End> ends() {
      visit(path.get(0), 0, "", Traits.PLAIN);
      return ends;
    }

    private void visit(ComponentMember member, int position, String prefix, Traits around) {
      Traits traits = around.of(member);
      Scope type = member.type().scope();
      if (traits.fixed() || !Undecided.require(values.exists(member))) {
        return;
      }
      if (member.isOuter()
          || Kinds.isExpandable(type)
          || type.member("equalityConstraint").isPresent()
          || position > path.size() + Variables.MAX_DEPTH) {
        throw new Undecided();
      }
      List<ComponentMember> parts = parts(member, position);
      for (List<Integer> index : indices(member, position)) {
        String name = prefix + member.name() + (index.isEmpty() ? "" : index);
        if (type.primitive().isPresent()) {
          ends.add(new End(name, traits.connection(), outside, isSource(traits)));
        }
        parts.forEach(part -> visit(part, position + 1, name + ".", traits));
        if (ends.size() + groups.size() > MAX_ENDS) {
          throw new Undecided();
        }
      }
    }

    private boolean isSource(Traits traits) {
      return outside
          ? traits.causality() == Causality.INPUT
              && !place.scope().mostDerived().hides(path.get(0).name())
          : traits.causality() == Causality.OUTPUT && !traits.isFlow();
    }

    private List<ComponentMember> parts(ComponentMember member, int position) {
      if (position + 1 < path.size()) {
        return List.of(path.get(position + 1));
      }
      return member.type().scope().primitive().isPresent()
          ? List.of()
          : Kinds.partsOf(member).stream().sorted(Comparator.comparing(Member::name)).toList();
    }

    private List<List<Integer>> indices(ComponentMember member, int position) {
      List<Dimension> shape = values.components().shape(member);
      if (Variables.elements(shape) > MAX_ENDS) {
        throw new Undecided();
      }
      Subscripts subscripts =
          position < path.size() ? written.getParts().get(position).getSubscripts() : null;
      List<Expression> items = subscripts == null ? List.of() : subscripts.getItems();
      var choices = new ArrayList<List<Integer>>();
      for (Dimension dimension : shape) {
        Expression item = choices.size() < items.size() ? items.get(choices.size()) : null;
        choices.add(selected(item, dimension));
      }
      return Lists.cartesianProduct(choices);
    }

    /** Takes null for a subscript that is left out. */
    private List<Integer> selected(Expression subscript, Dimension dimension) {
      int size = Undecided.require(dimension.size());
      if (subscript == null || subscript instanceof Colon) {
        return IntStream.rangeClosed(1, size).boxed().toList();
      }
      return Undecided.require(
              values
                  .numbers(subscript, place.subscripting(dimension))
                  .filter(all -> all.stream().allMatch(index -> index >= 1 && index <= size)))
          .stream()
          .map(Double::intValue)
          .toList();
    }
  }
}
