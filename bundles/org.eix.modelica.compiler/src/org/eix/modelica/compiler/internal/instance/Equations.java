package org.eix.modelica.compiler.internal.instance;

import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Scalar;
import org.eix.modelica.compiler.internal.value.Texts;
import org.eix.modelica.compiler.internal.value.Type;
import org.eix.modelica.compiler.provisional.flat.Equation;
import org.eix.modelica.compiler.provisional.flat.Origin;
import org.eix.modelica.compiler.provisional.term.Term;

/** Makes an equation of two scalars. */
public final class Equations {
  private Equations() {}

  /** One that is not Real determines a discrete variable. */
  public static Equation of(Scalar left, Scalar right, Origin origin) {
    Type type = left.type().common(right.type());
    if (left.term() instanceof Term.Text && right.term() instanceof Term.Text) {
      throw Misuse.unsupported("equations between strings of which neither is a variable");
    }
    return new Equation(
        Texts.held(right.term(), left.term()),
        Texts.held(left.term(), right.term()),
        type.equals(Type.REAL) ? Equation.Kind.CONTINUOUS : Equation.Kind.DISCRETE,
        origin);
  }
}
