package org.eix.modelica.compiler.internal.connect;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eix.modelica.compiler.internal.instance.Instance;
import org.eix.modelica.compiler.internal.instance.Terminal;
import org.eix.modelica.compiler.internal.instance.Terminal.Port;
import org.eix.modelica.compiler.internal.instance.Terminal.Signal;
import org.eix.modelica.compiler.internal.value.Array;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.term.Variable;
import org.eix.modelica.provisional.parse.Diagnostics;
import org.eix.modelica.provisional.parse.Rule;

/**
 * Needs the connections as they are written. Leaves links between their primitive elements: single
 * variables, overdetermined values, and flows that are operator records. On the way it fills the
 * expandable connectors, until those that are connected have the same elements.
 */
final class Linker {
  private final Buses buses;
  private final Diagnostics diagnostics;
  private final List<Link> links = new ArrayList<>();
  private final List<Cable> cables = new ArrayList<>();
  private final Multiset<Value> mentions = HashMultiset.create();

  /**
   * A link between two expandable connectors.
   *
   * @param carried the names and subscripts of the elements that it has linked so far
   */
  private record Cable(Link link, Set<String> carried) {}

  Linker(List<Wiring.Connection> connections, Buses buses, Diagnostics diagnostics) {
    this.buses = buses;
    this.diagnostics = diagnostics;
    for (Wiring.Connection written : connections) {
      attempt(
          written.origin(),
          () -> pair(written.left(), written.right(), (left, right) -> add(written, left, right)));
    }
    int known = -1;
    while (known < links.size() + cables.size()) {
      known = links.size() + cables.size();
      List.copyOf(cables).forEach(cable -> attempt(cable.link().origin(), () -> carry(cable)));
    }
  }

  List<Link> links() {
    return Collections.unmodifiableList(links);
  }

  /** How many connections name a connector. */
  int cardinality(Value connector) {
    return mentions.count(connector);
  }

  private void add(Wiring.Connection written, Port left, Port right) {
    Stream.of(left, right).flatMap(port -> port.value().elements()).forEach(mentions::add);
    split(new Link(left, written.leftOutside(), right, written.rightOutside(), written.origin()));
  }

  private void attempt(Origin origin, Runnable work) {
    Misuse.attempt(origin.node(), diagnostics, work);
  }

  /** Visits the pairs of components in two terminals. What is absent leaves a signal absent. */
  private void pair(Terminal first, Terminal second, BiConsumer<Port, Port> visitor) {
    if (first instanceof Terminal.Nothing || second instanceof Terminal.Nothing) {
      return;
    }
    Terminal left = buses.settle(first);
    Terminal right = buses.settle(second);
    if (left instanceof Terminal.Nothing || right instanceof Terminal.Nothing) {
      return;
    }
    if (left instanceof Signal open) {
      pair(buses.adapt(open, right), right, visitor);
    } else if (right instanceof Signal open) {
      pair(left, buses.adapt(open, left), visitor);
    } else if (left instanceof Port a && right instanceof Port b) {
      visitor.accept(a, b);
    } else {
      forEachItem(left, right, (a, b) -> pair(a, b, visitor));
    }
  }

  private static void forEachItem(
      Terminal left, Terminal right, BiConsumer<Terminal, Terminal> visitor) {
    if (!left.items().map(List::size).equals(right.items().map(List::size))) {
      throw new Misuse(
          Rule.CONNECTORS_MATCH, "this connects " + extent(left) + " to " + extent(right));
    }
    Streams.forEachPair(
        left.items().orElseThrow().stream(), right.items().orElseThrow().stream(), visitor);
  }

  private static String extent(Terminal terminal) {
    return terminal
        .items()
        .map(items -> "an array of " + items.size())
        .orElse("a single connector");
  }

  private void split(Link link) {
    Value left = link.left().value();
    Value right = link.right().value();
    if (link.left().part().isOverdetermined() && link.right().part().isOverdetermined()) {
      left.scalars().findAny().ifPresent(any -> links.add(link));
    } else if (left instanceof Array || right instanceof Array) {
      forEachItem(link.left(), link.right(), (a, b) -> split(link.between((Port) a, (Port) b)));
    } else if (left instanceof Instance a && right instanceof Instance b) {
      split(link, a, b);
    } else if (left instanceof Scalar a
        && right instanceof Scalar b
        && a.type().equals(b.type())
        && link.left().part().connection() == link.right().part().connection()) {
      join(link, a, b);
    } else {
      throw mismatch(left, right);
    }
  }

  private void split(Link link, Instance left, Instance right) {
    if (left.isExpandable() != right.isExpandable()) {
      throw new Misuse(
          Rule.EXPANDABLE_CONNECTOR,
          "an expandable connector can be connected only to another such one");
    }
    if (left.isExpandable()) {
      cables.add(new Cable(link, new HashSet<>()));
    } else if (!left.names().equals(right.names())) {
      throw mismatch(left, right);
    } else if (Flows.isWhole(link.left())) {
      links.add(link);
    } else {
      left.names()
          .forEach(
              name -> split(link.between(Port.of(left.part(name)), Port.of(right.part(name)))));
    }
  }

  private void join(Link link, Scalar left, Scalar right) {
    if (left.term() instanceof Variable && right.term() instanceof Variable) {
      links.add(link);
    } else if (!left.term().equals(right.term())) {
      throw new Misuse(
          Rule.CONNECTORS_MATCH, "the parameters of connected connectors must be equal");
    }
  }

  /** Links each element that is present at either end, and so makes it present at the other. */
  private void carry(Cable cable) {
    var left = (Instance) cable.link().left().value();
    var right = (Instance) cable.link().right().value();
    for (Signal signal : Iterables.concat(buses.signals(left), buses.signals(right))) {
      if (cable.carried().add(signal.name() + signal.index())) {
        Port known = buses.port(signal);
        split(cable.link().between(in(left, signal, known), in(right, signal, known)));
      }
    }
  }

  private Port in(Instance bus, Signal like, Port known) {
    Terminal found =
        buses.settle(new Signal(bus, like.name(), like.index(), List.of(), Optional.empty()));
    if ((found instanceof Signal open ? buses.adapt(open, known) : found) instanceof Port port) {
      return port;
    }
    throw new Misuse(Rule.EXPANDABLE_CONNECTOR, like + " is an array in " + bus.name());
  }

  private static Misuse mismatch(Value left, Value right) {
    return new Misuse(
        Rule.CONNECTORS_MATCH,
        left.describe() + " and " + right.describe() + " cannot be connected");
  }
}
