package dev.rankdrop.structure;

import java.util.Arrays;

/**
 * A signature matrix Σ: for each equation and variable, the order of the highest derivative of the
 * variable on which the equation depends. Only the finite entries are stored.
 */
public final class Signature {
  /** Stands for −∞: the equation does not depend on the variable. */
  public static final int ABSENT = -1;

  private final SparsityPattern pattern;
  private final int[] orders;

  private Signature(SparsityPattern pattern, int[] orders) {
    this.pattern = pattern;
    this.orders = orders;
  }

  /** The signature with these dense rows, in which a negative number stands for −∞. */
  public static Signature ofRows(int[]... rows) {
    Builder builder = new Builder(rows.length == 0 ? 0 : rows[0].length);
    for (int[] row : rows) {
      for (int column = 0; column < row.length; column++) {
        if (row[column] >= 0) {
          builder.add(column, row[column]);
        }
      }
      builder.endRow();
    }
    return builder.build();
  }

  /** Where the finite entries are. */
  public SparsityPattern pattern() {
    return pattern;
  }

  /** The order at an entry of the pattern. */
  public int orderAt(int entry) {
    return orders[entry];
  }

  /** The order of a variable in an equation, or {@link #ABSENT}. */
  public int order(int equation, int variable) {
    for (int entry = pattern.start(equation); entry < pattern.end(equation); entry++) {
      if (pattern.column(entry) == variable) {
        return orders[entry];
      }
    }
    return ABSENT;
  }

  /** The least d that is valid for c: the highest order of each variable after differentiating. */
  public int[] highestOrders(int[] c) {
    int[] d = new int[pattern.columnCount()];
    for (int row = 0; row < c.length; row++) {
      for (int entry = pattern.start(row); entry < pattern.end(row); entry++) {
        int column = pattern.column(entry);
        d[column] = Math.max(d[column], orders[entry] + c[row]);
      }
    }
    return d;
  }

  /** The entries with σ = d − c, which are those of the system Jacobian. */
  SparsityPattern tightPattern(int[] c, int[] d) {
    int[] starts = new int[c.length + 1];
    IntList columns = new IntList();
    for (int row = 0; row < c.length; row++) {
      for (int entry = pattern.start(row); entry < pattern.end(row); entry++) {
        if (orders[entry] + c[row] == d[pattern.column(entry)]) {
          columns.add(pattern.column(entry));
        }
      }
      starts[row + 1] = columns.size();
    }
    return new SparsityPattern(d.length, starts, columns.toArray());
  }

  /** Collects a signature row by row. */
  public static final class Builder {
    private final int columnCount;
    private final IntList starts = new IntList();
    private final IntList columns = new IntList();
    private final IntList orders = new IntList();

    /** The current row, each entry with its column in the high half so that it sorts by column. */
    private long[] row = new long[16];

    private int rowLength;

    public Builder(int columnCount) {
      this.columnCount = columnCount;
      starts.add(0);
    }

    /** Adds an entry to the current row, which must not have one in this column yet. */
    public void add(int column, int order) {
      if (column < 0 || column >= columnCount || order < 0) {
        throw new IllegalArgumentException("no entry of order " + order + " in column " + column);
      }
      if (rowLength == row.length) {
        row = Arrays.copyOf(row, 2 * rowLength);
      }
      row[rowLength++] = ((long) column << Integer.SIZE) + order;
    }

    public void endRow() {
      Arrays.sort(row, 0, rowLength);
      for (int i = 0; i < rowLength; i++) {
        columns.add((int) (row[i] >> Integer.SIZE));
        orders.add((int) row[i]);
      }
      rowLength = 0;
      starts.add(columns.size());
    }

    public Signature build() {
      return new Signature(
          new SparsityPattern(columnCount, starts.toArray(), columns.toArray()), orders.toArray());
    }
  }
}
