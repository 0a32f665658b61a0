package org.eix.modelica.compiler.provisional.term;

import java.util.Optional;

/** A term whose value the simulation provides. */
public sealed interface Symbol extends Term
    permits Variable, Symbol.Derivative, Symbol.Previous, Symbol.Sample, Symbol.Signal {
  /** The variable that it is, or is the derivative or the earlier value of. */
  default Optional<Variable> subject() {
    if (this instanceof Derivative derivative) {
      return Optional.of(derivative.variable());
    }
    if (this instanceof Previous before) {
      return Optional.of(before.variable());
    }
    return this instanceof Variable variable ? Optional.of(variable) : Optional.empty();
  }

  /** Whether it may change between events. */
  default boolean isContinuous() {
    return this == Signal.TIME
        || this instanceof Derivative
        || this instanceof Variable variable && !variable.is(Variable.Trait.DISCRETE);
  }

  /** With respect to time. */
  record Derivative(Variable variable) implements Symbol {
    @Override
    public String toString() {
      return "der(" + variable + ")";
    }
  }

  /** The value before the present event. */
  record Previous(Variable variable) implements Symbol {
    @Override
    public String toString() {
      return "pre(" + variable + ")";
    }
  }

  /** True at the events that start at a time and recur. Its terms are parameters. */
  record Sample(Term start, Term interval) implements Symbol {}

  /** What the simulation tells of itself. */
  enum Signal implements Symbol {
    TIME,
    /** The time of the latest event. */
    EVENT_TIME,
    INITIAL,
    TERMINAL,
    /** The share of the simplified expressions in homotopy(), which falls to 0 at the start. */
    SIMPLIFIED
  }
}
