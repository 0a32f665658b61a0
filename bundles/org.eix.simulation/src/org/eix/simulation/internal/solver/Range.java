package org.eix.simulation.internal.solver;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.eix.modelica.compiler.provisional.term.Computation;
import org.eix.modelica.compiler.provisional.term.Differentiable;
import org.eix.modelica.compiler.provisional.term.Operation;
import org.eix.modelica.compiler.provisional.term.Operator;

/**
 * Bounds for a term over a span of time, by interval arithmetic.
 *
 * @param jumps whether the term may be discontinuous in that span
 */
record Range(double low, double high, boolean jumps) {
  private static final Range UNKNOWN =
      new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true);
  private static final int SAMPLES = 7;

  /** The smallest that holds some numbers. */
  static Range of(double... values) {
    double low = values[0];
    double high = low;
    for (double value : values) {
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
    return Double.isNaN(low) ? UNKNOWN : new Range(low, high, false);
  }

  /** Of an operation, from those of its operands. */
  static Range of(Operation operation, Range... operands) {
    if (operation.operator() == Operator.CHOOSE) {
      Range condition = operands[0];
      return condition.isPoint()
          ? operands[condition.low == 0 ? 2 : 1]
          : of(operands[1].low, operands[1].high, operands[2].low, operands[2].high).jumping(true);
    }
    boolean jumps = false;
    for (Range operand : operands) {
      jumps |= operand.jumps;
    }
    return bounds(operation, operands).jumping(jumps);
  }

  Range plus(Range other) {
    return of(low + other.low, high + other.high);
  }

  Range times(Range other) {
    return corners((a, b) -> a * b, other);
  }

  /** By a share of its size. Truth values and other whole numbers are exact. */
  Range widened(double share) {
    return share == 0 || isPoint() && low == Math.rint(low)
        ? this
        : new Range(low - share * size(), high + share * size(), jumps);
  }

  /** The largest absolute value. */
  double size() {
    return Math.max(-low, high);
  }

  private static Range bounds(Operation operation, Range... operands) {
    Computation function = operation.computation();
    Range x = operands[0];
    Range y = operands[operands.length - 1];
    return switch (operation.operator()) {
      case ADD -> Stream.of(operands).reduce(Range::plus).orElseThrow();
      case MULTIPLY, MIN, MAX -> x.corners(function::apply, y);
      case DIVIDE -> y.holds(0) ? UNKNOWN : x.corners(function::apply, y);
      case POW -> x.corners(function::apply, y).with(x.holds(0), function.apply(0, y.low));
      case SQRT, ASIN, ACOS, ATAN, SINH, TANH, EXP, LOG, LOG10 -> x.ends(function);
      case ABS, COSH -> x.ends(function).with(x.holds(0), function.apply(0));
      case SIN -> x.wave(function, Math.PI / 2);
      case COS -> x.wave(function, 0);
      case TAN -> x.holdsAny(Math.PI / 2, Math.PI) ? UNKNOWN : x.ends(function);
      case SIGNUM, FLOOR -> x.ends(function).stepped();
      case LESS -> x.corners(function::apply, y).stepped();
      case EQUAL ->
          x.corners(function::apply, y).with(x.low <= y.high && y.low <= x.high, 1).stepped();
      case ATAN2 -> x.holds(0) && y.low <= 0 ? UNKNOWN : x.corners(function::apply, y);
      case CALL, CHOOSE -> sampled(function, operands);
    };
  }

  /** For a table or a history. Between its samples and knots, a curve may go a little further. */
  private static Range sampled(Computation function, Range... operands) {
    double[] values = new double[Stream.of(operands).allMatch(Range::isPoint) ? 1 : SAMPLES];
    double[] arguments = new double[operands.length];
    for (int sample = 0; sample < values.length; sample++) {
      double share = sample / (SAMPLES - 1.0);
      Arrays.setAll(arguments, i -> operands[i].low + share * (operands[i].high - operands[i].low));
      values[sample] = function.apply(arguments);
    }
    double[] atKnots =
        function instanceof Differentiable pieces && operands.length == 1
            ? pieces.knots(operands[0].low, operands[0].high).map(function::apply).toArray()
            : new double[0];
    return of(Doubles.concat(values, atKnots)).stepped();
  }

  private Range wave(Computation function, double crest) {
    return ends(function)
        .with(holdsAny(crest, 2 * Math.PI), 1)
        .with(holdsAny(crest + Math.PI, 2 * Math.PI), -1);
  }

  private Range ends(Computation function) {
    return of(function.apply(low), function.apply(high));
  }

  private Range corners(DoubleBinaryOperator function, Range other) {
    return of(
        function.applyAsDouble(low, other.low),
        function.applyAsDouble(low, other.high),
        function.applyAsDouble(high, other.low),
        function.applyAsDouble(high, other.high));
  }

  private Range with(boolean reached, double value) {
    return reached ? of(low, high, value).jumping(jumps) : this;
  }

  private Range stepped() {
    return jumping(!isPoint());
  }

  private Range jumping(boolean may) {
    return may && !jumps ? new Range(low, high, true) : this;
  }

  private boolean isPoint() {
    return low == high;
  }

  private boolean holds(double value) {
    return low <= value && value <= high;
  }

  private boolean holdsAny(double value, double period) {
    return Math.ceil((low - value) / period) <= Math.floor((high - value) / period);
  }
}
