package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Bounds on the number of paths that a global search needs.
 *
 * @param components Bézout's bound, for the irreducible components
 * @param realPoints the bound on the critical points of the distance (Draisma, Horobeţ, Ottaviani,
 *     Sturmfels and Thomas, "The Euclidean Distance Degree of an Algebraic Variety")
 */
record SearchCost(double components, double realPoints) {
  static SearchCost of(PolynomialSystem system) {
    int dimension = Math.max(0, system.unknowns().size() - system.equations().size());
    // Entry k sums all products of at most k of the degrees less one, with repetition.
    double[] sums = new double[dimension + 1];
    Arrays.fill(sums, 1);
    double product = 1;
    Map<Expression, Double> degrees = new HashMap<>();
    for (Expression equation : system.equations()) {
      double degree = Math.max(1, Graph.fold(equation, degrees, node -> degree(node, degrees)));
      product *= degree;
      for (int k = 1; k <= dimension; k++) {
        sums[k] += (degree - 1) * sums[k - 1];
      }
    }
    return new SearchCost(product, product * sums[dimension]);
  }

  /** The degree as written, in a double so that it cannot overflow. */
  private static double degree(Expression node, Map<Expression, Double> known) {
    if (!(node instanceof Operation operation) || node.arity() == 0) {
      return node instanceof Symbol ? 1 : 0;
    }
    double first = known.getOrDefault(node.operand(0), 0.0);
    double last = known.getOrDefault(node.operand(node.arity() - 1), 0.0);
    return switch (operation.operator()) {
      case MULTIPLY -> first + last;
      case INTEGER_POWER -> first * operation.exponent();
      default -> Math.max(first, last);
    };
  }
}
