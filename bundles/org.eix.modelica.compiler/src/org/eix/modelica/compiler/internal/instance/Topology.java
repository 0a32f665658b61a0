package org.eix.modelica.compiler.internal.instance;

import java.util.Optional;
import org.eix.modelica.compiler.internal.value.Composite;
import org.eix.modelica.compiler.internal.value.Value;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Variable;

/** What expressions may ask about the connections of the whole model. */
public interface Topology {
  /**
   * What belongs to a stream variable.
   *
   * @param flow the flow into its connector
   * @param arriving its value if that flow is positive
   */
  record Carried(Term flow, Term arriving) {}

  /** The elements that connections have made present in an expandable connector. */
  Composite signals(Instance bus);

  /** How many connections name a connector. */
  int cardinality(Value connector);

  /** Empty if it is no stream variable. */
  Optional<Carried> carried(Variable stream);

  /** Whether an overdetermined value is the root of its spanning tree. */
  boolean isRoot(Value node);

  /** Whether it is nearer to that root than the other end of the branch that it starts. */
  boolean isRooted(Value node);
}
