package dev.rankdrop.rank.lu;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;

/**
 * EJML's LU with partial pivoting, on rows scaled to unit size, for patterns that are full. A
 * complex matrix {@code A + iB} is factored in its real form {@code [A -B; B A]}.
 */
final class DenseLu implements LinearSolver {
  /** Below this size a kept pivot order wins even on a full pattern. */
  private static final int MIN_SIZE = 48;

  /** A pattern with this share of its entries fills in completely. */
  private static final double MIN_DENSITY = 0.3;

  private final SquarePattern pattern;
  private final int size;
  private final double[] rowScales;
  private final double[] stacked;
  private final DMatrixRMaj matrix = new DMatrixRMaj(0, 0);
  private final LUDecompositionAlt_DDRM lu = new LUDecompositionAlt_DDRM();

  DenseLu(SquarePattern pattern) {
    this.pattern = pattern;
    size = pattern.size();
    rowScales = new double[size];
    stacked = new double[2 * size];
  }

  static boolean suits(SquarePattern pattern) {
    double size = pattern.size();
    return size >= MIN_SIZE && pattern.entryCount() >= MIN_DENSITY * size * size;
  }

  @Override
  public boolean factor(double[] entries) {
    begin(size, entries, entries);
    place(entries, 0, 0, 1);
    return decompose();
  }

  @Override
  public boolean factor(double[] real, double[] imaginary) {
    begin(2 * size, real, imaginary);
    place(real, 0, 0, 1);
    place(imaginary, 0, size, -1);
    place(imaginary, size, 0, 1);
    place(real, size, size, 1);
    return decompose();
  }

  private void begin(int rows, double[] real, double[] imaginary) {
    matrix.reshape(rows, rows);
    matrix.zero();
    for (int i = 0; i < size; i++) {
      double largest = 0;
      for (int e = pattern.rowStarts()[i]; e < pattern.rowStarts()[i + 1]; e++) {
        largest = Math.max(largest, Math.abs(real[e]) + Math.abs(imaginary[e]));
      }
      rowScales[i] = 1 / largest;
    }
  }

  private void place(double[] entries, int firstRow, int firstColumn, int sign) {
    for (int i = 0; i < size; i++) {
      for (int e = pattern.rowStarts()[i]; e < pattern.rowStarts()[i + 1]; e++) {
        matrix.set(
            firstRow + i, firstColumn + pattern.columns()[e], sign * entries[e] * rowScales[i]);
      }
    }
  }

  private boolean decompose() {
    boolean regular = lu.decompose(matrix);
    for (int i = 0; regular && i < matrix.numRows; i++) {
      regular = Math.abs(lu.getLU().get(i, i)) > 0;
    }
    return regular;
  }

  @Override
  public void solve(double[] vector) {
    for (int i = 0; i < size; i++) {
      vector[i] *= rowScales[i];
    }
    lu._solveVectorInternal(vector);
  }

  @Override
  public void solve(double[] real, double[] imaginary) {
    for (int i = 0; i < size; i++) {
      stacked[i] = real[i] * rowScales[i];
      stacked[size + i] = imaginary[i] * rowScales[i];
    }
    lu._solveVectorInternal(stacked);
    System.arraycopy(stacked, 0, real, 0, size);
    System.arraycopy(stacked, size, imaginary, 0, size);
  }

  @Override
  public long pivotChanges() {
    return 0;
  }
}
