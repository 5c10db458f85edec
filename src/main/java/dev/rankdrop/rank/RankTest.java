package dev.rankdrop.rank;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.verdict.Rank;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Decides the rank of a Jacobian at a point. Where doubles show a small singular value, the point
 * is refined on its equations and the matrix is eliminated in high precision.
 *
 * @param tolerance if positive, singular values below it count as zero, however exact they are
 */
public record RankTest(double tolerance) {
  /** The most rows that are eliminated in high precision. */
  private static final int MAX_PRECISE_ROWS = 60;

  /**
   * The rank of the system's Jacobian.
   *
   * @param holding gives the equations that define the set of which the point is a sample
   */
  public Rank at(
      Linearization system, Map<Symbol, Double> point, Supplier<List<Expression>> holding) {
    SizedMatrix matrix = system.jacobianAt(point);
    Rank rough = Ranks.of(matrix);
    if (rough.singularValues().isEmpty() || (rough.isPlainlyFull() && tolerance == 0)) {
      return rough;
    }
    if (tolerance > 0) {
      return Ranks.cutAt(rough, Math.max(tolerance, Ranks.PROBABLY_NONZERO));
    }
    if (matrix.rowCount() > MAX_PRECISE_ROWS) {
      return rough;
    }
    boolean varies =
        system.jacobianSymbols().stream().anyMatch(s -> system.scale().applyAsDouble(s) > 0);
    try {
      return PrecisePoint.on(varies ? holding.get() : List.of(), point, system.scale())
          .map(precise -> precisely(rough, matrix, system.jacobian(), precise))
          .orElse(rough);
    } catch (ArithmeticException outsideTheDomain) {
      return rough;
    }
  }

  /** Gaussian elimination with complete pivoting on the equilibrated matrix. */
  private static Rank precisely(
      Rank rough, SizedMatrix matrix, SparseJacobian jacobian, PrecisePoint point) {
    BigDecimal[][] rows = equilibrated(matrix, point.valuesOf(jacobian.entries()), point.context());
    for (int rank = 0; rank < rough.singularValues().size(); rank++) {
      int pivotRow = rank;
      int pivotColumn = 0;
      for (int i = rank; i < rows.length; i++) {
        for (int j = 0; j < rows[i].length; j++) {
          if (rows[i][j].abs().compareTo(rows[pivotRow][pivotColumn].abs()) > 0) {
            pivotRow = i;
            pivotColumn = j;
          }
        }
      }
      double pivot = rows[pivotRow][pivotColumn].abs().doubleValue();
      if (pivot < PrecisePoint.NONZERO) {
        return Ranks.decided(rough, rank, pivot < PrecisePoint.ZERO);
      }
      Collections.swap(Arrays.asList(rows), rank, pivotRow);
      eliminateBelow(rows, rank, pivotColumn, point.context());
    }
    return Ranks.decided(rough, rough.singularValues().size(), true);
  }

  private static BigDecimal[][] equilibrated(
      SizedMatrix matrix, List<BigDecimal> entries, MathContext context) {
    SizedMatrix.Scaling scaling = matrix.equilibration();
    BigDecimal[][] rows = new BigDecimal[matrix.rowCount()][matrix.columnCount()];
    for (int i = 0; i < rows.length; i++) {
      Arrays.fill(rows[i], BigDecimal.ZERO);
      for (int e = matrix.rowStarts()[i]; e < matrix.rowStarts()[i + 1]; e++) {
        int j = matrix.columns()[e];
        rows[i][j] =
            entries
                .get(e)
                .multiply(new BigDecimal(scaling.rows()[i]), context)
                .multiply(new BigDecimal(scaling.columns()[j]), context);
      }
    }
    return rows;
  }

  private static void eliminateBelow(
      BigDecimal[][] rows, int pivotRow, int pivotColumn, MathContext context) {
    BigDecimal[] pivots = rows[pivotRow];
    for (int i = pivotRow + 1; i < rows.length; i++) {
      BigDecimal factor = rows[i][pivotColumn].divide(pivots[pivotColumn], context);
      for (int j = 0; j < pivots.length && factor.signum() != 0; j++) {
        rows[i][j] = rows[i][j].subtract(factor.multiply(pivots[j]), context);
      }
    }
  }
}
