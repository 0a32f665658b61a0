package org.eix.modelica.compiler.provisional.flat;

import java.util.stream.Stream;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Variable;

/** What happens while, or at the events when, a condition holds. */
public sealed interface Action {
  Term condition();

  Origin origin();

  /** The numbers that it reads. */
  default Stream<Term> terms() {
    return this instanceof Reset reset
        ? Stream.of(condition(), reset.value())
        : Stream.of(condition());
  }

  /** An assertion that is broken. */
  record Complaint(Term condition, Term message, boolean fatal, Origin origin) implements Action {}

  /** The end of the simulation. */
  record Termination(Term condition, Term message, Origin origin) implements Action {}

  /** A new value for a state. */
  record Reset(Term condition, Variable state, Term value, Origin origin) implements Action {}
}
