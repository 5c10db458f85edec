package dev.rankdrop.reduce;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.regularize.RationalForm;
import dev.rankdrop.structure.exact.Dependence;
import java.util.List;

/** Keeps the expressions that a transformation builds as short as their author's. */
final class Shortening {
  private Shortening() {}

  /** The expression without the symbols that cancel in it, and expanded if that shortens it. */
  static Expression simplified(Expression expression) {
    Expression pruned = Dependence.of(expression, any -> true).expression();
    Expression expanded = RationalForm.simplify(pruned);
    return nodeCount(expanded) < nodeCount(pruned) ? expanded : pruned;
  }

  /** The sum plus factor times term, written as a difference where the factor has a minus sign. */
  static Expression plusMultiple(Expression sum, Expression factor, Expression term) {
    boolean negative =
        (factor instanceof Constant constant && constant.value().signum() < 0)
            || (factor instanceof Operation operation && operation.operator() == Operator.NEGATE);
    return negative ? sum.minus(factor.negate().times(term)) : sum.plus(factor.times(term));
  }

  private static int nodeCount(Expression expression) {
    return Graph.nodes(List.of(expression)).size();
  }
}
