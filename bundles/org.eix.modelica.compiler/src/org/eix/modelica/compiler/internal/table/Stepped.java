package org.eix.modelica.compiler.internal.table;

import java.util.List;
import org.eix.modelica.compiler.provisional.term.Computation;
import org.eix.modelica.compiler.provisional.term.Differentiable;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;

/** A function that changes only in steps. */
record Stepped(Computation function) implements Differentiable {
  static Term of(Computation function, Term... arguments) {
    return Terms.call(new Stepped(function), List.of(arguments));
  }

  @Override
  public double apply(double... arguments) {
    return function.apply(arguments);
  }

  @Override
  public Term partial(int index, List<Term> arguments) {
    return Terms.ZERO;
  }
}
