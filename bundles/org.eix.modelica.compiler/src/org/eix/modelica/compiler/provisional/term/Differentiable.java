package org.eix.modelica.compiler.provisional.term;

import java.util.List;
import java.util.stream.DoubleStream;

/** A computation that knows its own derivatives, and so needs no difference quotient. */
public interface Differentiable extends Computation {
  /** With respect to one argument, which counts from 0. */
  Term partial(int index, List<Term> arguments);

  /** For one with a single argument: the places in a span at which its pieces meet. */
  default DoubleStream knots(double low, double high) {
    return DoubleStream.empty();
  }
}
