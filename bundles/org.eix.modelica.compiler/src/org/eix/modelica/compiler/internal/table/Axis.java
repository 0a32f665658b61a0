package org.eix.modelica.compiler.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.eix.common.Numbers;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.internal.value.Texts;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.provisional.parse.Fault;

/**
 * The points along one input of a table. They cut it into pieces, each named by the number of
 * points before it: piece 0 and the last piece lie beyond the ends.
 */
public final class Axis {
  private final double[] points;
  private final Smoothness smoothness;
  private final Extrapolation extrapolation;

  Axis(double[] points, Smoothness smoothness, Extrapolation extrapolation) {
    this.points = points.clone();
    this.smoothness = smoothness;
    this.extrapolation = extrapolation;
  }

  public double first() {
    return points[0];
  }

  public double last() {
    return points[points.length - 1];
  }

  /** Whether it is an error to leave it. A single point stands for all places. */
  public boolean isBounded() {
    return extrapolation == Extrapolation.NOTHING && points.length > 1;
  }

  /** The condition that an input lies beyond the ends. */
  public Term excludes(Term x) {
    return Terms.or(Operator.LESS.of(x, Terms.of(first())), Operator.LESS.of(Terms.of(last()), x));
  }

  /** Says that an input lies beyond the ends. */
  public Term.Text complaint(Term x) {
    String range = Numbers.significant(first(), 9) + " to " + Numbers.significant(last(), 9);
    return Texts.of(
        Texts.worded(
            at -> "the table is read at " + Numbers.brief(at[0]) + ", but goes only from " + range,
            List.of(x)));
  }

  int size() {
    return points.length;
  }

  double point(int index) {
    return points[index];
  }

  public boolean repeats() {
    return extrapolation == Extrapolation.REPEAT && points.length > 1;
  }

  /** Whether a place lies on a straight line beyond an end. */
  boolean extrapolates(double x) {
    return extrapolation.isLine() && points.length > 1 && (x < first() || x > last());
  }

  boolean isStepped() {
    return smoothness == Smoothness.STEPS;
  }

  /** Rises evenly by one from each point to the next, and by less than one beyond an end. */
  double rank(double x) {
    double place = repeats() ? wrapped(x) : x;
    double laps = repeats() ? Math.rint((x - place) / (last() - first())) : 0;
    int piece = piece(place);
    int from = Math.max(0, piece - 1);
    double way = place - points[from];
    double width =
        piece > 0 && piece < size() ? points[piece] - points[from] : 1 + 2 * Math.abs(way);
    return laps * (size() - 1) + from + way / width;
  }

  /** Whether the whole part of a rank lies on a straight line beyond an end. */
  boolean isLine(double step) {
    return extrapolation.isLine() && size() > 1 && (step < 0 || step >= size() - 1);
  }

  /** Where the step of such a number begins. In a periodic table, the last point is no step's. */
  double start(double step, double x) {
    if (repeats()) {
      return wrapped(x) == last() ? last() : points[Math.floorMod((long) step, size() - 1)];
    }
    return points[(int) Math.max(0, step)];
  }

  Axis straightened() {
    return new Axis(points, Smoothness.LINES, extrapolation);
  }

  /**
   * Refuses points that fall, or that are repeated where they must not be.
   *
   * @param line names them in the message, such as "first column"
   */
  void requireOrder(String line, boolean mayRepeat) {
    for (int i = 1; i < points.length; i++) {
      if (points[i] < points[i - 1] || points[i] == points[i - 1] && !mayRepeat) {
        throw new Misuse(
            Fault.VALUE,
            "its "
                + line
                + (mayRepeat ? " must not fall" : " must rise")
                + ", but "
                + Numbers.significant(points[i], 9)
                + " follows "
                + Numbers.significant(points[i - 1], 9));
      }
    }
    if (repeats() && first() == last()) {
      throw new Misuse(Fault.VALUE, "it is periodic, but its first and last times are the same");
    }
  }

  /** A point belongs to the piece after it. */
  int piece(double x) {
    int low = 0;
    int high = points.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (points[middle] <= x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** For the derivative of some order at any place. The last point still has the table's slope. */
  Weights weights(double x, int order) {
    double place = repeats() ? wrapped(x) : x;
    boolean atEnd = place == last() && smoothness != Smoothness.STEPS;
    return weights(atEnd ? points.length - 1 : piece(place), place, order);
  }

  /** The same with the formula of a given piece, wherever the place lies. */
  Weights weights(int piece, double x, int order) {
    boolean beyond = piece == 0 || piece == points.length;
    int from = Math.max(0, piece - 1);
    int to = beyond ? Math.abs(from - 1) : piece;
    double base = Double.isNaN(x) ? x : power(x, 0, order);
    boolean level = beyond ? !extrapolation.isLine() : smoothness == Smoothness.STEPS;
    if (level || points.length == 1 || points[from] == points[to]) {
      return new Weights(from, from, base, 0, 0, 0);
    }
    double way = x - points[from];
    double width = points[to] - points[from];
    double linear = power(way, 1, order);
    if (!smoothness.isSpline()) {
      return new Weights(from, to, base, linear / width, 0, 0);
    }
    if (beyond) {
      return new Weights(from, from, base, 0, linear, 0);
    }
    // Hermite's cubic.
    double square = power(way, 2, order) / width;
    double cube = power(way, 3, order) / (width * width);
    return new Weights(
        from, to, base, (3 * square - 2 * cube) / width, linear - 2 * square + cube, cube - square);
  }

  /** Its points within a span. Of an axis that repeats, each comes at most once. */
  DoubleStream between(double low, double high) {
    double period = last() - first();
    return repeats()
        ? DoubleStream.of(points)
            .map(point -> point + period * Math.ceil((low - point) / period))
            .filter(point -> point <= high)
        : Arrays.stream(points, piece(low), piece(high));
  }

  /** The nearest place within the ends that lies a whole number of periods away. */
  private double wrapped(double x) {
    double period = last() - first();
    if (x > last()) {
      return Math.max(first(), Math.min(last(), x - period * Math.ceil((x - last()) / period)));
    }
    return x < first()
        ? Math.max(first(), Math.min(last(), x + period * Math.ceil((first() - x) / period)))
        : x;
  }

  /** The derivative of some order of a power of x. */
  private static double power(double x, int exponent, int order) {
    double value = order > exponent ? 0 : 1;
    for (int factor = exponent; factor > 0; factor--) {
      value *= exponent - factor < order ? factor : x;
    }
    return value;
  }
}
