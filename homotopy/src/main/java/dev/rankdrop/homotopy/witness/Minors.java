package dev.rankdrop.homotopy.witness;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The minors of a Jacobian that vanish exactly where its rank is that of a pivot block. */
final class Minors {
  /** The most partial determinants that one expansion may hold. */
  private static final int MOST_TERMS = 20_000;

  private Minors() {}

  /**
   * The determinants of the pivot block bordered by one more row and column, without those that are
   * the constant zero; empty if there are too many to expand.
   */
  static Optional<List<Expression>> bordering(
      SparseJacobian jacobian, List<Integer> pivotRows, List<Integer> pivotColumns) {
    BitSet pivots = new BitSet();
    pivotColumns.forEach(pivots::set);
    Map<BitSet, Expression> determinants = Map.of(new BitSet(), Constant.ONE);
    for (int row : pivotRows) {
      determinants = expand(determinants, jacobian, row, pivots);
      if (determinants.size() > MOST_TERMS) {
        return Optional.empty();
      }
    }
    List<Expression> minors = new ArrayList<>();
    for (int row = 0; row < jacobian.rowCount(); row++) {
      if (!pivotRows.contains(row)) {
        minors.addAll(expand(determinants, jacobian, row, pivots).values());
      }
    }
    minors.removeIf(Expression::isZero);
    return Optional.of(minors);
  }

  /**
   * One step of Laplace's expansion: from the determinants of the rows so far, by set of columns,
   * to those with one more row. A set has at most one column that is not a pivot.
   */
  private static Map<BitSet, Expression> expand(
      Map<BitSet, Expression> determinants, SparseJacobian jacobian, int row, BitSet pivots) {
    Map<BitSet, Expression> larger = new LinkedHashMap<>();
    determinants.forEach(
        (columns, determinant) -> {
          boolean bordered = columns.stream().anyMatch(column -> !pivots.get(column));
          for (int at = jacobian.rowStarts()[row]; at < jacobian.rowStarts()[row + 1]; at++) {
            int column = jacobian.columns()[at];
            if (columns.get(column) || (bordered && !pivots.get(column))) {
              continue;
            }
            BitSet grown = (BitSet) columns.clone();
            grown.set(column);
            Expression term = determinant.times(jacobian.entries().get(at));
            boolean odd = grown.get(column + 1, jacobian.columnCount()).cardinality() % 2 == 1;
            larger.merge(grown, odd ? term.negate() : term, Expression::plus);
          }
        });
    return larger;
  }
}
