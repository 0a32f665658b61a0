package org.eix.modelica.compiler.internal.connect;

import java.util.List;
import java.util.OptionalInt;
import org.eix.modelica.compiler.internal.instance.Terminal;
import org.eix.modelica.compiler.internal.instance.Terminal.Port;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.compiler.provisional.flat.Origin;

/** All that a model's text says about connections, in the order of its instances. */
record Wiring(
    List<Connection> connections, List<Port> connectors, List<Root> roots, List<Branch> branches) {
  /** A connect equation in one instance and one pass of its loops. */
  record Connection(
      Terminal left, boolean leftOutside, Terminal right, boolean rightOutside, Origin origin) {}

  /**
   * A root of the connection graph.
   *
   * @param priority empty for a definite root; of potential ones, the lowest number wins
   */
  record Root(Value node, OptionalInt priority, Origin origin) {}

  /** An edge of that graph that cannot be broken. */
  record Branch(Value from, Value to, Origin origin) {}
}
