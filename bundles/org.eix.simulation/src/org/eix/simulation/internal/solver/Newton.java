package org.eix.simulation.internal.solver;

import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Solves x = base + weight * f(x, z), 0 = g(x, z). With a weight of zero, the states stay as they
 * are. The Jacobian is kept until convergence slows or an iterate crosses a kink, such as that of a
 * thermostat, where an old one would feign convergence.
 */
final class Newton {
  /** The share of the tolerance that the remaining error may have. */
  private static final double ACCURACY = 0.05;

  private static final double SLOW = 0.25;
  private static final int MAX_ITERATIONS = 10;
  private static final int MAX_DAMPED_ITERATIONS = 200;

  private final CompiledSystem system;
  private final Scale scale;
  private final SparseLu lu;
  private final double[][] jacobian;
  private final double[][] matrix;
  private final double[] update;
  private final BitSet branches = new BitSet();
  private boolean stale = true;
  private double factoredWeight = Double.NaN;

  Newton(CompiledSystem system, Scale scale) {
    this.system = system;
    this.scale = scale;
    lu = new SparseLu(system.pattern());
    jacobian =
        Stream.of(system.pattern()).map(row -> new double[row.length]).toArray(double[][]::new);
    matrix =
        Stream.of(system.pattern()).map(row -> new double[row.length]).toArray(double[][]::new);
    update = new double[system.size()];
  }

  /** Improves a good guess, and gives up early, as a shorter step will do better. */
  boolean solve(double[] y, double[] base, double weight) {
    double previous = Double.NaN;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      system.evaluate(y);
      boolean crossed = system.noteBranches(branches, weight == 0);
      stale |= crossed;
      double size = findUpdate(y, base, weight);
      if (!Double.isFinite(size)) {
        break;
      }
      move(y, y, 1);
      double rate = crossed ? Double.NaN : size / previous;
      if (size < ACCURACY || rate < SLOW && size * rate / (1 - rate) < ACCURACY) {
        return true;
      }
      stale = rate > SLOW;
      previous = size;
    }
    stale = true;
    return false;
  }

  /**
   * Finds the algebraic unknowns from any guess, shortening each update until it makes the next one
   * smaller.
   */
  boolean settle(double[] y) {
    double[] start = y.clone();
    if (solve(y, start, 0)) {
      return true;
    }
    System.arraycopy(start, 0, y, 0, y.length);
    for (int iteration = 0; iteration < MAX_DAMPED_ITERATIONS; iteration++) {
      system.evaluate(y);
      stale = true;
      double size = findUpdate(y, start, 0);
      if (size < ACCURACY) {
        move(y, y, 1);
        return true;
      }
      if (Double.isFinite(size)) {
        searchLine(y, start, size);
      } else if (iteration < 2) {
        // A guess of zero is often singular, as in x^2 = 2.
        IntStream.range(system.states(), y.length)
            .forEach(i -> y[i] += 1e-3 * (1 + i % 7) * scale.magnitude(i, y[i]));
      } else {
        break;
      }
    }
    return false;
  }

  /** Replaces a vector by its product with the inverse of the latest matrix. */
  void filter(double[] vector) {
    lu.solve(vector);
  }

  /**
   * The row that is furthest from holding at the latest evaluation, of those that are no
   * derivatives.
   */
  int worstConstraint() {
    return IntStream.range(Math.min(system.states(), system.size() - 1), system.size())
        .boxed()
        .max(Comparator.comparingDouble(row -> Math.abs(system.value(row))))
        .orElseThrow();
  }

  private void searchLine(double[] y, double[] base, double size) {
    double[] origin = y.clone();
    double[] direction = update.clone();
    for (double share = 1; share > 1e-9; share /= 2) {
      System.arraycopy(direction, 0, update, 0, y.length);
      move(y, origin, share);
      system.evaluate(y);
      if (Double.isFinite(findUpdate(y, base, 0)) && scale.norm(update, origin, y.length) < size) {
        return;
      }
    }
  }

  private void move(double[] y, double[] from, double share) {
    for (int i = 0; i < y.length; i++) {
      y[i] = from[i] + share * update[i];
    }
  }

  /** Returns its size in tolerances, which is NaN if there is none. */
  private double findUpdate(double[] y, double[] base, double weight) {
    if ((stale || weight != factoredWeight) && !factor(weight)) {
      return Double.NaN;
    }
    int states = system.states();
    for (int i = 0; i < y.length; i++) {
      update[i] = i < states ? base[i] + weight * system.value(i) - y[i] : -system.value(i);
    }
    lu.solve(update);
    return scale.norm(update, y, y.length);
  }

  private boolean factor(double weight) {
    if (stale) {
      system.jacobian(jacobian);
    }
    for (int row = 0; row < matrix.length; row++) {
      double factor = row < system.states() ? -weight : 1;
      for (int i = 0; i < matrix[row].length; i++) {
        matrix[row][i] = factor * jacobian[row][i];
      }
      if (row < system.states()) {
        matrix[row][0] += 1;
      }
    }
    factoredWeight = weight;
    stale = !lu.factor(matrix);
    return !stale;
  }
}
