package org.eix.modelica.compiler.internal.table;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eix.modelica.compiler.internal.value.Misuse;
import org.eix.modelica.compiler.provisional.term.Differentiable;
import org.eix.modelica.compiler.provisional.term.Term;
import org.eix.modelica.compiler.provisional.term.Terms;
import org.eix.modelica.provisional.parse.Fault;

/** A table over one input, which is its first column. Of the others, some are chosen. */
public final class Curves {
  private final Axis axis;
  private final double[][] values;
  private final double[][] slopes;

  /** A derivative of one curve, as a function of the input. */
  private record Reading(Curves curves, int curve, int order) implements Differentiable {
    @Override
    public double apply(double... x) {
      return curves.blend(curve, curves.axis.weights(x[0], order));
    }

    @Override
    public Term partial(int index, List<Term> arguments) {
      return Terms.call(new Reading(curves, curve, order + 1), arguments);
    }

    @Override
    public DoubleStream knots(double low, double high) {
      return curves.axis.between(low, high);
    }
  }

  private Curves(
      double[][] rows,
      int[] columns,
      Smoothness smoothness,
      Extrapolation extrapolation,
      boolean mayJump) {
    if (rows.length == 0 || rows[0].length < 2) {
      throw new Misuse(Fault.SIZE, "it needs a row and two columns at least");
    }
    double[] points = column(rows, 1);
    axis = new Axis(points, smoothness, extrapolation);
    axis.requireOrder("first column", mayJump);
    values =
        IntStream.of(columns).mapToObj(column -> column(rows, column)).toArray(double[][]::new);
    slopes =
        Stream.of(values)
            .map(curve -> Slopes.of(smoothness, points, curve))
            .toArray(double[][]::new);
  }

  /** Takes columns that count from 1. */
  public static Curves of(
      double[][] rows, int[] columns, Smoothness smoothness, Extrapolation extrapolation) {
    return new Curves(rows, columns, smoothness, extrapolation, false);
  }

  /** The same for a first column of times, in which one that is repeated makes a jump. */
  public static Curves overTime(
      double[][] rows, int[] columns, Smoothness smoothness, Extrapolation extrapolation) {
    return new Curves(rows, columns, smoothness, extrapolation, !smoothness.isSpline());
  }

  public Axis axis() {
    return axis;
  }

  /** The number of chosen columns. */
  public int size() {
    return values.length;
  }

  /** The value of a chosen column, which counts from 0. */
  public Term value(int curve, Term x) {
    if (curve < 0 || curve >= size()) {
      throw new Misuse(Fault.SIZE, "it has no chosen column " + (curve + 1));
    }
    return Terms.call(new Reading(this, curve, 0), List.of(x));
  }

  double blend(int curve, Weights weights) {
    return weights.blend(values[curve], slopes[curve]);
  }

  private static double[] column(double[][] rows, int number) {
    if (number < 1 || number > rows[0].length) {
      throw new Misuse(Fault.SIZE, "it has no column " + number);
    }
    return Stream.of(rows).mapToDouble(row -> row[number - 1]).toArray();
  }
}
