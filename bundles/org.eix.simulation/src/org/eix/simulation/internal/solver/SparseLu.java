package org.eix.simulation.internal.solver;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Solves sparse linear systems of one pattern. The pivots and the fill are worked out once and then
 * reused for as long as they stay stable, which makes a factorisation cost about as much as a few
 * solutions. EJML's sparse LU does neither that nor a fill-reducing ordering.
 */
final class SparseLu {
  /** The share of a number below which its difference from another is rounding. */
  static final double CANCELLED = 4e-15;

  private static final double MAX_MULTIPLIER = 1e6;

  private final int[][] pattern;
  private final double[] scales;
  private final double[] work;
  private int[] pivotRows = {};
  private int[] pivotColumns = {};
  private int[] stepOfColumn = {};

  /**
   * For each step, where its lower part starts in the factors, and then where its upper part does.
   */
  private int[] starts = {};

  private int[] steps = {};
  private double[] factors = {};
  private double[] inverses = {};

  /** In place of a singular matrix: one with a further entry for each column that has no pivot. */
  private Optional<SparseLu> completed = Optional.empty();

  private int[] open = {};

  /** Takes the columns of each row. */
  SparseLu(int[][] pattern) {
    this.pattern = pattern.clone();
    scales = new double[pattern.length];
    work = new double[pattern.length];
  }

  /** Takes the values of each row, and scales them. Says whether the matrix is regular. */
  boolean factor(double[][] values) {
    completed = Optional.empty();
    for (int row = 0; row < values.length; row++) {
      double largest = Double.MIN_NORMAL;
      for (double value : values[row]) {
        largest = Math.abs(value) > largest ? Math.abs(value) : largest;
      }
      scales[row] = 1 / largest;
      for (int i = 0; i < values[row].length; i++) {
        values[row][i] *= scales[row];
      }
    }
    return pivotRows.length == pattern.length && refactor(values)
        || analyse(values) && refactor(values);
  }

  /**
   * After a matrix has been found singular, takes its scaled values. If the equations are
   * consistent all the same, the solution then has zero for the unknowns that they leave open.
   */
  boolean complete(double[][] values) {
    List<PivotOrder.Pivot> pivots = PivotOrder.of(pattern, values);
    int[] spare = without(pivots.stream().mapToInt(PivotOrder.Pivot::row));
    open = without(pivots.stream().mapToInt(PivotOrder.Pivot::column));
    int[][] wider = pattern.clone();
    double[][] entries = Stream.of(values).map(double[]::clone).toArray(double[][]::new);
    for (int i = 0; i < spare.length; i++) {
      int row = spare[i];
      if (!Ints.contains(wider[row], open[i])) {
        wider[row] = Ints.concat(wider[row], new int[] {open[i]});
        entries[row] = Arrays.copyOf(entries[row], wider[row].length);
      }
      entries[row][Ints.indexOf(wider[row], open[i])] += 1;
    }
    completed = Optional.of(new SparseLu(wider)).filter(lu -> lu.factor(entries));
    return completed.isPresent();
  }

  /** The unknowns that the latest matrix has left open. */
  IntStream open() {
    return completed.isPresent() ? IntStream.of(open) : IntStream.empty();
  }

  private int[] without(IntStream taken) {
    var all = new BitSet();
    all.set(0, pattern.length);
    taken.forEach(all::clear);
    return all.stream().toArray();
  }

  /** Replaces a right-hand side by the solution. */
  void solve(double[] vector) {
    if (completed.isPresent()) {
      Arrays.setAll(vector, row -> scales[row] * vector[row]);
      completed.get().solve(vector);
      return;
    }
    for (int step = 0; step < work.length; step++) {
      work[step] =
          scales[pivotRows[step]] * vector[pivotRows[step]]
              - dot(starts[2 * step], starts[2 * step + 1]);
    }
    for (int step = work.length - 1; step >= 0; step--) {
      work[step] = (work[step] - dot(starts[2 * step + 1], starts[2 * step + 2])) * inverses[step];
      vector[pivotColumns[step]] = work[step];
    }
  }

  private double dot(int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += factors[i] * work[steps[i]];
    }
    return sum;
  }

  private boolean analyse(double[][] values) {
    List<PivotOrder.Pivot> pivots = PivotOrder.of(pattern, values);
    if (pivots.size() < pattern.length) {
      return false;
    }
    pivotRows = pivots.stream().mapToInt(PivotOrder.Pivot::row).toArray();
    pivotColumns = pivots.stream().mapToInt(PivotOrder.Pivot::column).toArray();
    stepOfColumn = new int[pattern.length];
    IntStream.range(0, pattern.length).forEach(step -> stepOfColumn[pivotColumns[step]] = step);
    starts = new int[2 * pattern.length + 1];
    var entries = new ArrayList<Integer>();
    for (int step = 0; step < pattern.length; step++) {
      entries.addAll(pivots.get(step).lower());
      starts[2 * step + 1] = entries.size();
      pivots.get(step).upper().forEach(column -> entries.add(stepOfColumn[column]));
      starts[2 * step + 2] = entries.size();
    }
    steps = Ints.toArray(entries);
    factors = new double[steps.length];
    inverses = new double[pattern.length];
    return true;
  }

  private boolean refactor(double[][] values) {
    Arrays.fill(work, 0);
    for (int step = 0; step < work.length; step++) {
      int[] columns = pattern[pivotRows[step]];
      double[] row = values[pivotRows[step]];
      for (int i = 0; i < columns.length; i++) {
        work[stepOfColumn[columns[i]]] = row[i];
      }
      if (!eliminate(step)) {
        return false;
      }
    }
    return true;
  }

  /** Turns the row in the work vector into a row of the factors, and clears it. */
  private boolean eliminate(int step) {
    double diagonal = work[step];
    for (int i = starts[2 * step]; i < starts[2 * step + 1]; i++) {
      int earlier = steps[i];
      double multiplier = work[earlier] * inverses[earlier];
      if (Math.abs(multiplier) > MAX_MULTIPLIER) {
        return false;
      }
      factors[i] = multiplier;
      work[earlier] = 0;
      for (int j = starts[2 * earlier + 1]; j < starts[2 * earlier + 2]; j++) {
        work[steps[j]] -= multiplier * factors[j];
      }
    }
    for (int i = starts[2 * step + 1]; i < starts[2 * step + 2]; i++) {
      factors[i] = work[steps[i]];
      work[steps[i]] = 0;
    }
    inverses[step] = 1 / work[step];
    work[step] = 0;
    return Double.isFinite(inverses[step]) && Math.abs(diagonal * inverses[step]) * CANCELLED < 1;
  }
}
