package org.eix.simulation.internal.solver;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The method of Levenberg and Marquardt, which also finds a solution where the Jacobian is
 * singular: one that lies near the guess. Its step d solves [I, J; J', -damping I] [r; d] = [-f;
 * 0], which keeps the matrix sparse.
 */
final class LeastSquares {
  private static final int MAX_ITERATIONS = 200;
  private static final double MIN_DAMPING = 1e-12;
  private static final double MAX_DAMPING = 1e8;

  /** The share of the tolerance that a scaled residual may have. */
  private static final double ACCURACY = 1e-3;

  private final CompiledSystem system;
  private final Scale scale;
  private final int size;
  private final int[][] pattern;
  private final double[][] jacobian;
  private final double[] weights;

  /** For each unknown, the rows that it is in. */
  private final List<List<Integer>> rowsOf = new ArrayList<>();

  private final SparseLu lu;

  LeastSquares(CompiledSystem system, Scale scale) {
    this.system = system;
    this.scale = scale;
    size = system.size();
    pattern = system.pattern();
    jacobian = Stream.of(pattern).map(row -> new double[row.length]).toArray(double[][]::new);
    weights = new double[size];
    IntStream.range(0, size).forEach(column -> rowsOf.add(new ArrayList<>()));
    int[][] both = new int[2 * size][];
    for (int row = 0; row < size; row++) {
      both[row] =
          IntStream.concat(
                  IntStream.of(pattern[row]).map(column -> size + column), IntStream.of(row))
              .toArray();
      for (int column : pattern[row]) {
        rowsOf.get(column).add(row);
      }
    }
    for (int column = 0; column < size; column++) {
      both[size + column] =
          Ints.concat(Ints.toArray(rowsOf.get(column)), new int[] {size + column});
    }
    lu = new SparseLu(both);
  }

  boolean solve(double[] y) {
    double damping = ACCURACY;
    for (int iteration = 0; iteration < MAX_ITERATIONS && damping < MAX_DAMPING; iteration++) {
      linearise(y);
      double before = residual();
      if (!(before > Math.max(1e-14, ACCURACY * scale.tolerance()))) {
        return !Double.isNaN(before);
      }
      double[] step = new double[2 * size];
      Arrays.setAll(step, row -> row < size ? -weights[row] * system.value(row) : 0);
      if (!lu.factor(matrix(damping))) {
        return false;
      }
      lu.solve(step);
      double[] trial = new double[size];
      Arrays.setAll(trial, i -> y[i] + step[size + i] * scale.magnitude(i, y[i]));
      system.evaluate(trial);
      if (residual() < before) {
        System.arraycopy(trial, 0, y, 0, size);
        damping = Math.max(MIN_DAMPING, damping / 10);
      } else {
        damping *= 10;
      }
    }
    return false;
  }

  /** Scales the columns by the sizes of the unknowns, and each row to a largest entry of 1. */
  private void linearise(double[] y) {
    system.evaluate(y);
    system.jacobian(jacobian);
    for (int row = 0; row < size; row++) {
      double[] entries = jacobian[row];
      int[] columns = pattern[row];
      Arrays.setAll(entries, i -> entries[i] * scale.magnitude(columns[i], y[columns[i]]));
      double largest = DoubleStream.of(entries).map(Math::abs).max().orElse(0);
      double weight = largest > 0 ? 1 / largest : 1;
      Arrays.setAll(entries, i -> entries[i] * weight);
      weights[row] = weight;
    }
  }

  private double residual() {
    return Math.sqrt(
        IntStream.range(0, size)
            .mapToDouble(row -> Math.pow(weights[row] * system.value(row), 2))
            .sum());
  }

  private double[][] matrix(double damping) {
    double[][] matrix = new double[2 * size][];
    for (int i = 0; i < size; i++) {
      int column = i;
      matrix[i] = Doubles.concat(jacobian[i], new double[] {1});
      matrix[size + i] =
          DoubleStream.concat(
                  rowsOf.get(i).stream()
                      .mapToDouble(row -> jacobian[row][Ints.indexOf(pattern[row], column)]),
                  DoubleStream.of(-damping))
              .toArray();
    }
    return matrix;
  }
}
