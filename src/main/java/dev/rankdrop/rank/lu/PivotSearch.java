package dev.rankdrop.rank.lu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a sparse and stable order of elimination by carrying one out, after Markowitz: each step
 * takes the shortest row, and among its entries that are large enough the one in the shortest
 * column. The matrix is complex; a real one has zero imaginary parts.
 */
final class PivotSearch {
  /** A pivot is at least this share of the largest entry in its row. */
  private static final double THRESHOLD = 0.1;

  /** What is left of a row: its entries in the columns that are not yet eliminated. */
  private static final class Row {
    final int index;
    int[] columns;
    double[] real;
    double[] imaginary;
    int length;
    boolean eliminated;

    Row(int index, int[] columns, double[] real, double[] imaginary) {
      this.index = index;
      this.columns = columns;
      this.real = real;
      this.imaginary = imaginary;
      length = columns.length;
    }

    double magnitude(int at) {
      return Math.abs(real[at]) + Math.abs(imaginary[at]);
    }

    int append(int column) {
      if (length == columns.length) {
        columns = Arrays.copyOf(columns, 2 * length);
        real = Arrays.copyOf(real, 2 * length);
        imaginary = Arrays.copyOf(imaginary, 2 * length);
      }
      columns[length] = column;
      real[length] = 0;
      imaginary[length] = 0;
      return length++;
    }

    void remove(int at) {
      length--;
      columns[at] = columns[length];
      real[at] = real[length];
      imaginary[at] = imaginary[length];
    }
  }

  /** A row in the queue, which is out of date once the row has another length. */
  private record Candidate(int length, Row row) implements Comparable<Candidate> {
    @Override
    public int compareTo(Candidate other) {
      return length != other.length ? length - other.length : row.index - other.row.index;
    }
  }

  private final SquarePattern pattern;
  private final int size;
  private final PriorityQueue<Candidate> shortest = new PriorityQueue<>();
  private final List<List<Row>> rowsOfColumn = new ArrayList<>();
  private final int[] columnLengths;
  private final double[] columnScales;
  private final int[] placeInRow;

  private PivotSearch(SquarePattern pattern, double[] real, double[] imaginary) {
    this.pattern = pattern;
    size = pattern.size();
    columnLengths = new int[size];
    columnScales = new double[size];
    placeInRow = new int[size];
    Arrays.fill(placeInRow, -1);
    for (int j = 0; j < size; j++) {
      rowsOfColumn.add(new ArrayList<>());
    }
    for (int i = 0; i < size; i++) {
      int from = pattern.rowStarts()[i];
      int to = pattern.rowStarts()[i + 1];
      enter(
          new Row(
              i,
              Arrays.copyOfRange(pattern.columns(), from, to),
              Arrays.copyOfRange(real, from, to),
              Arrays.copyOfRange(imaginary, from, to)));
    }
    Arrays.setAll(columnScales, j -> 1 / columnScales[j]);
  }

  /** An order for the matrix, or null if it is singular or not finite. */
  static @Nullable PivotOrder find(SquarePattern pattern, double[] real, double[] imaginary) {
    return new PivotSearch(pattern, real, imaginary).eliminate();
  }

  private void enter(Row row) {
    shortest.add(new Candidate(row.length, row));
    double largest = 0;
    for (int at = 0; at < row.length; at++) {
      largest = Math.max(largest, row.magnitude(at));
    }
    for (int at = 0; at < row.length; at++) {
      int column = row.columns[at];
      rowsOfColumn.get(column).add(row);
      columnLengths[column]++;
      columnScales[column] = Math.max(columnScales[column], row.magnitude(at) / largest);
    }
  }

  private @Nullable PivotOrder eliminate() {
    int[] rows = new int[size];
    int[] columns = new int[size];
    for (int step = 0; step < size; step++) {
      Row row = shortestRow();
      int pivot = choosePivot(row);
      if (pivot < 0) {
        return null;
      }
      rows[step] = row.index;
      columns[step] = row.columns[pivot];
      row.eliminated = true;
      for (int at = 0; at < row.length; at++) {
        columnLengths[row.columns[at]]--;
      }
      for (Row other : rowsOfColumn.get(columns[step])) {
        if (!other.eliminated) {
          subtract(row, pivot, other);
          shortest.add(new Candidate(other.length, other));
        }
      }
    }
    return order(rows, columns);
  }

  private Row shortestRow() {
    Candidate candidate = shortest.remove();
    while (candidate.row().eliminated || candidate.length() != candidate.row().length) {
      candidate = shortest.remove();
    }
    return candidate.row();
  }

  private int choosePivot(Row row) {
    double largest = 0;
    for (int at = 0; at < row.length; at++) {
      largest = Math.max(largest, weight(row, at));
    }
    if (!(largest > 0 && Double.isFinite(largest))) {
      return -1;
    }
    int best = -1;
    for (int at = 0; at < row.length; at++) {
      if (weight(row, at) >= THRESHOLD * largest && (best < 0 || isBetter(row, at, best))) {
        best = at;
      }
    }
    return best;
  }

  private boolean isBetter(Row row, int at, int best) {
    int longer = columnLengths[row.columns[at]] - columnLengths[row.columns[best]];
    return longer < 0 || (longer == 0 && weight(row, at) > weight(row, best));
  }

  private double weight(Row row, int at) {
    return row.magnitude(at) * columnScales[row.columns[at]];
  }

  /** Clears the pivot's column in another row, and records the fill. */
  private void subtract(Row row, int pivot, Row other) {
    for (int at = 0; at < other.length; at++) {
      placeInRow[other.columns[at]] = at;
    }
    int cleared = placeInRow[row.columns[pivot]];
    double magnitude = row.magnitude(pivot);
    double a = row.real[pivot] / magnitude;
    double b = row.imaginary[pivot] / magnitude;
    double norm = (a * a + b * b) * magnitude;
    double real = (other.real[cleared] * a + other.imaginary[cleared] * b) / norm;
    double imaginary = (other.imaginary[cleared] * a - other.real[cleared] * b) / norm;
    for (int at = 0; at < row.length; at++) {
      int column = row.columns[at];
      int target = placeInRow[column];
      if (target < 0) {
        target = other.append(column);
        rowsOfColumn.get(column).add(other);
        columnLengths[column]++;
      }
      other.real[target] -= real * row.real[at] - imaginary * row.imaginary[at];
      other.imaginary[target] -= real * row.imaginary[at] + imaginary * row.real[at];
    }
    for (int at = 0; at < other.length; at++) {
      placeInRow[other.columns[at]] = -1;
    }
    other.remove(cleared);
  }

  private PivotOrder order(int[] rows, int[] columns) {
    int[] stepOfRow = inverse(rows);
    int[] stepOfColumn = inverse(columns);
    IntStream.Builder factorRows = IntStream.builder();
    IntStream.Builder factorColumns = IntStream.builder();
    for (int j = 0; j < size; j++) {
      for (Row row : rowsOfColumn.get(j)) {
        factorRows.add(stepOfRow[row.index]);
        factorColumns.add(stepOfColumn[j]);
      }
    }
    SquarePattern factors =
        SquarePattern.of(size, factorRows.build().toArray(), factorColumns.build().toArray());
    int[] places = new int[pattern.entryCount()];
    for (int i = 0; i < size; i++) {
      for (int e = pattern.rowStarts()[i]; e < pattern.rowStarts()[i + 1]; e++) {
        places[e] = factors.indexOf(stepOfRow[i], stepOfColumn[pattern.columns()[e]]);
      }
    }
    int[] diagonal = IntStream.range(0, size).map(step -> factors.indexOf(step, step)).toArray();
    double[] scales = Arrays.stream(columns).mapToDouble(j -> columnScales[j]).toArray();
    return new PivotOrder(rows, columns, factors, diagonal, places, scales);
  }

  private static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int i = 0; i < permutation.length; i++) {
      inverse[permutation[i]] = i;
    }
    return inverse;
  }
}
