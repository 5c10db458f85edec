package dev.rankdrop.rank.lu;

import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.decompose.lu.LUDecompositionAlt_ZDRM;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;

/** EJML's LU with partial pivoting, on rows scaled to unit size, for patterns that are full. */
final class DenseLu implements LinearSolver {
  /** Below this size a kept pivot order wins even on a full pattern. */
  private static final int MIN_SIZE = 24;

  /** A pattern with this share of its entries fills in completely. */
  private static final double MIN_DENSITY = 0.3;

  private final SquarePattern pattern;
  private final int size;
  private final double[] rowScales;
  private final LUDecompositionAlt_DDRM realLu = new LUDecompositionAlt_DDRM();
  private final LUDecompositionAlt_ZDRM complexLu = new LUDecompositionAlt_ZDRM();
  private final double[] interleaved;

  DenseLu(SquarePattern pattern) {
    this.pattern = pattern;
    size = pattern.size();
    rowScales = new double[size];
    interleaved = new double[2 * size];
  }

  static boolean suits(SquarePattern pattern) {
    double size = pattern.size();
    return size >= MIN_SIZE && pattern.entryCount() >= MIN_DENSITY * size * size;
  }

  @Override
  public boolean factor(double[] entries) {
    scaleRows(entries, entries);
    DMatrixRMaj matrix = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int e = pattern.rowStarts()[i]; e < pattern.rowStarts()[i + 1]; e++) {
        matrix.set(i, pattern.columns()[e], entries[e] * rowScales[i]);
      }
    }
    boolean regular = realLu.decompose(matrix);
    for (int i = 0; regular && i < size; i++) {
      regular = Math.abs(realLu.getLU().get(i, i)) > 0;
    }
    return regular;
  }

  @Override
  public boolean factor(double[] real, double[] imaginary) {
    scaleRows(real, imaginary);
    ZMatrixRMaj matrix = new ZMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int e = pattern.rowStarts()[i]; e < pattern.rowStarts()[i + 1]; e++) {
        matrix.set(i, pattern.columns()[e], real[e] * rowScales[i], imaginary[e] * rowScales[i]);
      }
    }
    boolean regular = complexLu.decompose(matrix);
    ZMatrixRMaj factors = complexLu.getLU();
    for (int i = 0; regular && i < size; i++) {
      regular = Math.abs(factors.getReal(i, i)) + Math.abs(factors.getImag(i, i)) > 0;
    }
    return regular;
  }

  private void scaleRows(double[] real, double[] imaginary) {
    for (int i = 0; i < size; i++) {
      double largest = 0;
      for (int e = pattern.rowStarts()[i]; e < pattern.rowStarts()[i + 1]; e++) {
        largest = Math.max(largest, Math.abs(real[e]) + Math.abs(imaginary[e]));
      }
      rowScales[i] = 1 / largest;
    }
  }

  @Override
  public void solve(double[] vector) {
    for (int i = 0; i < size; i++) {
      vector[i] *= rowScales[i];
    }
    realLu._solveVectorInternal(vector);
  }

  @Override
  public void solve(double[] real, double[] imaginary) {
    for (int i = 0; i < size; i++) {
      interleaved[2 * i] = real[i] * rowScales[i];
      interleaved[2 * i + 1] = imaginary[i] * rowScales[i];
    }
    complexLu._solveVectorInternal(interleaved);
    for (int i = 0; i < size; i++) {
      real[i] = interleaved[2 * i];
      imaginary[i] = interleaved[2 * i + 1];
    }
  }

  @Override
  public long pivotChanges() {
    return 0;
  }
}
