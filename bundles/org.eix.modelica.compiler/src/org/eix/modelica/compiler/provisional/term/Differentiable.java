package org.eix.modelica.compiler.provisional.term;

import java.util.List;

/** A computation that knows its own derivatives, and so needs no difference quotient. */
public interface Differentiable extends Computation {
  /** With respect to one argument, which counts from 0. */
  Term partial(int index, List<Term> arguments);
}
