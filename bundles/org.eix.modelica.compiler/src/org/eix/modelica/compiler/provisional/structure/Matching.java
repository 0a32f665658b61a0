package org.eix.modelica.compiler.provisional.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gives as many rows as possible a column of their own, by augmenting paths. */
public final class Matching {
  private final List<int[]> rows = new ArrayList<>();
  private final List<Integer> columnOfRow = new ArrayList<>();
  private final int[] rowOfColumn;
  private final int[] visitedBy;
  private int matched;

  public Matching(int columns) {
    rowOfColumn = new int[columns];
    visitedBy = new int[columns];
    Arrays.fill(rowOfColumn, -1);
    Arrays.fill(visitedBy, -1);
  }

  /**
   * Adds a row with the columns that it may have, and says whether it got one. A column that has a
   * row keeps one.
   */
  public boolean add(int... columns) {
    rows.add(columns.clone());
    columnOfRow.add(-1);
    boolean found = augment(rows.size() - 1, rows.size() - 1);
    matched += found ? 1 : 0;
    return found;
  }

  /** Whether each column has a row. */
  public boolean isComplete() {
    return matched == rowOfColumn.length;
  }

  /** The row of a column, or -1 for none. */
  public int row(int column) {
    return rowOfColumn[column];
  }

  /** The column of a row, or -1 for none. */
  public int column(int row) {
    return columnOfRow.get(row);
  }

  private boolean augment(int row, int search) {
    for (int column : rows.get(row)) {
      if (rowOfColumn[column] < 0) {
        return assign(row, column);
      }
    }
    for (int column : rows.get(row)) {
      if (visitedBy[column] != search) {
        visitedBy[column] = search;
        if (augment(rowOfColumn[column], search)) {
          return assign(row, column);
        }
      }
    }
    return false;
  }

  private boolean assign(int row, int column) {
    rowOfColumn[column] = row;
    columnOfRow.set(row, column);
    return true;
  }
}
