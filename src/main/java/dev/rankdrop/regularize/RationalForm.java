package dev.rankdrop.regularize;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.expression.Polynomial;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;

/**
 * An expression as an expanded numerator over a product of irreducible factors, in lowest terms.
 * Function calls are atoms, with their arguments in the same form, and a squared cosine is written
 * by the sine. What cancels in an expression is gone from this form.
 *
 * @param denominator primitive factors with their exponents
 */
public record RationalForm(Polynomial numerator, Map<Polynomial, Integer> denominator) {
  /** Longer coefficients are scaled down, so that they do not overflow a double in the end. */
  private static final int MAX_COEFFICIENT_BITS = 32;

  /** Symbols by falling order and then by name, and function calls after them. */
  private static final Comparator<Expression> READING_ORDER =
      Comparator.<Expression>comparingInt(atom -> atom instanceof Symbol s ? -s.order() : 1)
          .thenComparing(Expression::toString);

  /** The form of an expression, unless expanding it would take too long. */
  public static Optional<RationalForm> of(Expression expression) {
    return new Expansion().of(expression);
  }

  /** The expression in this form if it can be had, and else as it is. */
  public static Expression simplify(Expression expression) {
    return expression.arity() == 0
        ? expression
        : of(expression).map(RationalForm::toExpression).orElse(expression);
  }

  /** A polynomial as people write it. */
  public static Expression expression(Polynomial polynomial) {
    return polynomial.toExpression(READING_ORDER);
  }

  /** The multiple of a polynomial that reads best in an equation: its first term is positive. */
  public static Expression equation(Polynomial polynomial) {
    Polynomial primitive = polynomial.primitive();
    BigFraction largest =
        primitive.terms().values().stream()
            .map(BigFraction::abs)
            .max(Comparator.naturalOrder())
            .orElse(BigFraction.ONE);
    if (largest.getNumerator().bitLength() > MAX_COEFFICIENT_BITS) {
      primitive = primitive.times(largest.reciprocal());
    }
    Expression written = expression(primitive);
    Expression first = written;
    while (first instanceof Operation sum
        && (sum.operator() == Operator.ADD || sum.operator() == Operator.SUBTRACT)) {
      first = sum.operand(0);
    }
    boolean negated = first instanceof Operation term && term.operator() == Operator.NEGATE;
    return negated ? expression(primitive.times(BigFraction.MINUS_ONE)) : written;
  }

  public Expression toExpression() {
    Expression divisor = Constant.ONE;
    for (Map.Entry<Polynomial, Integer> factor : denominator.entrySet()) {
      divisor = divisor.times(expression(factor.getKey()).power(factor.getValue()));
    }
    return expression(numerator).dividedBy(divisor);
  }
}
