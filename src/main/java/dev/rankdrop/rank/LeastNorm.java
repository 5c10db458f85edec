package dev.rankdrop.rank;

import dev.rankdrop.rank.lu.LinearSolver;
import dev.rankdrop.rank.lu.SquarePattern;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * Least-squares solutions of least norm with one matrix of any shape and rank, whose rows have
 * about unit length. A small matrix goes through its SVD, and a large one through a sparse LU of
 * its slightly damped augmented system (Björck, "Numerical Methods for Least Squares Problems").
 */
final class LeastNorm {
  /** The most rows that a matrix may have and still be treated as dense. */
  static final int MAX_DENSE_ROWS = 150;

  /** Singular values below this are taken for zero. */
  private static final double CUTOFF = 1e-13;

  /** The diagonal of the augmented system; a small one keeps its condition near the matrix's. */
  private static final double WEIGHT = 1e-7;

  private static final int INVERSE_ITERATIONS = 8;

  private final SizedMatrix matrix;
  private final UnaryOperator<double[]> solver;

  LeastNorm(SizedMatrix matrix) {
    this.matrix = matrix;
    solver = matrix.rowCount() <= MAX_DENSE_ROWS ? dense(matrix.dense()) : sparse(matrix);
  }

  /** The solution, which has entries that are not finite if the factorisation failed. */
  double[] solve(double[] rightSide) {
    return Arrays.copyOf(solver.apply(rightSide), matrix.columnCount());
  }

  /** An estimate, by inverse iteration, of the least singular value of a large wide matrix. */
  double smallestSingularValue() {
    double[] vector = new SplittableRandom(0).doubles(matrix.rowCount(), -1, 1).toArray();
    double growth = 1;
    for (int iteration = 0; iteration < INVERSE_ITERATIONS; iteration++) {
      double[] solution = solver.apply(vector);
      double[] image = Arrays.copyOfRange(solution, matrix.columnCount(), solution.length);
      double length = norm(image);
      growth = length / norm(vector);
      vector = Arrays.stream(image).map(entry -> entry / length).toArray();
    }
    double square = WEIGHT / growth - CUTOFF * CUTOFF;
    return square > 0 ? Math.sqrt(square) : 0;
  }

  static double norm(double[] vector) {
    double sum = 0;
    for (double entry : vector) {
      sum += entry * entry;
    }
    return Math.sqrt(sum);
  }

  private static UnaryOperator<double[]> dense(DMatrixRMaj matrix) {
    var svd = DecompositionFactory_DDRM.svd(true, true, true);
    int width = matrix.numCols;
    if (matrix.getNumElements() == 0 || !svd.decompose(matrix)) {
      return rightSide -> new double[width];
    }
    DMatrixRMaj left = svd.getU(null, false);
    DMatrixRMaj right = svd.getV(null, false);
    return rightSide -> {
      DMatrixRMaj weights = CommonOps_DDRM.multTransA(left, new DMatrixRMaj(rightSide), null);
      for (int k = 0; k < weights.numRows; k++) {
        double value = svd.getSingularValues()[k];
        weights.set(k, value > CUTOFF ? weights.get(k) / value : 0);
      }
      return CommonOps_DDRM.mult(right, weights, null).data;
    };
  }

  private static UnaryOperator<double[]> sparse(SizedMatrix matrix) {
    int width = matrix.columnCount();
    int size = width + matrix.rowCount();
    int count = size + 2 * matrix.values().length;
    int[] rows = new int[count];
    int[] columns = new int[count];
    double[] values = new double[count];
    for (int k = 0; k < size; k++) {
      rows[k] = k;
      columns[k] = k;
      values[k] = k < width ? WEIGHT : -CUTOFF * CUTOFF / WEIGHT;
    }
    for (int i = 0, k = size; i < matrix.rowCount(); i++) {
      for (int e = matrix.rowStarts()[i]; e < matrix.rowStarts()[i + 1]; e++, k += 2) {
        rows[k] = columns[k + 1] = width + i;
        columns[k] = rows[k + 1] = matrix.columns()[e];
        values[k] = values[k + 1] = matrix.values()[e];
      }
    }
    SquarePattern pattern = SquarePattern.of(size, rows, columns);
    double[] entries = new double[count];
    for (int k = 0; k < count; k++) {
      entries[pattern.indexOf(rows[k], columns[k])] = values[k];
    }
    LinearSolver lu = LinearSolver.of(pattern);
    boolean factored = lu.factor(entries);
    return rightSide -> {
      double[] vector = new double[size];
      System.arraycopy(rightSide, 0, vector, width, rightSide.length);
      if (factored) {
        lu.solve(vector);
      } else {
        Arrays.fill(vector, Double.NaN);
      }
      return vector;
    };
  }
}
