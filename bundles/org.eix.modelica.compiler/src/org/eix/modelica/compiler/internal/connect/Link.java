package org.eix.modelica.compiler.internal.connect;

import org.eix.modelica.compiler.internal.instance.Terminal.Port;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.compiler.provisional.flat.Origin;

/**
 * Two components that a connection joins.
 *
 * @param leftOutside whether the left one is in a connector of the class that connects it, and not
 *     in one of a component
 */
record Link(Port left, boolean leftOutside, Port right, boolean rightOutside, Origin origin) {
  /** A value in a connector as seen from within its class, or from the class around. */
  record End(Value value, boolean outside) {}

  End leftEnd() {
    return new End(left.value(), leftOutside);
  }

  End rightEnd() {
    return new End(right.value(), rightOutside);
  }

  /** The same connection's link between parts of these components. */
  Link between(Port first, Port second) {
    return new Link(first, leftOutside, second, rightOutside, origin);
  }
}
