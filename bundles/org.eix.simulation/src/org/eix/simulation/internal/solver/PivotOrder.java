package org.eix.simulation.internal.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Chooses pivots that keep a factorisation sparse and stable: the shortest column first, and in it
 * the shortest row among the large entries.
 */
final class PivotOrder {
  private static final double THRESHOLD = 0.01;

  private final List<Map<Integer, Double>> rows = new ArrayList<>();
  private final List<Set<Integer>> columns = new ArrayList<>();
  private final List<List<Integer>> eliminatedAt = new ArrayList<>();
  private final NavigableSet<Integer> open;
  private final List<Pivot> pivots = new ArrayList<>();

  /**
   * One step of the elimination.
   *
   * @param lower the earlier steps whose rows are subtracted from this one
   * @param upper the other columns that remain in its row
   */
  record Pivot(int row, int column, List<Integer> lower, List<Integer> upper) {}

  private PivotOrder(int[][] pattern, double[][] values) {
    IntStream.range(0, pattern.length).forEach(i -> columns.add(new LinkedHashSet<>()));
    for (int row = 0; row < pattern.length; row++) {
      rows.add(new LinkedHashMap<>());
      eliminatedAt.add(new ArrayList<>());
      for (int i = 0; i < pattern[row].length; i++) {
        rows.get(row).put(pattern[row][i], values[row][i]);
        columns.get(pattern[row][i]).add(row);
      }
    }
    open =
        new TreeSet<>(
            Comparator.<Integer>comparingInt(column -> columns.get(column).size())
                .thenComparingInt(column -> column));
    IntStream.range(0, pattern.length).forEach(open::add);
  }

  /** Takes the columns and values of each row. Leaves out the columns that have no pivot. */
  static List<Pivot> of(int[][] pattern, double[][] values) {
    var order = new PivotOrder(pattern, values);
    while (!order.open.isEmpty()) {
      int column = order.open.pollFirst();
      ToDoubleFunction<Integer> size = row -> Math.abs(order.rows.get(row).get(column));
      double largest = order.columns.get(column).stream().mapToDouble(size).max().orElse(0);
      if (!(largest > 0)) {
        order.columns.get(column).forEach(row -> order.rows.get(row).remove(column));
        continue;
      }
      order.eliminate(
          order.columns.get(column).stream()
              .filter(row -> size.applyAsDouble(row) >= THRESHOLD * largest)
              .min(
                  Comparator.<Integer>comparingInt(row -> order.rows.get(row).size())
                      .thenComparingDouble(row -> -size.applyAsDouble(row)))
              .orElseThrow(),
          column);
    }
    return order.pivots;
  }

  private void eliminate(int pivotRow, int column) {
    Map<Integer, Double> upper = rows.get(pivotRow);
    double pivot = upper.remove(column);
    upper.keySet().forEach(open::remove);
    upper.keySet().forEach(other -> columns.get(other).remove(pivotRow));
    columns.get(column).remove(pivotRow);
    for (int row : columns.get(column)) {
      double factor = rows.get(row).remove(column) / pivot;
      eliminatedAt.get(row).add(pivots.size());
      upper.forEach(
          (other, value) -> {
            rows.get(row).merge(other, -factor * value, PivotOrder::sum);
            columns.get(other).add(row);
          });
    }
    open.addAll(upper.keySet());
    pivots.add(
        new Pivot(pivotRow, column, eliminatedAt.get(pivotRow), List.copyOf(upper.keySet())));
  }

  /** What is left only by rounding is zero. */
  private static double sum(double a, double b) {
    return Math.abs(a + b) < SparseLu.CANCELLED * Math.abs(a) ? 0 : a + b;
  }
}
