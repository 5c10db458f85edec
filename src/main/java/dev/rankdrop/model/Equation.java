package dev.rankdrop.model;

import dev.rankdrop.homotopy.expression.Expression;

/**
 * An equation of a model.
 *
 * @param label its author's name for it, or one made from its position
 */
public record Equation(String label, Expression left, Expression right) {
  /** What vanishes when the equation holds. */
  public Expression residual() {
    return left.minus(right);
  }
}
