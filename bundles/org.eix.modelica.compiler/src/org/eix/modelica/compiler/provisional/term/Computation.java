package org.eix.modelica.compiler.provisional.term;

import java.util.Optional;

/** A pure function of numbers. It gives NaN where it is not defined. */
@FunctionalInterface
public interface Computation {
  double apply(double... arguments);

  /** For a message: why it is not defined for some arguments, if it can tell. */
  default Optional<String> fault(double... arguments) {
    return Optional.empty();
  }
}
