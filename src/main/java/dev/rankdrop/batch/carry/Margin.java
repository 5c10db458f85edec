package dev.rankdrop.batch.carry;

import dev.rankdrop.rank.Ranks;
import dev.rankdrop.rank.SizedMatrix;
import dev.rankdrop.verdict.Rank;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Tells whether a square matrix is so far from singular that no full analysis is needed. */
final class Margin {
  /**
   * Nearer than this to a lower rank, relative to its terms, a full analysis has a warning to give.
   */
  private static final double LEAST = 1e-5;

  private Margin() {}

  static boolean isWide(Rank rank) {
    return rank.isFull() && rank.margin() > LEAST;
  }

  /**
   * With rows no longer than one, the least singular value is at least |det|/√e. That settles most
   * small matrices without equilibration and an SVD.
   */
  static boolean isWide(SizedMatrix matrix) {
    DMatrixRMaj scaled = new DMatrixRMaj(matrix.rowCount(), matrix.columnCount());
    for (int i = 0; i < matrix.rowCount(); i++) {
      int end = matrix.rowStarts()[i + 1];
      double squares = 0;
      for (int e = matrix.rowStarts()[i]; e < end; e++) {
        squares += matrix.sizes()[e] * matrix.sizes()[e];
      }
      for (int e = matrix.rowStarts()[i]; e < end; e++) {
        scaled.set(i, matrix.columns()[e], matrix.values()[e] / Math.sqrt(squares));
      }
    }
    return Math.abs(CommonOps_DDRM.det(scaled)) > 2 * LEAST || isWide(Ranks.of(matrix));
  }
}
