package dev.rankdrop.regularize;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Monomial;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.expression.Polynomial;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;

/** Arithmetic on rational forms, within a budget of operations on terms. */
final class Expansion {
  /** Some tenths of a second. */
  private static final long BUDGET = 200_000;

  /** What factoring costs for each term, in those operations. */
  private static final long FACTORING_COST = 500;

  private final Map<Expression, RationalForm> forms = new HashMap<>();
  private long spent;

  Optional<RationalForm> of(Expression expression) {
    try {
      return Optional.of(Graph.fold(expression, forms, this::formOf));
    } catch (ArithmeticException tooLargeOrUndefined) {
      return Optional.empty();
    }
  }

  private RationalForm formOf(Expression node) {
    if (!(node instanceof Operation operation)) {
      return leaf(node);
    }
    return switch (operation.operator()) {
      case ADD -> sum(known(node.operand(0)), known(node.operand(1)));
      case SUBTRACT -> sum(known(node.operand(0)), negative(known(node.operand(1))));
      case NEGATE -> negative(known(node.operand(0)));
      case MULTIPLY -> product(known(node.operand(0)), known(node.operand(1)));
      case DIVIDE -> product(known(node.operand(0)), reciprocal(known(node.operand(1))));
      case INTEGER_POWER -> power(known(node.operand(0)), operation.exponent());
      default -> leaf(operation.map(argument -> known(argument).toExpression()));
    };
  }

  private RationalForm known(Expression operand) {
    return Objects.requireNonNull(forms.get(operand));
  }

  private static RationalForm leaf(Expression node) {
    return new RationalForm(
        node instanceof Constant constant
            ? Polynomial.of(Monomial.ONE, constant.value())
            : Polynomial.atom(node),
        Map.of());
  }

  private RationalForm negative(RationalForm form) {
    spend(form.numerator().termCount());
    return new RationalForm(form.numerator().times(BigFraction.MINUS_ONE), form.denominator());
  }

  private RationalForm sum(RationalForm a, RationalForm b) {
    Map<Polynomial, Integer> common = new LinkedHashMap<>(a.denominator());
    b.denominator().forEach((factor, exponent) -> common.merge(factor, exponent, Math::max));
    // Copying a term costs far less than computing one.
    spend(1 + (a.numerator().termCount() + b.numerator().termCount()) / 20);
    return cancelled(over(a, common).plus(over(b, common)), common);
  }

  /** The numerator that a form has over a multiple of its denominator. */
  private Polynomial over(RationalForm form, Map<Polynomial, Integer> denominator) {
    Polynomial numerator = form.numerator();
    for (Map.Entry<Polynomial, Integer> factor : denominator.entrySet()) {
      for (int k = form.denominator().getOrDefault(factor.getKey(), 0);
          k < factor.getValue();
          k++) {
        numerator = times(numerator, factor.getKey());
      }
    }
    return numerator;
  }

  private RationalForm product(RationalForm a, RationalForm b) {
    Map<Polynomial, Integer> denominator = new LinkedHashMap<>(a.denominator());
    b.denominator()
        .forEach((factor, exponent) -> denominator.merge(factor, exponent, Integer::sum));
    return cancelled(times(a.numerator(), b.numerator()), denominator);
  }

  private RationalForm power(RationalForm base, int exponent) {
    RationalForm result = base;
    for (int k = 1; k < exponent; k++) {
      result = product(result, base);
    }
    return result;
  }

  private RationalForm reciprocal(RationalForm form) {
    Polynomial divisor = form.numerator();
    if (divisor.isZero()) {
      throw new ArithmeticException("division by zero");
    }
    spend(FACTORING_COST * (divisor.termCount() - 1));
    BigFraction unit =
        divisor.primitive().leadingCoefficient().divide(divisor.leadingCoefficient());
    RationalForm constant = new RationalForm(Polynomial.of(Monomial.ONE, unit), Map.of());
    return new RationalForm(over(constant, form.denominator()), Factoring.factors(divisor));
  }

  private RationalForm cancelled(Polynomial numerator, Map<Polynomial, Integer> denominator) {
    Map<Polynomial, Integer> left = new LinkedHashMap<>();
    for (Map.Entry<Polynomial, Integer> factor : denominator.entrySet()) {
      int exponent = factor.getValue();
      for (; exponent > 0; exponent--) {
        spend(numerator.termCount());
        Optional<Polynomial> quotient = numerator.dividedBy(factor.getKey());
        if (quotient.isEmpty()) {
          left.put(factor.getKey(), exponent);
          break;
        }
        numerator = quotient.get();
      }
    }
    return new RationalForm(numerator, left);
  }

  private Polynomial times(Polynomial a, Polynomial b) {
    spend(1 + (long) a.termCount() * b.termCount());
    Polynomial product = a.times(b);
    for (Expression atom : a.atoms()) {
      if (atom instanceof Operation call && call.operator() == Operator.COS) {
        product = withoutSquare(product, call);
      }
    }
    return product;
  }

  /** Rewrites the square of a cosine, the highest power that a product of two forms can have. */
  private static Polynomial withoutSquare(Polynomial polynomial, Operation cosine) {
    Monomial square = Monomial.of(cosine, 2);
    Monomial sineSquare = Monomial.of(Operator.SIN.of(cosine.operand(0)), 2);
    Map<Monomial, BigFraction> terms = new HashMap<>();
    polynomial
        .terms()
        .forEach(
            (term, coefficient) -> {
              Monomial rest = square.divides(term) ? term.dividedBy(square) : term;
              terms.merge(rest, coefficient, BigFraction::add);
              if (square.divides(term)) {
                terms.merge(rest.times(sineSquare), coefficient.negate(), BigFraction::add);
              }
            });
    return Polynomial.of(terms);
  }

  private void spend(long operations) {
    spent += operations;
    if (spent > BUDGET) {
      throw new ArithmeticException("the expansion is too large");
    }
  }
}
