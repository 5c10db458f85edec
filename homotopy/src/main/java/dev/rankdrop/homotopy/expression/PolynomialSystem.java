package dev.rankdrop.homotopy.expression;

import java.util.List;

/**
 * Expressions that are to vanish, each a polynomial in the unknowns. A subexpression without
 * unknowns, such as {@code sqrt(2)}, is a coefficient.
 *
 * @param unknowns the coordinates of a solution, in order
 * @param equations any number of left-hand sides
 */
public record PolynomialSystem(List<Symbol> unknowns, List<Expression> equations) {
  public PolynomialSystem {
    unknowns = List.copyOf(unknowns);
    equations = List.copyOf(equations);
  }
}
