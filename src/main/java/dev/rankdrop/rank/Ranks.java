package dev.rankdrop.rank;

import dev.rankdrop.verdict.Rank;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;

/** Ranks as far as doubles show them, by the singular values of the equilibrated matrix. */
public final class Ranks {
  /** Where no higher precision is to be had, singular values from here on count. */
  static final double PROBABLY_NONZERO = 1e-11;

  /** Below this, a singular value is all that doubles can show of a zero. */
  private static final double NOISE = 1e-13;

  /** The most rows for which a deficient matrix gets a dense SVD. */
  private static final int MAX_SVD_ROWS = 1500;

  private Ranks() {}

  public static Rank of(SizedMatrix matrix) {
    int rows = matrix.rowCount();
    SizedMatrix scaled = matrix.equilibrated();
    if (!scaled.isFinite()) { // Scaling overflows on subnormal entries.
      return new Rank(rows, 0, List.of(), 1, false);
    }
    if (rows > LeastNorm.MAX_DENSE_ROWS && rows <= matrix.columnCount()) {
      double smallest = new LeastNorm(scaled).smallestSingularValue();
      if (smallest > PROBABLY_NONZERO) {
        return new Rank(rows, rows, List.of(), smallest, true);
      }
    }
    if (rows > MAX_SVD_ROWS) {
      return new Rank(rows, rows - 1, List.of(), 1, false);
    }
    List<Double> values = singularValues(scaled.dense());
    int kept = countAbove(values, PROBABLY_NONZERO);
    return decided(new Rank(rows, 0, values, 1, true), kept, kept == countAbove(values, NOISE));
  }

  /** A rank without the singular values below a tolerance that the user chose. */
  static Rank cutAt(Rank rank, double tolerance) {
    return decided(
        rank, Math.min(rank.value(), countAbove(rank.singularValues(), tolerance)), true);
  }

  /** A rank with the same singular values, of which the given number count. */
  static Rank decided(Rank rank, int kept, boolean settled) {
    List<Double> values = rank.singularValues();
    return new Rank(rank.rows(), kept, values, kept == 0 ? 1 : values.get(kept - 1), settled);
  }

  private static int countAbove(List<Double> values, double threshold) {
    return (int) values.stream().filter(value -> value > threshold).count();
  }

  private static List<Double> singularValues(DMatrixRMaj matrix) {
    if (matrix.getNumElements() == 0) {
      return List.of();
    }
    return Arrays.stream(SingularOps_DDRM.singularValues(matrix))
        .limit(Math.min(matrix.numRows, matrix.numCols))
        .boxed()
        .sorted(Comparator.reverseOrder())
        .toList();
  }
}
