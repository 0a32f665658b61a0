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
  private static final int MAX_DAMPED_ITERATIONS = 100;

  /** By which factor an input of the Jacobian must change at an event to make it stale. */
  private static final double JUMP = 4;

  /**
   * By which shares of their sizes guesses are moved: one of zero is often singular, as in x^2 = 2.
   */
  private static final double[] SHIFTS = {0, 1e-3, -1e-3, 0.3, -0.3, 10, -10};

  /** The same for the point at which a Jacobian is taken, in place of a singular one. */
  private static final double NEARBY = 1e-5;

  private final CompiledSystem system;
  private final Scale scale;
  private final SparseLu lu;
  private final double[][] jacobian;
  private final double[][] matrix;
  private final double[] update;
  private final BitSet branches = new BitSet();
  private boolean stale = true;
  private boolean afterEvent;
  private double[] slopeInputs = {};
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

  /** To be called after an event, which may have changed the Jacobian. */
  void expectJump() {
    afterEvent = true;
  }

  /** Improves a good guess, and gives up early, as a shorter step will do better. */
  boolean solve(double[] y, double[] base, double weight) {
    stale = stale || afterEvent && hasJumped();
    afterEvent = false;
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
      // After an update larger than the unknowns themselves, their sizes give no measure of the
      // rate.
      boolean contracts = rate < SLOW && previous * scale.tolerance() < 1;
      if (size < ACCURACY || contracts && size * rate / (1 - rate) < ACCURACY) {
        return true;
      }
      stale = rate > SLOW;
      previous = size;
    }
    stale = true;
    return false;
  }

  /** Finds a solution from any guess, if it can. */
  boolean settle(double[] y, double[] base, double weight) {
    double[] guess = y.clone();
    if (solve(y, base, weight)) {
      return true;
    }
    for (double shift : SHIFTS) {
      System.arraycopy(shifted(guess, shift), 0, y, 0, y.length);
      if (descend(y, base, weight)) {
        return true;
      }
    }
    return false;
  }

  /** Those that the latest equations have left open, so that they kept their guesses. */
  IntStream open() {
    return lu.open();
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

  /** The unknown that the latest update has moved most. */
  int largestUpdate(double[] y) {
    return IntStream.range(0, y.length)
        .boxed()
        .max(Comparator.comparingDouble(i -> Math.abs(update[i]) / scale.magnitude(i, y[i])))
        .orElseThrow();
  }

  private boolean hasJumped() {
    double[] now = system.slopeInputs();
    for (int i = 0; i < now.length; i++) {
      double ratio = now[i] / slopeInputs[i];
      if (ratio > JUMP || ratio < 1 / JUMP) {
        return true;
      }
    }
    return false;
  }

  /** Shortens each update until it makes the next one smaller. */
  private boolean descend(double[] y, double[] base, double weight) {
    for (int iteration = 0; iteration < MAX_DAMPED_ITERATIONS; iteration++) {
      system.evaluate(y);
      stale = true;
      double size = findUpdate(y, base, weight);
      if (size < ACCURACY) {
        move(y, y, 1);
        return true;
      }
      if (!Double.isFinite(size) || !searchLine(y, base, weight, size)) {
        break;
      }
    }
    stale = true;
    return false;
  }

  /**
   * Each algebraic unknown moves by another amount, so that their differences are not zero either.
   */
  private double[] shifted(double[] y, double share) {
    double[] moved = y.clone();
    for (int i = system.states(); i < y.length; i++) {
      moved[i] += share * (1 + i * Math.E % 1) * scale.magnitude(i, y[i]);
    }
    return moved;
  }

  private boolean searchLine(double[] y, double[] base, double weight, double size) {
    double[] origin = y.clone();
    double[] direction = update.clone();
    for (double share = 1; share > 1e-12; share /= 2) {
      System.arraycopy(direction, 0, update, 0, y.length);
      move(y, origin, share);
      system.evaluate(y);
      if (Double.isFinite(findUpdate(y, base, weight))
          && scale.norm(update, origin, y.length) < size) {
        return true;
      }
    }
    return false;
  }

  private void move(double[] y, double[] from, double share) {
    for (int i = 0; i < y.length; i++) {
      y[i] = from[i] + share * update[i];
    }
  }

  /** Returns its size in tolerances, which is NaN if there is none. */
  private double findUpdate(double[] y, double[] base, double weight) {
    if ((stale || weight != factoredWeight) && !factor(weight) && !factorNearby(y, weight)) {
      return Double.NaN;
    }
    int states = system.states();
    for (int i = 0; i < y.length; i++) {
      update[i] = i < states ? base[i] + weight * system.value(i) - y[i] : -system.value(i);
    }
    lu.solve(update);
    return scale.norm(update, y, y.length);
  }

  /** If the matrix is singular there too, the equations may still be consistent. */
  private boolean factorNearby(double[] y, double weight) {
    system.evaluate(shifted(y, NEARBY));
    stale = !factor(weight) && !lu.complete(matrix);
    system.evaluate(y);
    return !stale;
  }

  private boolean factor(double weight) {
    if (stale) {
      system.jacobian(jacobian);
      slopeInputs = system.slopeInputs();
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
