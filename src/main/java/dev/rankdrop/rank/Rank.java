package dev.rankdrop.rank;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;

/**
 * The numerical rank of a matrix, after its rows and columns are scaled by the sizes of its terms.
 *
 * @param rows the rank that the matrix has when its rows are independent
 * @param singularValues descending; empty for a matrix too large for an SVD
 * @param margin the least singular value that was kept, or 1 if none was; its distance from zero
 *     says how much the terms must change, relatively, to lower the rank
 * @param clear whether the evidence settled the decision
 */
public record Rank(int rows, int value, List<Double> singularValues, double margin, boolean clear) {
  /** Above this, a singular value is more than rounding and an inexact point can produce. */
  private static final double SURELY_NONZERO = 1e-6;

  /** Below this, a singular value is all that doubles can show of a zero. */
  static final double NOISE = 1e-13;

  /** Where no higher precision is to be had, singular values from here on count. */
  static final double PROBABLY_NONZERO = 1e-11;

  /** The most rows for which a deficient matrix gets a dense SVD. */
  private static final int MAX_SVD_ROWS = 1500;

  /** The rank of a matrix with no rows. */
  public static final Rank EMPTY = new Rank(0, 0, List.of(), 1, true);

  public Rank {
    singularValues = List.copyOf(singularValues);
  }

  /** The rank as far as doubles show it. */
  public static Rank of(SizedMatrix matrix) {
    int rows = matrix.rowCount();
    if (!matrix.isFinite()) {
      return new Rank(rows, 0, List.of(), 1, false);
    }
    SizedMatrix scaled = matrix.equilibrated();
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
    return new Rank(rows, 0, values, 1, true).decided(kept, kept == countAbove(values, NOISE));
  }

  public boolean isFull() {
    return value == rows;
  }

  /** Whether the rank is full by more than an inexact point could account for. */
  public boolean isPlainlyFull() {
    return isFull() && margin > SURELY_NONZERO;
  }

  public int deficiency() {
    return rows - value;
  }

  /** The rank of a block-diagonal matrix with blocks of these ranks. */
  public static Rank sum(List<Rank> blocks) {
    boolean allValues = blocks.stream().allMatch(b -> b.rows == 0 || !b.singularValues.isEmpty());
    return new Rank(
        blocks.stream().mapToInt(Rank::rows).sum(),
        blocks.stream().mapToInt(Rank::value).sum(),
        blocks.stream()
            .flatMap(block -> allValues ? block.singularValues.stream() : Stream.empty())
            .sorted(Comparator.reverseOrder())
            .toList(),
        blocks.stream().mapToDouble(Rank::margin).min().orElse(1),
        blocks.stream().allMatch(Rank::clear));
  }

  /** This rank without the singular values below a tolerance that the user chose. */
  Rank cutAt(double tolerance) {
    int kept = countAbove(singularValues, tolerance);
    return decided(Math.min(value, kept), true);
  }

  Rank decided(int kept, boolean settled) {
    return new Rank(
        rows, kept, singularValues, kept == 0 ? 1 : singularValues.get(kept - 1), settled);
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

  /** The number of singular values that an inexact point could not account for. */
  public int plainValue() {
    return singularValues.isEmpty() ? value : countAbove(singularValues, SURELY_NONZERO);
  }
}
