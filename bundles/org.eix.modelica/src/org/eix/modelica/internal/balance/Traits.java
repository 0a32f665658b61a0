package org.eix.modelica.internal.balance;

import org.eix.modelica.internal.typing.Bound;
import org.eix.modelica.provisional.lookup.ComponentMember;
import org.eix.modelica.provisional.syntax.Causality;
import org.eix.modelica.provisional.syntax.ConnectionKind;
import org.eix.modelica.provisional.syntax.Variability;

/**
 * What a variable is, by its own declaration and by those of the records and connectors around it.
 *
 * @param fixed whether it is a parameter or a constant
 */
record Traits(ConnectionKind connection, Causality causality, boolean fixed, boolean bound) {
  static final Traits PLAIN = new Traits(ConnectionKind.POTENTIAL, Causality.NONE, false, false);

  Traits of(ComponentMember part) {
    return new Traits(
        connection == ConnectionKind.POTENTIAL ? part.connection() : connection,
        causality == Causality.NONE ? part.causality() : causality,
        fixed || part.variability().compareTo(Variability.PARAMETER) >= 0,
        bound || Bound.written(part).isPresent());
  }

  boolean isFlow() {
    return connection == ConnectionKind.FLOW;
  }

  boolean isPotential() {
    return connection == ConnectionKind.POTENTIAL && causality == Causality.NONE;
  }

  boolean isBoundInput() {
    return causality == Causality.INPUT && bound;
  }

  /** Whether whoever uses its class must give it a value. */
  boolean isOpenInput() {
    return causality == Causality.INPUT && !bound && !isFlow();
  }
}
