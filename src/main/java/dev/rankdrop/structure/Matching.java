package dev.rankdrop.structure;

import java.util.Arrays;

/** Pairs of a row and a column of a pattern, in which no row or column occurs twice. */
public final class Matching {
  /** The partner of a row or column that has none. */
  public static final int NONE = -1;

  private final int[] columnOfRow;
  private final int[] rowOfColumn;

  Matching(int rowCount, int columnCount) {
    columnOfRow = new int[rowCount];
    rowOfColumn = new int[columnCount];
    Arrays.fill(columnOfRow, NONE);
    Arrays.fill(rowOfColumn, NONE);
  }

  /** A matching of the greatest size. That size is the structural rank of the pattern. */
  public static Matching maximum(SparsityPattern pattern) {
    return new HopcroftKarp(pattern).match();
  }

  public int columnOf(int row) {
    return columnOfRow[row];
  }

  public int rowOf(int column) {
    return rowOfColumn[column];
  }

  /** Counts the pairs. */
  public int size() {
    int size = 0;
    for (int column : columnOfRow) {
      size += column == NONE ? 0 : 1;
    }
    return size;
  }

  /** Whether every row and every column has a partner. */
  public boolean isPerfect() {
    return columnOfRow.length == rowOfColumn.length && size() == columnOfRow.length;
  }

  void pair(int row, int column) {
    columnOfRow[row] = column;
    rowOfColumn[column] = row;
  }

  /** Flips the alternating path that a search followed from a free row to this free column. */
  void augment(int freeColumn, int[] reachedFromRow) {
    for (int column = freeColumn; column != NONE; ) {
      int row = reachedFromRow[column];
      int released = columnOfRow[row];
      pair(row, column);
      column = released;
    }
  }
}
