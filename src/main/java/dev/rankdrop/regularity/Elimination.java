package dev.rankdrop.regularity;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Gaussian elimination with complete pivoting that carries the size of the terms of each entry.
 *
 * <p>An entry counts as zero when it is the remainder of a cancellation, however large it is, and
 * as nonzero otherwise, however small. Derivative arrays need that: one of order five holds fifth
 * powers of the model's time constants, which no scaling of rows and columns evens out. Unlike
 * singular values of an equilibrated matrix, the volume is also a smooth function of the entries.
 */
final class Elimination {
  /** An entry below this fraction of its terms is not trusted as a pivot. */
  private static final double TRUSTED = 1e-10;

  /** An entry below this fraction of its terms is explained by rounding. */
  private static final double NOISE = 1e-13;

  /** A row takes part in a dependence if it has at least this share of the largest weight. */
  private static final double INVOLVED = 1e-3;

  private final double[][] values;
  private final double[][] sizes;
  private final int[] rowOrigin;
  private final double[] rowNorm;
  private final int columnCount;
  private int rank;

  /** Eliminates in place, until no trusted pivot is left or the limit is reached. */
  Elimination(double[][] values, double[][] sizes, int pivotLimit) {
    this.values = values;
    this.sizes = sizes;
    columnCount = values.length == 0 ? 0 : values[0].length;
    rowOrigin = new int[values.length];
    rowNorm = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      rowOrigin[i] = i;
      for (double size : sizes[i]) {
        rowNorm[i] = Math.max(rowNorm[i], size);
      }
    }
    while (rank < pivotLimit && movePivotIntoPlace()) {
      eliminateBelowPivot();
      rank++;
    }
  }

  int rank() {
    return rank;
  }

  /** Whether every entry was a finite number. */
  boolean isFinite() {
    return Arrays.stream(rowNorm).allMatch(Double::isFinite);
  }

  /** Whether rounding explains all that is left, so that the rank is beyond doubt. */
  boolean isClear() {
    return isFinite() && largestRemainder() <= NOISE;
  }

  /** The largest entry that is left, as a fraction of its terms. */
  double largestRemainder() {
    double largest = 0;
    for (int i = rank; i < values.length; i++) {
      for (int j = rank; j < columnCount; j++) {
        if (values[i][j] != 0) {
          largest = Math.max(largest, Math.abs(values[i][j]) / sizes[i][j]);
        }
      }
    }
    return largest;
  }

  /** The logarithm of the smallest pivot, which follows the smallest kept singular value. */
  double logSmallestPivot() {
    return Math.log(IntStream.range(0, rank).mapToDouble(this::pivotSize).min().orElse(1));
  }

  /** The logarithm of the product of the kept singular values. */
  double logVolume() {
    double sum = 0;
    for (int p = 0; p < rank; p++) {
      sum += Math.log(pivotSize(p));
    }
    // A square triangular factor with a unit diagonal has volume one.
    if (rank < values.length) {
      sum += logVolume(unitFactor(true));
    }
    if (rank < columnCount) {
      sum += logVolume(unitFactor(false));
    }
    return sum;
  }

  /** The original row in which a pivot stands. */
  int pivotRow(int position) {
    return rowOrigin[position];
  }

  /** The original rows that combine to give the pivot at a position. */
  int[] rowsBehind(int last) {
    double[] weights = new double[last + 1];
    weights[last] = 1;
    for (int i = last; i > 0; i--) {
      for (int p = 0; p < i; p++) {
        weights[p] -= weights[i] * values[i][p] / values[p][p];
      }
    }
    Arrays.setAll(weights, i -> Math.abs(weights[i]) * rowNorm[rowOrigin[i]]);
    double largest = Arrays.stream(weights).max().orElse(0);
    return IntStream.rangeClosed(0, last)
        .filter(i -> weights[i] >= INVOLVED * largest)
        .map(i -> rowOrigin[i])
        .toArray();
  }

  double pivotSize(int position) {
    return Math.abs(values[position][position]);
  }

  private boolean movePivotIntoPlace() {
    double best = 0;
    int row = -1;
    int column = -1;
    for (int i = rank; i < values.length; i++) {
      for (int j = rank; j < columnCount; j++) {
        double magnitude = Math.abs(values[i][j]);
        if (magnitude > best && magnitude > TRUSTED * sizes[i][j]) {
          best = magnitude;
          row = i;
          column = j;
        }
      }
    }
    if (row < 0) {
      return false;
    }
    exchange(values, row, column);
    exchange(sizes, row, column);
    int origin = rowOrigin[row];
    rowOrigin[row] = rowOrigin[rank];
    rowOrigin[rank] = origin;
    return true;
  }

  private void exchange(double[][] matrix, int row, int column) {
    double[] pivotRow = matrix[row];
    matrix[row] = matrix[rank];
    matrix[rank] = pivotRow;
    for (double[] line : matrix) {
      double entry = line[column];
      line[column] = line[rank];
      line[rank] = entry;
    }
  }

  /** Leaves the pivot's column as it is, since it holds the lower factor. */
  private void eliminateBelowPivot() {
    double[] pivotRow = values[rank];
    double[] pivotSizes = sizes[rank];
    double pivot = pivotSize(rank);
    // Whatever exceeds the pivot was passed over as noise.
    for (int j = rank + 1; j < columnCount; j++) {
      pivotRow[j] = Math.abs(pivotRow[j]) > pivot ? 0 : pivotRow[j];
    }
    for (int i = rank + 1; i < values.length; i++) {
      double[] row = values[i];
      double[] rowSizes = sizes[i];
      if (rowSizes[rank] == 0) {
        continue;
      }
      row[rank] = Math.abs(row[rank]) > pivot ? 0 : row[rank];
      double factor = row[rank] / pivotRow[rank];
      double factorSize = Math.max(rowSizes[rank], Math.abs(factor) * pivotSizes[rank]) / pivot;
      for (int j = rank + 1; j < columnCount; j++) {
        row[j] -= factor * pivotRow[j];
        double fromRow = Math.abs(factor) * pivotSizes[j];
        double fromFactor = factorSize * Math.abs(pivotRow[j]);
        double size = fromRow > fromFactor ? fromRow : fromFactor;
        rowSizes[j] = size > rowSizes[j] ? size : rowSizes[j];
      }
    }
  }

  /** The columns of the lower factor or the rows of the upper, scaled to a unit diagonal. */
  private double[][] unitFactor(boolean lower) {
    double[][] vectors = new double[rank][lower ? values.length : columnCount];
    for (int p = 0; p < rank; p++) {
      for (int q = p; q < vectors[p].length; q++) {
        vectors[p][q] = (lower ? values[q][p] : values[p][q]) / values[p][p];
      }
    }
    return vectors;
  }

  /** Orthogonalises from the last vector back, which keeps the leading zeros of each. */
  private static double logVolume(double[][] vectors) {
    double sum = 0;
    for (int p = vectors.length - 1; p >= 0; p--) {
      double[] vector = vectors[p];
      double square = dot(vector, vector, p);
      sum += Math.log(square) / 2;
      for (int q = 0; q < p; q++) {
        double share = dot(vector, vectors[q], p) / square;
        for (int j = p; share != 0 && j < vector.length; j++) {
          vectors[q][j] -= share * vector[j];
        }
      }
    }
    return sum;
  }

  private static double dot(double[] a, double[] b, int from) {
    double sum = 0;
    for (int j = from; j < a.length; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }
}
