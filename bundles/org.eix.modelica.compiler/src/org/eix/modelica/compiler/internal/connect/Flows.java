package org.eix.modelica.compiler.internal.connect;

import java.util.function.Consumer;
import org.eix.modelica.compiler.internal.instance.Instance;
import org.eix.modelica.compiler.internal.instance.Overloads;
import org.eix.modelica.compiler.internal.instance.Part;
import org.eix.modelica.compiler.internal.instance.Terminal.Port;
import org.eix.modelica.compiler.internal.value.Array;
import org.eix.modelica.provisional.syntax.ConnectionKind;

/** Finds the flow variables and the stream variables in connectors. */
final class Flows {
  private Flows() {}

  /** Whether it is a flow that is summed by its own operators, and not field by field. */
  static boolean isWhole(Port port) {
    return port.part().connection() == ConnectionKind.FLOW && Overloads.applyTo(port.value());
  }

  /** Visits the primitive flows and streams in a connector, without those of expandable ones. */
  static void visit(Port connector, Consumer<Port> visitor) {
    if (connector.value() instanceof Array array) {
      array.items().forEach(item -> visit(new Port(connector.part(), item), visitor));
    } else if (connector.value() instanceof Instance instance && !isWhole(connector)) {
      for (Part part : instance.parts()) {
        if (!part.isOuter() && !part.isBound() && part.exists()) {
          visit(new Port(part, part.value()), visitor);
        }
      }
    } else if (connector.part().connection() != ConnectionKind.POTENTIAL) {
      visitor.accept(connector);
    }
  }
}
