package org.eix.modelica.compiler.provisional.flat;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;

/** A scalar equation. */
public record Equation(Term left, Term right, Kind kind, Origin origin) {
  /** What an equation can determine. */
  public enum Kind {
    /** Any variable that varies between events, or its derivative. */
    CONTINUOUS,
    /** Any variable that does not. */
    DISCRETE,
    /** Only the discrete variable on its left. */
    ASSIGNMENT
  }

  /** Zero where the equation holds. */
  public Term residual() {
    return Terms.minus(left, right);
  }

  public Stream<Term> sides() {
    return Stream.of(left, right);
  }

  /** The same equation with a function applied to each side. */
  public Equation map(UnaryOperator<Term> function) {
    return new Equation(function.apply(left), function.apply(right), kind, origin);
  }
}
