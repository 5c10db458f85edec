package dev.rankdrop.regularize;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Monomial;
import dev.rankdrop.homotopy.expression.Polynomial;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;

/**
 * Shortens a hidden constraint by dividing out the constraints that precede it. Elimination leaves
 * multiples of them behind, which would raise the degree of every later search.
 */
final class Remainders {
  /** A polynomial with no more terms than this is left as it is. */
  private static final int SHORT = 4;

  /** A division is given up when it has made the polynomial this many times as long. */
  private static final int MAX_GROWTH = 8;

  private static final Comparator<Polynomial> SIZE =
      Comparator.comparingInt(Polynomial::degree).thenComparingInt(Polynomial::termCount);

  private Remainders() {}

  /** An equation that says the same where the constraints hold, and is no larger. */
  static Expression shorten(Expression hidden, Supplier<List<Expression>> constraints) {
    Optional<Polynomial> given = RationalForm.of(hidden).map(RationalForm::numerator);
    if (given.isEmpty()) {
      return hidden;
    }
    Polynomial best = given.get();
    for (Expression constraint :
        best.termCount() > SHORT ? constraints.get() : List.<Expression>of()) {
      Polynomial divisor =
          RationalForm.of(constraint).map(RationalForm::numerator).orElse(Polynomial.ZERO);
      Polynomial dividend = best;
      for (Expression atom : divisor.atoms()) {
        Polynomial remainder = remainder(dividend, divisor, atom);
        if (SIZE.compare(remainder, best) < 0 && remainder.termCount() < dividend.termCount()) {
          best = remainder;
        }
      }
    }
    return RationalForm.equation(best);
  }

  /** Division in one atom, if the divisor's highest power of it stands alone; else the dividend. */
  private static Polynomial remainder(Polynomial dividend, Polynomial divisor, Expression atom) {
    int degree =
        divisor.terms().keySet().stream().mapToInt(t -> t.exponentOf(atom)).max().orElse(0);
    Monomial lead = Monomial.of(atom, degree);
    BigFraction unit = divisor.terms().get(lead);
    if (unit == null || divisor.terms().keySet().stream().filter(lead::divides).count() > 1) {
      return dividend;
    }
    Polynomial rest = dividend;
    while (rest.termCount() <= MAX_GROWTH * dividend.termCount()) {
      Map<Monomial, BigFraction> quotient = new HashMap<>();
      rest.terms()
          .forEach(
              (term, value) -> {
                if (lead.divides(term)) {
                  quotient.put(term.dividedBy(lead), value.divide(unit).negate());
                }
              });
      if (quotient.isEmpty()) {
        return rest;
      }
      rest = rest.plus(divisor.times(Polynomial.of(quotient)));
    }
    return dividend;
  }
}
