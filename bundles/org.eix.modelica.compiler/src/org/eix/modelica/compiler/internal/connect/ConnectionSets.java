package org.eix.modelica.compiler.internal.connect;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.eix.modelica.compiler.internal.connect.Link.End;
import org.eix.modelica.compiler.internal.instance.Terminal.Port;
import org.eix.modelica.compiler.provisional.flat.Origin;

/** Needs links between primitive elements. Leaves the connection sets (section 9.2). */
final class ConnectionSets {
  private final Partition<End> sets = new Partition<>();
  private final Map<End, Link> firstLinks = new HashMap<>();

  void join(Link link) {
    firstLinks.putIfAbsent(link.leftEnd(), link);
    firstLinks.putIfAbsent(link.rightEnd(), link);
    sets.join(link.leftEnd(), link.rightEnd());
  }

  /** Gives one side of a variable a set of its own, unless it is connected. */
  void include(Port port, boolean outside) {
    if (!sets.has(new End(port.value(), outside))) {
      Origin origin = new Origin(port.part().member().node(), port.part().name());
      join(new Link(port, outside, port, outside, origin));
    }
  }

  List<End> of(End end) {
    return sets.has(end) ? sets.of(end) : List.of(end);
  }

  /** Visits each set, with one of the links that made it. */
  void forEach(BiConsumer<List<End>, Link> visitor) {
    for (List<End> set : sets.all()) {
      visitor.accept(set, firstLinks.get(set.get(0)));
    }
  }
}
