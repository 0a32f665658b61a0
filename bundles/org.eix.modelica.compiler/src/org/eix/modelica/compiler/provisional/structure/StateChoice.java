package org.eix.modelica.compiler.provisional.structure;

import org.eix.common.Numbers;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.provisional.parse.ModelicaException;

/**
 * A choice among several possible states that holds only while a term keeps clear of zero.
 *
 * @param origin of the constraint
 */
public record StateChoice(Term pivot, Origin origin) {
  /** For when it holds no longer. */
  public ModelicaException refusal(double time) {
    return Misuse.unsupported(
            "states that must be chosen anew while it runs, as this constraint"
                + origin.in()
                + " needs at "
                + Numbers.brief(time)
                + " s")
        .at(origin.node());
  }
}
