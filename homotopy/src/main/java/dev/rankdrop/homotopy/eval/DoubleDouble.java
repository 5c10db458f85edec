package dev.rankdrop.homotopy.eval;

import dev.rankdrop.homotopy.expression.Constant;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * A real number of about 32 digits, as the unevaluated sum of two doubles (Hida, Li and Bailey,
 * <i>Algorithms for Quad-Double Precision Floating Point Arithmetic</i>). It holds the coefficients
 * of programs, so that rounding them does not split a multiple root.
 */
record DoubleDouble(double high, double low) {
  static final DoubleDouble ZERO = of(0);
  static final DoubleDouble ONE = of(1);
  static final DoubleDouble PI = new DoubleDouble(Math.PI, 1.2246467991473532e-16);

  private static final DoubleDouble LOG_2 =
      new DoubleDouble(0.6931471805599453, 2.3190468138462996e-17);
  private static final int EXACT_BITS = 53;

  /** Enough terms of the exponential series for arguments up to π. */
  private static final int SERIES_TERMS = 48;

  static DoubleDouble of(double value) {
    return new DoubleDouble(value, 0);
  }

  static DoubleDouble of(Constant constant) {
    BigInteger numerator = constant.value().getNumerator();
    BigInteger denominator = constant.value().getDenominator();
    if (numerator.bitLength() <= EXACT_BITS && denominator.bitLength() <= EXACT_BITS) {
      return of(numerator.doubleValue()).dividedBy(of(denominator.doubleValue()));
    }
    double high = constant.doubleValue();
    if (!Double.isFinite(high)) {
      return of(high);
    }
    BigDecimal exact =
        new BigDecimal(numerator).divide(new BigDecimal(denominator), MathContext.DECIMAL128);
    return normalized(high, exact.subtract(new BigDecimal(high)).doubleValue());
  }

  /** What is lost when {@code a + b} is rounded to {@code sum}. */
  static double roundingOfSum(double a, double b, double sum) {
    double partOfB = sum - a;
    return (a - (sum - partOfB)) + (b - partOfB);
  }

  private static DoubleDouble normalized(double high, double low) {
    double sum = high + low;
    return new DoubleDouble(sum, roundingOfSum(high, low, sum));
  }

  boolean isZero() {
    return high == 0;
  }

  boolean isOne() {
    return high == 1 && low == 0;
  }

  DoubleDouble negate() {
    return new DoubleDouble(-high, -low);
  }

  DoubleDouble plus(DoubleDouble other) {
    double sum = high + other.high;
    return normalized(sum, roundingOfSum(high, other.high, sum) + low + other.low);
  }

  DoubleDouble minus(DoubleDouble other) {
    return plus(other.negate());
  }

  DoubleDouble times(DoubleDouble other) {
    if (isOne() || other.isOne()) {
      return isOne() ? other : this;
    }
    double product = high * other.high;
    return normalized(
        product, Math.fma(high, other.high, -product) + high * other.low + low * other.high);
  }

  DoubleDouble dividedBy(DoubleDouble divisor) {
    double quotient = high / divisor.high;
    return normalized(quotient, minus(divisor.times(of(quotient))).high / divisor.high);
  }

  DoubleDouble sqrt() {
    DoubleDouble root = of(Math.sqrt(high));
    return isZero() ? this : normalized(root.high, minus(root.times(root)).high / (2 * root.high));
  }

  DoubleDouble exp() {
    double doublings = Math.rint(high / LOG_2.high);
    DoubleDouble rest = minus(LOG_2.times(of(doublings)));
    return rest.series(1, 1, 1, 1).times(of(Math.scalb(1.0, (int) doublings)));
  }

  DoubleDouble sin() {
    return withinHalfTurn().series(0, 1, 0, -1);
  }

  DoubleDouble cos() {
    return withinHalfTurn().series(1, 0, -1, 0);
  }

  private DoubleDouble withinHalfTurn() {
    return minus(PI.times(of(2 * Math.rint(high / (2 * Math.PI)))));
  }

  /** The Taylor series of the function whose derivatives at zero repeat the given ones. */
  private DoubleDouble series(double... derivatives) {
    DoubleDouble sum = ZERO;
    DoubleDouble term = ONE;
    for (int k = 0; k < SERIES_TERMS; k++) {
      sum = sum.plus(term.times(of(derivatives[k % derivatives.length])));
      term = term.times(this).dividedBy(of(k + 1));
    }
    return sum;
  }
}
