package org.eix.modelica.compiler.provisional.term;

import java.util.List;

/**
 * A scalar expression. Terms share their operands, so a walk over them must remember what it has
 * seen.
 */
public sealed interface Term permits Term.Constant, Term.Text, Symbol, Operation {
  /** A number. It is NaN where a function's variable has no value yet. */
  record Constant(double value) implements Term {}

  /**
   * A string.
   *
   * @param holes the varying numbers that it is worded from
   */
  record Text(Wording wording, List<Term> holes) implements Term {
    public static Text of(String value) {
      return new Text(new Wording.Fixed(value), List.of());
    }

    /** What it says, once all that it is worded from are numbers. */
    public String value() {
      return wording.apply(holes.stream().mapToDouble(hole -> ((Constant) hole).value()).toArray());
    }
  }

  default List<Term> operands() {
    return List.of();
  }

  default boolean isConstant() {
    return this instanceof Constant || this instanceof Text text && text.holes().isEmpty();
  }

  default boolean is(double number) {
    return this instanceof Constant constant && constant.value() == number;
  }
}
