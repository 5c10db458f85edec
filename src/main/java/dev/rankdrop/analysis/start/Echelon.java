package dev.rankdrop.analysis.start;

import dev.rankdrop.rank.SizedMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A sparse row echelon form that takes the columns strictly from left to right, so that the free
 * columns lie as far to the right as they can. Entries carry the size of their terms, which tells
 * the remainder of a cancellation from a small pivot.
 */
final class Echelon {
  /** An entry below this share of its terms is zero. A double root is known to half the digits. */
  private static final double NEGLIGIBLE = 1e-7;

  /** The same for what elimination leaves of entries that were not negligible. */
  private static final double CANCELLED = 1e-12;

  /** In a long row, fill that has faded to this share of the largest entry is dropped. */
  private static final double FADED = 1e-17;

  private static final int LONG_ROW = 32;

  /** A shorter row is preferred as long as its pivot has this share of the best one's weight. */
  private static final double PIVOT_THRESHOLD = 0.5;

  /**
   * The entries of a row by ascending column.
   *
   * @param norm the size that the row had at first; pivots are weighed against it, so that a row
   *     that grows in the elimination is used before it grows further
   */
  record Row(int[] columns, double[] values, double[] sizes, double norm) {
    double dot(double[] vector) {
      double sum = 0;
      for (int e = 0; e < columns.length; e++) {
        sum += values[e] * vector[columns[e]];
      }
      return sum;
    }

    Row cutTo(int count) {
      return new Row(
          Arrays.copyOf(columns, count),
          Arrays.copyOf(values, count),
          Arrays.copyOf(sizes, count),
          norm);
    }

    void addTo(double[] vector, double factor) {
      for (int e = 0; e < columns.length; e++) {
        vector[columns[e]] += factor * values[e];
      }
    }
  }

  /** For each column, the rows that begin there and have not been used as pivots. */
  private final List<List<Row>> waiting = new ArrayList<>();

  private final @Nullable Row[] pivotRows;
  private final double[] scales;

  /**
   * Eliminates a matrix.
   *
   * @param scales the natural size of each column's unknown
   */
  Echelon(SizedMatrix matrix, double[] scales) {

    this.scales = scales;
    pivotRows = new Row[matrix.columnCount()];
    for (int j = 0; j < pivotRows.length; j++) {
      waiting.add(new ArrayList<>(2));
    }
    for (int i = 0; i < matrix.rowCount(); i++) {
      int from = matrix.rowStarts()[i];
      int to = matrix.rowStarts()[i + 1];
      Row row =
          new Row(
              Arrays.copyOfRange(matrix.columns(), from, to),
              Arrays.copyOfRange(matrix.values(), from, to),
              Arrays.copyOfRange(matrix.sizes(), from, to),
              IntStream.range(from, to)
                  .mapToDouble(e -> matrix.sizes()[e] * scales[matrix.columns()[e]])
                  .max()
                  .orElse(0));
      enqueue(row, row.columns().length, NEGLIGIBLE);
    }
    for (int j = 0; j < pivotRows.length; j++) {
      eliminate(j);
    }
  }

  /** The columns of a range that have no pivot. */
  IntStream freeColumns(int from, int to) {
    return IntStream.range(from, to).filter(j -> pivotRows[j] == null);
  }

  /** The rows with their pivots from a column on; they have no entries before it. */
  List<Row> rowsFrom(int column) {
    List<Row> rows = new ArrayList<>();
    for (int j = column; j < pivotRows.length; j++) {
      if (pivotRows[j] != null) {
        rows.add(pivotRows[j]);
      }
    }
    return rows;
  }

  /** Overwrites the entries at the pivots, so that the vector lies in the null space. */
  void completeNullVector(double[] vector) {
    for (int j = pivotRows.length - 1; j >= 0; j--) {
      Row row = pivotRows[j];
      if (row != null) {
        vector[j] = 0;
        vector[j] = -row.dot(vector) / row.values()[0];
      }
    }
  }

  private void eliminate(int column) {
    List<Row> rows = waiting.set(column, List.of());
    if (rows.isEmpty()) {
      return;
    }
    double best = rows.stream().mapToDouble(Echelon::pivotWeight).max().orElse(0);
    Row pivot =
        rows.stream()
            .filter(row -> pivotWeight(row) >= PIVOT_THRESHOLD * best)
            .min(Comparator.comparingInt(row -> row.columns().length))
            .orElse(rows.get(0));
    pivotRows[column] = pivot;
    rows.remove(pivot);
    rows.forEach(row -> reduce(row, pivot));
  }

  private static double pivotWeight(Row row) {
    return Math.abs(row.values()[0]) / row.norm();
  }

  /** Merges a multiple of the pivot row into a row, so that its first entry goes. */
  private void reduce(Row row, Row pivot) {
    double factor = row.values()[0] / pivot.values()[0];
    int capacity = row.columns().length + pivot.columns().length;
    Row sum = new Row(new int[capacity], new double[capacity], new double[capacity], row.norm());
    int count = 0;
    for (int a = 1, b = 1; a < row.columns().length || b < pivot.columns().length; count++) {
      int column = Math.min(columnAt(row, a), columnAt(pivot, b));
      sum.columns()[count] = column;
      if (columnAt(row, a) == column) {
        sum.values()[count] = row.values()[a];
        sum.sizes()[count] = row.sizes()[a++];
      }
      if (columnAt(pivot, b) == column) {
        sum.values()[count] -= factor * pivot.values()[b];
        sum.sizes()[count] = Math.max(sum.sizes()[count], Math.abs(factor) * pivot.sizes()[b++]);
      }
    }
    enqueue(sum, count, CANCELLED);
  }

  private static int columnAt(Row row, int entry) {
    return entry < row.columns().length ? row.columns()[entry] : Integer.MAX_VALUE;
  }

  /** Files a row under its first column, without the entries that are noise. */
  private void enqueue(Row row, int count, double tolerance) {
    double faded = 0;
    for (int e = 0; count > LONG_ROW && e < count; e++) {
      faded = Math.max(faded, FADED * Math.abs(row.values()[e]) * scales[row.columns()[e]]);
    }
    int kept = 0;
    for (int e = 0; e < count; e++) {
      double magnitude = Math.abs(row.values()[e]);
      if (magnitude > tolerance * row.sizes()[e] && magnitude * scales[row.columns()[e]] >= faded) {
        row.columns()[kept] = row.columns()[e];
        row.values()[kept] = row.values()[e];
        row.sizes()[kept++] = row.sizes()[e];
      }
    }
    if (kept > 0) {
      waiting.get(row.columns()[0]).add(row.cutTo(kept));
    }
  }
}
