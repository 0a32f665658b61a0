package org.eix.modelica.compiler.internal.connect;

import java.util.stream.Stream;
import org.eix.modelica.compiler.internal.instance.Instance;
import org.eix.modelica.compiler.internal.instance.Overloads;
import org.eix.modelica.compiler.internal.instance.Terminal.Port;
import org.eix.modelica.provisional.syntax.ConnectionKind;

/** Finds the flow variables and the stream variables in connectors. */
final class Flows {
  private Flows() {}

  /** Whether it is a flow that is summed by its own operators, and not field by field. */
  static boolean isWhole(Port port) {
    return port.part().connection() == ConnectionKind.FLOW && Overloads.applyTo(port.value());
  }

  /** The primitive elements of one kind in a connector, without those of expandable ones. */
  static Stream<Port> in(Port connector, ConnectionKind kind) {
    return connector
        .value()
        .elements()
        .map(element -> new Port(connector.part(), element))
        .flatMap(
            port ->
                port.value() instanceof Instance instance && !isWhole(port)
                    ? instance.parts().stream()
                        .filter(part -> !part.isOuter() && !part.isBound() && part.exists())
                        .flatMap(part -> in(new Port(part, part.value()), kind))
                    : Stream.of(port).filter(leaf -> leaf.part().connection() == kind));
  }
}
