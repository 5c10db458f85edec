package dev.rankdrop.regularize;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Monomial;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.expression.Polynomial;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;

/**
 * Splits a polynomial of degree two into linear factors over the rationals, by the usual formula.
 */
final class Quadrics {
  private Quadrics() {}

  /** A linear factor, if there is one. */
  static Optional<Polynomial> factor(Polynomial quadric) {
    Monomial leading =
        quadric.terms().keySet().stream()
            .filter(term -> term.degree() == 2)
            .findFirst()
            .orElseThrow();
    Expression atom = leading.atoms().get(0);
    Polynomial a = coefficient(quadric, atom, 2);
    Polynomial b = coefficient(quadric, atom, 1);
    Optional<Polynomial> candidate = Optional.of(b);
    if (!a.isZero()) {
      Polynomial product = a.times(coefficient(quadric, atom, 0));
      Polynomial slope = a.times(Polynomial.atom(atom)).times(BigFraction.TWO).plus(b);
      candidate = squareRoot(b.times(b).plus(product.times(new BigFraction(-4)))).map(slope::plus);
    }
    return candidate
        .filter(linear -> !linear.isConstant() && quadric.dividedBy(linear).isPresent())
        .map(Polynomial::primitive);
  }

  /** The only linear polynomial, up to its sign, that can have the given square. */
  private static Optional<Polynomial> squareRoot(Polynomial square) {
    if (square.isConstant()) {
      return square.isZero() ? Optional.of(square) : root(square.leadingCoefficient());
    }
    Expression atom = square.atoms().iterator().next();
    Polynomial a = coefficient(square, atom, 2);
    if (a.isZero()) {
      return Optional.empty();
    }
    Polynomial shift =
        coefficient(square, atom, 1).times(a.leadingCoefficient().multiply(2).reciprocal());
    return root(a.leadingCoefficient()).map(Polynomial.atom(atom).plus(shift)::times);
  }

  private static Optional<Polynomial> root(BigFraction number) {
    return Operator.SQRT.of(Constant.of(number)) instanceof Constant root
        ? Optional.of(Polynomial.of(Monomial.ONE, root.value()))
        : Optional.empty();
  }

  private static Polynomial coefficient(Polynomial polynomial, Expression atom, int exponent) {
    Map<Monomial, BigFraction> terms = new HashMap<>();
    polynomial
        .terms()
        .forEach(
            (term, value) -> {
              if (term.exponentOf(atom) == exponent) {
                terms.put(term.dividedBy(Monomial.of(atom, exponent)), value);
              }
            });
    return Polynomial.of(terms);
  }
}
