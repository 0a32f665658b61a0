package org.eix.modelica.compiler.internal.instance;

import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Texts;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.provisional.parse.Fault;
import org.eix.modelica.provisional.syntax.Variability;

/** Makes an equation of two scalars. */
public final class Equations {
  private Equations() {}

  /**
   * Outside a when-clause, both sides of an equation that is not Real must change only at events.
   */
  public static Equation of(Scalar left, Scalar right, Origin origin) {
    Type type = left.type().common(right.type());
    if (left.term() instanceof Term.Text && right.term() instanceof Term.Text) {
      throw Misuse.unsupported("equations between strings of which neither is a variable");
    }
    boolean continuous = type.equals(Type.REAL);
    if (!continuous
        && (left.variesMoreThan(Variability.DISCRETE)
            || right.variesMoreThan(Variability.DISCRETE))) {
      throw new Misuse(Fault.VARIABILITY, "a value of type " + type + " can change only at events");
    }
    return new Equation(
        Texts.held(right.term(), left.term()),
        Texts.held(left.term(), right.term()),
        continuous ? Equation.Kind.CONTINUOUS : Equation.Kind.DISCRETE,
        origin);
  }
}
