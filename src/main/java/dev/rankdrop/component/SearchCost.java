package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import java.util.Arrays;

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
    for (Expression equation : system.equations()) {
      double degree = Math.max(1, Graph.writtenDegree(equation));
      product *= degree;
      for (int k = 1; k <= dimension; k++) {
        sums[k] += (degree - 1) * sums[k - 1];
      }
    }
    return new SearchCost(product, product * sums[dimension]);
  }
}
