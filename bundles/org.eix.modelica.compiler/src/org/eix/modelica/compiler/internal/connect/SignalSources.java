package org.eix.modelica.compiler.internal.connect;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eix.modelica.compiler.internal.instance.Terminal.Port;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.provisional.parse.Diagnostics;
import org.eix.modelica.provisional.parse.Rule;
import org.eix.modelica.provisional.syntax.Causality;

/**
 * Refuses a signal of an expandable connector that only inputs are connected to (section 9.1.3).
 * The usual cause is a misspelt name, which a count of equations would not point at.
 */
final class SignalSources {
  private SignalSources() {}

  static void check(List<Link> links, Buses buses, Diagnostics diagnostics) {
    Set<Value> signals =
        buses.elements().stream()
            .map(Port::value)
            .filter(Scalar.class::isInstance)
            .collect(Collectors.toSet());
    if (signals.isEmpty()) {
      return;
    }
    // A signal passes through an expandable connector, so its two sides are one.
    UnaryOperator<Link.End> through =
        end -> signals.contains(end.value()) ? new Link.End(end.value(), true) : end;
    var joined = new Partition<Link.End>();
    links.forEach(
        link -> joined.join(through.apply(link.leftEnd()), through.apply(link.rightEnd())));
    var settled = new HashSet<Link.End>();
    BiConsumer<Port, Link.End> mayFeed =
        (port, end) -> {
          if (!signals.contains(port.value())
              && (end.outside() || port.part().member().causality() != Causality.INPUT)) {
            settled.add(joined.head(end));
          }
        };
    for (Link link : links) {
      mayFeed.accept(link.left(), link.leftEnd());
      mayFeed.accept(link.right(), link.rightEnd());
    }
    for (Link link : links) {
      Stream.of(link.leftEnd(), link.rightEnd())
          .filter(end -> signals.contains(end.value()))
          .filter(end -> settled.add(joined.head(through.apply(end))))
          .forEach(
              end ->
                  diagnostics.report(
                      Rule.EXPANDABLE_CONNECTOR,
                      link.origin().node(),
                      "no output is connected to "
                          + end.value().scalar().term()
                          + ", so it has no value"));
    }
  }
}
