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

  /** An entry below this fraction of its terms has no correct digit. */
  private static final double ROUNDING = 1e-15;

  /** An entry too blurred for a pivot may still equal the pivot, or exceed it by this factor. */
  private static final double MAX_GROWTH = 100;

  /** A row takes part in a dependence if it has at least this share of the largest weight. */
  private static final double INVOLVED = 1e-3;

  private final double[][] values;
  private final double[][] sizes;
  private final int[] rowOrigin;
  private final double[] rowNorm;
  private final int columnCount;

  /** For each row, its largest trusted entry and that entry's column; the arrays are sparse. */
  private final double[] candidates;

  private final int[] candidateColumns;

  /** The columns in which the current pivot's row has any terms. */
  private final int[] support;

  private int rank;

  /** Eliminates in place, until no trusted pivot is left or the limit is reached. */
  Elimination(double[][] values, double[][] sizes, int pivotLimit) {
    this.values = values;
    this.sizes = sizes;
    columnCount = values.length == 0 ? 0 : values[0].length;
    rowOrigin = new int[values.length];
    rowNorm = new double[values.length];
    candidates = new double[values.length];
    candidateColumns = new int[values.length];
    support = new int[columnCount];
    for (int i = 0; i < values.length; i++) {
      rowOrigin[i] = i;
      for (double size : sizes[i]) {
        rowNorm[i] = size <= rowNorm[i] ? rowNorm[i] : Math.max(rowNorm[i], size);
      }
      findCandidate(i, 0);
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
    for (double norm : rowNorm) {
      if (!Double.isFinite(norm)) {
        return false;
      }
    }
    return true;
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
    double smallest = rank == 0 ? 1 : pivotSize(0);
    for (int p = 1; p < rank; p++) {
      smallest = Math.min(smallest, pivotSize(p));
    }
    return Math.log(smallest);
  }

  /** The logarithm of the product of the kept singular values. */
  double logVolume() {
    double sum = 0;
    for (int p = 0; p < rank; p++) {
      sum += Math.log(pivotSize(p));
    }
    return sum + logVolume(leftNullSpace()) + logVolume(rightNullSpace());
  }

  /** The original row in which a pivot stands. */
  int pivotRow(int position) {
    return rowOrigin[position];
  }

  /** The original rows that combine to give the pivot at a position. */
  int[] rowsBehind(int last) {
    double[] weights = new double[last + 1];
    weights[last] = 1;
    subtractEarlierRows(weights, last);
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

  private void findCandidate(int row, int fromColumn) {
    double[] entries = values[row];
    double[] terms = sizes[row];
    double best = 0;
    for (int j = fromColumn; j < columnCount; j++) {
      double magnitude = Math.abs(entries[j]);
      if (magnitude > best && magnitude > TRUSTED * terms[j]) {
        best = magnitude;
        candidateColumns[row] = j;
      }
    }
    candidates[row] = best;
  }

  private boolean movePivotIntoPlace() {
    double best = 0;
    int row = -1;
    for (int i = rank; i < values.length; i++) {
      if (candidates[i] > best) {
        best = candidates[i];
        row = i;
      }
    }
    if (row < 0) {
      return false;
    }
    int column = candidateColumns[row];
    exchange(values, row, column);
    exchange(sizes, row, column);
    int origin = rowOrigin[row];
    rowOrigin[row] = rowOrigin[rank];
    rowOrigin[rank] = origin;
    candidates[row] = candidates[rank];
    candidateColumns[row] = candidateColumns[rank];
    // A row whose candidate stood in the pivot's column is about to be searched again.
    for (int i = rank + 1; i < values.length; i++) {
      candidateColumns[i] = candidateColumns[i] == rank ? column : candidateColumns[i];
    }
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
    int count = 0;
    for (int j = rank + 1; j < columnCount; j++) {
      if (pivotSizes[j] != 0) {
        pivotRow[j] = withoutNoise(pivotRow[j], pivotSizes[j], pivot);
        support[count++] = j;
      }
    }
    for (int i = rank + 1; i < values.length; i++) {
      double[] row = values[i];
      double[] rowSizes = sizes[i];
      if (rowSizes[rank] == 0) {
        continue;
      }
      row[rank] = withoutNoise(row[rank], rowSizes[rank], pivot);
      double factor = row[rank] / pivotRow[rank];
      double factorSize = Math.max(rowSizes[rank], Math.abs(factor) * pivotSizes[rank]) / pivot;
      for (int k = 0; k < count; k++) {
        int j = support[k];
        row[j] -= factor * pivotRow[j];
        double fromRow = Math.abs(factor) * pivotSizes[j];
        double fromFactor = factorSize * Math.abs(pivotRow[j]);
        double size = fromRow > fromFactor ? fromRow : fromFactor;
        rowSizes[j] = size > rowSizes[j] ? size : rowSizes[j];
      }
      findCandidate(i, rank + 1);
    }
  }

  /**
   * Beside a tiny pivot, the rounding error of a large term would pass for an entry and make the
   * volume jitter. What far exceeds the pivot was passed over as noise, too.
   */
  private static double withoutNoise(double entry, double size, double pivot) {
    return Math.abs(entry) > MAX_GROWTH * pivot || Math.abs(entry) <= ROUNDING * size ? 0 : entry;
  }

  /**
   * For each row without a pivot, the combination of it and the pivots' rows that vanishes. These
   * span the same volume as the lower factor with a unit diagonal, and are far fewer.
   */
  private double[][] leftNullSpace() {
    double[][] vectors = new double[values.length - rank][values.length];
    for (int k = 0; k < vectors.length; k++) {
      vectors[k][rank + k] = 1;
      subtractEarlierRows(vectors[k], rank + k);
    }
    return vectors;
  }

  /** Adds the weights with which the pivots' rows entered a row. */
  private void subtractEarlierRows(double[] weights, int last) {
    for (int i = last; i >= 0; i--) {
      if (weights[i] == 0) {
        continue;
      }
      weights[i] /= i < last ? values[i][i] : 1;
      double weight = weights[i];
      double[] row = values[i];
      for (int p = Math.min(i, rank) - 1; p >= 0; p--) {
        weights[p] -= weight * row[p];
      }
    }
  }

  /** The same for the columns and the upper factor. */
  private double[][] rightNullSpace() {
    double[][] solved = new double[rank][];
    double[][] vectors = new double[columnCount - rank][columnCount];
    for (int p = rank - 1; p >= 0 && vectors.length > 0; p--) {
      double[] row = values[p];
      double[] sums = Arrays.copyOfRange(row, rank, columnCount);
      for (int q = p + 1; q < rank; q++) {
        if (row[q] != 0) {
          subtractMultiple(sums, row[q], solved[q]);
        }
      }
      for (int k = 0; k < sums.length; k++) {
        sums[k] /= row[p];
        vectors[k][p] = -sums[k];
      }
      solved[p] = sums;
    }
    for (int k = 0; k < vectors.length; k++) {
      vectors[k][rank + k] = 1;
    }
    return vectors;
  }

  /** The logarithm of the volume that vectors span; it orthogonalises them in place. */
  private static double logVolume(double[][] vectors) {
    double sum = 0;
    for (int p = 0; p < vectors.length; p++) {
      double square = dot(vectors[p], vectors[p]);
      sum += Math.log(square) / 2;
      for (int q = p + 1; q < vectors.length; q++) {
        subtractMultiple(vectors[q], dot(vectors[p], vectors[q]) / square, vectors[p]);
      }
    }
    return sum;
  }

  private static void subtractMultiple(double[] from, double factor, double[] vector) {
    for (int j = 0; j < from.length; j++) {
      from[j] -= factor * vector[j];
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }
}
