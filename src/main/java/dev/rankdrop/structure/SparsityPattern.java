package dev.rankdrop.structure;

import java.util.Arrays;

/**
 * The positions of the entries of a sparse matrix, stored by rows. The entries of a row are
 * numbered from {@code start(row)} up to, but not including, {@code end(row)}.
 */
public final class SparsityPattern {
  private final int columnCount;
  private final int[] starts;
  private final int[] columns;

  SparsityPattern(int columnCount, int[] starts, int[] columns) {
    this.columnCount = columnCount;
    this.starts = starts;
    this.columns = columns;
  }

  /** The pattern whose row i has its entries in the distinct columns {@code rows[i]}. */
  public static SparsityPattern of(int columnCount, int[][] rows) {
    int[] starts = new int[rows.length + 1];
    IntList columns = new IntList();
    for (int row = 0; row < rows.length; row++) {
      for (int column : rows[row]) {
        if (column < 0 || column >= columnCount) {
          throw new IllegalArgumentException(
              "row " + row + " names column " + column + " of " + columnCount);
        }
        columns.add(column);
      }
      starts[row + 1] = columns.size();
    }
    return new SparsityPattern(columnCount, starts, columns.toArray());
  }

  public int rowCount() {
    return starts.length - 1;
  }

  public int columnCount() {
    return columnCount;
  }

  public int entryCount() {
    return columns.length;
  }

  public int start(int row) {
    return starts[row];
  }

  public int end(int row) {
    return starts[row + 1];
  }

  public int column(int entry) {
    return columns[entry];
  }

  /** The columns in which a row has entries. */
  public int[] columnsOf(int row) {
    return Arrays.copyOfRange(columns, start(row), end(row));
  }

  /** The pattern with rows and columns exchanged. */
  public SparsityPattern transpose() {
    int[] columnStarts = new int[columnCount + 1];
    for (int column : columns) {
      columnStarts[column + 1]++;
    }
    for (int column = 0; column < columnCount; column++) {
      columnStarts[column + 1] += columnStarts[column];
    }
    int[] next = columnStarts.clone();
    int[] rows = new int[columns.length];
    for (int row = 0; row < rowCount(); row++) {
      for (int entry = start(row); entry < end(row); entry++) {
        rows[next[columns[entry]]++] = row;
      }
    }
    return new SparsityPattern(rowCount(), columnStarts, rows);
  }
}
