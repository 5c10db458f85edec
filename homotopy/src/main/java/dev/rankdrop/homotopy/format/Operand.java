package dev.rankdrop.homotopy.format;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.expression.Symbol;
import org.hipparchus.complex.Complex;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial while it is being read. An operation that would leave the polynomials, a function's
 * domain or a limit throws an {@link ArithmeticException} whose message is meant for the user.
 *
 * @param degree a bound on the total degree
 * @param value the approximate value, if no unknown occurs
 * @param real whether it is written without the imaginary unit
 */
record Operand(Expression expression, long degree, @Nullable Complex value, boolean real) {
  static final int MAX_DEGREE = 10_000;

  /** Exact coefficients may grow to this many bits, about 20,000 digits. */
  private static final int MAX_COEFFICIENT_BITS = 1 << 16;

  static final Operand IMAGINARY_UNIT = new Operand(Operation.IMAGINARY_UNIT, 0, Complex.I, false);
  static final Operand PI = new Operand(Operation.PI, 0, Complex.PI, true);

  Operand {
    if (degree > MAX_DEGREE) {
      throw new ArithmeticException("the degree here is past the limit of " + MAX_DEGREE);
    }
    if (expression instanceof Constant constant) {
      BigFraction exact = constant.value();
      if (exact.getDenominator().bitLength() > MAX_COEFFICIENT_BITS) {
        throw new ArithmeticException("this coefficient is past the limit of 20,000 exact digits");
      }
      degree = 0;
      value = new Complex(constant.doubleValue());
    }
    if (value != null
        && (value.isNaN()
            || value.isInfinite()
            || (value.isZero() && expression instanceof Constant && !expression.isZero()))) {
      throw new ArithmeticException("this value is past the limits of double precision; rescale");
    }
  }

  static Operand of(BigFraction number) {
    return new Operand(Constant.of(number), 0, null, true);
  }

  static Operand of(Symbol unknown) {
    return new Operand(unknown, 1, null, true);
  }

  Operand plus(Operand other) {
    Complex sum = value == null || other.value == null ? null : value.add(other.value);
    return new Operand(
        expression.plus(other.expression), Math.max(degree, other.degree), sum, real && other.real);
  }

  Operand minus(Operand other) {
    Complex gap = value == null || other.value == null ? null : value.subtract(other.value);
    return new Operand(
        expression.minus(other.expression),
        Math.max(degree, other.degree),
        gap,
        real && other.real);
  }

  Operand negate() {
    return new Operand(expression.negate(), degree, value == null ? null : value.negate(), real);
  }

  Operand times(Operand other) {
    Complex product = value == null || other.value == null ? null : value.multiply(other.value);
    return new Operand(
        expression.times(other.expression), degree + other.degree, product, real && other.real);
  }

  Operand dividedBy(Operand divisor) {
    if (divisor.value == null) {
      throw new ArithmeticException(
          "a polynomial cannot divide by an unknown; multiply the equation by the denominator");
    }
    if (divisor.value.isZero()) {
      throw new ArithmeticException("division by zero");
    }
    if (value == null) {
      return times(of(BigFraction.ONE).dividedBy(divisor));
    }
    return new Operand(
        expression.dividedBy(divisor.expression),
        0,
        value.divide(divisor.value),
        real && divisor.real);
  }

  Operand power(Operand exponent) {
    if (exponent.value == null) {
      throw new ArithmeticException("a polynomial cannot have an unknown in an exponent");
    }
    if (exponent.value.norm() > MAX_DEGREE) {
      throw new ArithmeticException("this exponent is past the limit of " + MAX_DEGREE);
    }
    if (exponent.expression instanceof Constant whole && whole.isInt()) {
      return power(whole.value().getNumeratorAsInt());
    }
    if (value == null) {
      throw new ArithmeticException("the exponent of an unknown must be a whole number");
    }
    if (exponent.expression.equals(Constant.of(BigFraction.ONE_HALF))) {
      return apply(Operator.SQRT);
    }
    return apply(Operator.LOG).times(exponent).apply(Operator.EXP);
  }

  private Operand power(int exponent) {
    if (exponent < 0) {
      return of(BigFraction.ONE).dividedBy(power(-exponent));
    }
    Complex raised = value == null ? null : value.pow(exponent);
    return new Operand(expression.power(exponent), degree * exponent, raised, real);
  }

  /** A function of a constant. Roots and logarithms take their principal value. */
  Operand apply(Operator function) {
    if (value == null) {
      throw new ArithmeticException("a polynomial cannot apply a function to an unknown");
    }
    if (function != Operator.EXP && !real) {
      throw new ArithmeticException("only exp and whole powers take a complex number here");
    }
    if (function == Operator.LOG && value.isZero()) {
      throw new ArithmeticException("zero has no logarithm, and no power that is not whole");
    }
    if (value.getReal() < 0) {
      if (function == Operator.SQRT) {
        return negate().apply(function).times(IMAGINARY_UNIT);
      }
      if (function == Operator.LOG) {
        return negate().apply(function).plus(PI.times(IMAGINARY_UNIT));
      }
    }
    Complex result =
        switch (function) {
          case SQRT -> value.sqrt();
          case EXP -> value.exp();
          case LOG -> value.log();
          case SIN -> value.sin();
          case COS -> value.cos();
          case TAN -> value.tan();
          default -> throw new IllegalArgumentException(function + " is not a known function");
        };
    return new Operand(function.of(expression), 0, result, real);
  }
}
