package dev.rankdrop.regularize;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Exact determinants of small matrices of expressions. */
public final class Determinant {
  private Determinant() {}

  /** The determinant of a square matrix , up to its sign, unless it is too large. */
  public static Optional<RationalForm> of(SparseJacobian matrix) {
    Expansion expansion = new Expansion();
    List<Expression[]> rows = new ArrayList<>();
    for (int i = 0; i < matrix.rowCount(); i++) {
      int row = i;
      rows.add(
          IntStream.range(0, matrix.columnCount())
              .mapToObj(j -> matrix.entry(row, j))
              .map(entry -> expansion.of(entry).map(RationalForm::toExpression).orElse(entry))
              .toArray(Expression[]::new));
    }
    Expression product = Constant.ONE;
    while (!rows.isEmpty()) {
      int[] pivot = simplestEntry(rows);
      if (pivot.length == 0) {
        return RationalForm.of(Constant.ZERO);
      }
      Expression[] pivotRow = rows.remove(pivot[0]);
      product = product.times(pivotRow[pivot[1]]);
      for (Expression[] row : rows) {
        if (!row[pivot[1]].isZero() && !eliminate(row, pivotRow, pivot[1], expansion)) {
          return Optional.empty();
        }
      }
    }
    return expansion.of(product);
  }

  /** The row and column of the smallest entry that is not zero; empty if there is none. */
  private static int[] simplestEntry(List<Expression[]> rows) {
    int[] best = {};
    int leastSize = Integer.MAX_VALUE;
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < rows.get(i).length; j++) {
        Expression entry = rows.get(i)[j];
        int size = entry instanceof Constant ? 0 : Graph.nodes(List.of(entry)).size();
        if (!entry.isZero() && size < leastSize) {
          best = new int[] {i, j};
          leastSize = size;
        }
      }
    }
    return best;
  }

  private static boolean eliminate(
      Expression[] row, Expression[] pivotRow, int column, Expansion expansion) {
    Expression factor = row[column].dividedBy(pivotRow[column]);
    row[column] = Constant.ZERO;
    for (int j = 0; j < row.length; j++) {
      if (j != column && !pivotRow[j].isZero()) {
        Optional<RationalForm> entry = expansion.of(row[j].minus(factor.times(pivotRow[j])));
        if (entry.isEmpty()) {
          return false;
        }
        row[j] = entry.get().toExpression();
      }
    }
    return true;
  }
}
