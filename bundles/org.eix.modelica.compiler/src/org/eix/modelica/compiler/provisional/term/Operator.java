package org.eix.modelica.compiler.provisional.term;

import java.util.List;

/**
 * The operations that terms are made of. Each but ADD, MULTIPLY and CALL is the method of its name
 * in {@link Elementary} or Math.
 */
public enum Operator {
  /** Of any number of operands. */
  ADD(
      x -> {
        double sum = 0;
        for (double operand : x) {
          sum += operand;
        }
        return sum;
      }),
  MULTIPLY(x -> x[0] * x[1]),
  DIVIDE(x -> Elementary.divide(x[0], x[1])),
  POW(x -> Elementary.pow(x[0], x[1])),
  SQRT(x -> Math.sqrt(x[0])),
  SIN(x -> Math.sin(x[0])),
  COS(x -> Math.cos(x[0])),
  TAN(x -> Math.tan(x[0])),
  ASIN(x -> Math.asin(x[0])),
  ACOS(x -> Math.acos(x[0])),
  ATAN(x -> Math.atan(x[0])),
  ATAN2(x -> Math.atan2(x[0], x[1])),
  SINH(x -> Math.sinh(x[0])),
  COSH(x -> Math.cosh(x[0])),
  TANH(x -> Math.tanh(x[0])),
  EXP(x -> Math.exp(x[0])),
  LOG(x -> Elementary.log(x[0])),
  LOG10(x -> Elementary.log10(x[0])),
  ABS(x -> Math.abs(x[0])),
  SIGNUM(x -> Math.signum(x[0])),
  FLOOR(x -> Math.floor(x[0])),
  MIN(x -> Math.min(x[0], x[1])),
  MAX(x -> Math.max(x[0], x[1])),
  LESS(x -> Elementary.less(x[0], x[1])),
  EQUAL(x -> Elementary.equal(x[0], x[1])),
  /** A condition, the value if it holds, and the value if not. */
  CHOOSE(x -> Elementary.choose(x[0], x[1], x[2])),
  /** Applies the operation's own {@link Computation}. */
  CALL(x -> Double.NaN);

  private final Computation computation;

  Operator(Computation computation) {
    this.computation = computation;
  }

  Computation computation() {
    return computation;
  }

  /** Applies it, and simplifies the result. */
  public Term of(Term... operands) {
    return Terms.apply(this, computation, List.of(operands));
  }
}
