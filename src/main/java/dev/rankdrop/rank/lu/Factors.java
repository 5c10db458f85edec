package dev.rankdrop.rank.lu;

import java.util.Arrays;

/** The numbers of a sparse LU factorisation in a fixed pivot order; nothing here allocates. */
final class Factors {
  /** A pivot order is kept until a pivot falls below this share of the largest entry in its row. */
  private static final double THRESHOLD = 1e-3;

  private final PivotOrder order;
  private final int size;
  private final int[] starts;
  private final int[] columns;
  private final int[] diagonal;
  private final int[] placeInRow;

  // The diagonal holds the reciprocals of the pivots.
  private final double[] re;
  private final double[] im;
  private final double[] workRe;
  private final double[] workIm;

  Factors(PivotOrder order) {
    this.order = order;
    size = order.factors().size();
    starts = order.factors().rowStarts();
    columns = order.factors().columns();
    diagonal = order.diagonal();
    placeInRow = new int[size];
    re = new double[columns.length];
    im = new double[columns.length];
    workRe = new double[size];
    workIm = new double[size];
  }

  /** Factors a real matrix; false if a pivot is too small. */
  boolean compute(double[] entries) {
    scatter(entries, re);
    double[] scales = order.columnScales();
    for (int k = 0; k < size; k++) {
      int pivot = diagonal[k];
      markRow(k);
      for (int p = starts[k]; p < pivot; p++) {
        int j = columns[p];
        double multiplier = re[p] * re[diagonal[j]];
        re[p] = multiplier;
        for (int q = diagonal[j] + 1; q < starts[j + 1]; q++) {
          re[placeInRow[columns[q]]] -= multiplier * re[q];
        }
      }
      double limit = Math.abs(re[pivot]) * scales[k] / THRESHOLD;
      boolean stable = limit > 0;
      for (int p = pivot + 1; p < starts[k + 1]; p++) {
        stable &= Math.abs(re[p]) * scales[columns[p]] <= limit;
      }
      if (!stable) {
        return false;
      }
      re[pivot] = 1 / re[pivot];
    }
    return true;
  }

  /** Factors a complex matrix; false if a pivot is too small. */
  boolean compute(double[] real, double[] imaginary) {
    scatter(real, re);
    scatter(imaginary, im);
    double[] scales = order.columnScales();
    for (int k = 0; k < size; k++) {
      int pivot = diagonal[k];
      markRow(k);
      for (int p = starts[k]; p < pivot; p++) {
        eliminateComplex(p);
      }
      double magnitude = Math.abs(re[pivot]) + Math.abs(im[pivot]);
      double limit = magnitude * scales[k] / THRESHOLD;
      boolean stable = limit > 0;
      for (int p = pivot + 1; p < starts[k + 1]; p++) {
        stable &= (Math.abs(re[p]) + Math.abs(im[p])) * scales[columns[p]] <= limit;
      }
      if (!stable) {
        return false;
      }
      double reciprocal = 1 / (re[pivot] * re[pivot] + im[pivot] * im[pivot]);
      re[pivot] *= reciprocal;
      im[pivot] *= -reciprocal;
    }
    return true;
  }

  private void eliminateComplex(int entry) {
    int j = columns[entry];
    int pivot = diagonal[j];
    double a = re[entry] * re[pivot] - im[entry] * im[pivot];
    double b = re[entry] * im[pivot] + im[entry] * re[pivot];
    re[entry] = a;
    im[entry] = b;
    for (int q = pivot + 1; q < starts[j + 1]; q++) {
      int target = placeInRow[columns[q]];
      re[target] -= a * re[q] - b * im[q];
      im[target] -= a * im[q] + b * re[q];
    }
  }

  private void scatter(double[] entries, double[] factors) {
    Arrays.fill(factors, 0);
    int[] places = order.places();
    for (int e = 0; e < places.length; e++) {
      factors[places[e]] = entries[e];
    }
  }

  private void markRow(int row) {
    for (int p = starts[row]; p < starts[row + 1]; p++) {
      placeInRow[columns[p]] = p;
    }
  }

  void solve(double[] vector) {
    for (int k = 0; k < size; k++) {
      double sum = vector[order.rows()[k]];
      for (int p = starts[k]; p < diagonal[k]; p++) {
        sum -= re[p] * workRe[columns[p]];
      }
      workRe[k] = sum;
    }
    for (int k = size - 1; k >= 0; k--) {
      double sum = workRe[k];
      for (int p = diagonal[k] + 1; p < starts[k + 1]; p++) {
        sum -= re[p] * workRe[columns[p]];
      }
      workRe[k] = sum * re[diagonal[k]];
      vector[order.columns()[k]] = workRe[k];
    }
  }

  void solve(double[] real, double[] imaginary) {
    for (int k = 0; k < size; k++) {
      double a = real[order.rows()[k]];
      double b = imaginary[order.rows()[k]];
      for (int p = starts[k]; p < diagonal[k]; p++) {
        int j = columns[p];
        a -= re[p] * workRe[j] - im[p] * workIm[j];
        b -= re[p] * workIm[j] + im[p] * workRe[j];
      }
      workRe[k] = a;
      workIm[k] = b;
    }
    for (int k = size - 1; k >= 0; k--) {
      int pivot = diagonal[k];
      double a = workRe[k];
      double b = workIm[k];
      for (int p = pivot + 1; p < starts[k + 1]; p++) {
        int j = columns[p];
        a -= re[p] * workRe[j] - im[p] * workIm[j];
        b -= re[p] * workIm[j] + im[p] * workRe[j];
      }
      workRe[k] = a * re[pivot] - b * im[pivot];
      workIm[k] = a * im[pivot] + b * re[pivot];
      real[order.columns()[k]] = workRe[k];
      imaginary[order.columns()[k]] = workIm[k];
    }
  }
}
