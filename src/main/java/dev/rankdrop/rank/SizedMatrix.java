package dev.rankdrop.rank;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * A sparse matrix by rows that knows, beside each value, the size of the terms that made it up. A
 * value far below its size is what a cancellation left.
 */
public record SizedMatrix(
    int columnCount, int[] rowStarts, int[] columns, double[] values, double[] sizes) {

  private static final int LOGARITHMIC_SWEEPS = 60;
  private static final int NORM_SWEEPS = 40;

  /** Factors for the rows and the columns of a matrix. */
  public record Scaling(double[] rows, double[] columns) {}

  public int rowCount() {
    return rowStarts.length - 1;
  }

  public boolean isFinite() {
    return Arrays.stream(values).allMatch(Double::isFinite)
        && Arrays.stream(sizes).allMatch(Double::isFinite);
  }

  /**
   * The scaling that brings the sizes near one. A least-squares fit of their logarithms (Curtis and
   * Reid, "On the Automatic Scaling of Matrices for Gaussian Elimination") takes out the units;
   * sweeps on the norms then let the entries that matter decide.
   */
  public Scaling equilibration() {
    Scaling scaling = new Scaling(new double[rowCount()], new double[columnCount]);
    fitLogarithms(scaling);
    for (int sweep = 0; sweep < NORM_SWEEPS; sweep++) {
      normalise(scaling, false);
      normalise(scaling, true);
    }
    return scaling;
  }

  private void fitLogarithms(Scaling scaling) {
    double[] logarithms = Arrays.stream(sizes).map(Math::log).toArray();
    for (int sweep = 0; sweep < 2 * LOGARITHMIC_SWEEPS; sweep++) {
      boolean byRows = sweep % 2 == 0;
      double[] fitted = byRows ? scaling.rows() : scaling.columns();
      int[] counts = new int[fitted.length];
      Arrays.fill(fitted, 0);
      for (int i = 0; i < rowCount(); i++) {
        for (int e = rowStarts[i]; e < rowStarts[i + 1]; e++) {
          if (sizes[e] > 0) {
            int at = byRows ? i : columns[e];
            double other = byRows ? scaling.columns()[columns[e]] : scaling.rows()[i];
            fitted[at] += (-logarithms[e] - other - fitted[at]) / ++counts[at];
          }
        }
      }
    }
    Arrays.setAll(scaling.rows(), i -> Math.exp(scaling.rows()[i]));
    Arrays.setAll(scaling.columns(), j -> Math.exp(scaling.columns()[j]));
  }

  private void normalise(Scaling scaling, boolean byRows) {
    double[] factors = byRows ? scaling.rows() : scaling.columns();
    double[] sums = new double[factors.length];
    for (int i = 0; i < rowCount(); i++) {
      for (int e = rowStarts[i]; e < rowStarts[i + 1]; e++) {
        double size = scaling.rows()[i] * sizes[e] * scaling.columns()[columns[e]];
        sums[byRows ? i : columns[e]] += size * size;
      }
    }
    for (int k = 0; k < factors.length; k++) {
      factors[k] /= sums[k] > 0 ? Math.sqrt(sums[k]) : 1;
    }
  }

  public SizedMatrix equilibrated() {
    return scaled(equilibration());
  }

  public SizedMatrix scaled(Scaling scaling) {
    double[] scaledValues = new double[values.length];
    double[] scaledSizes = new double[values.length];
    for (int i = 0; i < rowCount(); i++) {
      for (int e = rowStarts[i]; e < rowStarts[i + 1]; e++) {
        scaledValues[e] = scaling.rows()[i] * values[e] * scaling.columns()[columns[e]];
        scaledSizes[e] = scaling.rows()[i] * sizes[e] * scaling.columns()[columns[e]];
      }
    }
    return new SizedMatrix(columnCount, rowStarts, columns, scaledValues, scaledSizes);
  }

  /** The values as a dense matrix. */
  public DMatrixRMaj dense() {
    DMatrixRMaj dense = new DMatrixRMaj(rowCount(), columnCount);
    for (int i = 0; i < rowCount(); i++) {
      for (int e = rowStarts[i]; e < rowStarts[i + 1]; e++) {
        dense.set(i, columns[e], values[e]);
      }
    }
    return dense;
  }

  /** The value at a position, which is zero where none is stored. */
  public double value(int row, int column) {
    int at = Arrays.binarySearch(columns, rowStarts[row], rowStarts[row + 1], column);
    return at < 0 ? 0 : values[at];
  }
}
