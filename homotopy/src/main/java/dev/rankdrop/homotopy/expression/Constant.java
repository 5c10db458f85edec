package dev.rankdrop.homotopy.expression;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;

/** An exact rational number. */
public final class Constant extends Expression {
  public static final Constant ZERO = of(0);
  public static final Constant ONE = of(1);
  public static final Constant TWO = of(2);

  private static final long TAG = -1;
  private static final int DOUBLE_PRECISION = 53;

  private final BigFraction value;

  private Constant(BigFraction value) {
    super(
        Fingerprint.high(Fingerprint.high(TAG, value.getNumerator()), value.getDenominator()),
        Fingerprint.low(Fingerprint.low(TAG, value.getNumerator()), value.getDenominator()));
    this.value = value;
  }

  public static Constant of(BigFraction value) {
    return new Constant(value);
  }

  public static Constant of(long value) {
    return new Constant(new BigFraction(value));
  }

  /** The exact value of a decimal: 0.1 is one tenth. */
  public static Constant of(BigDecimal value) {
    BigInteger power = BigInteger.TEN.pow(Math.abs(value.scale()));
    return new Constant(
        value.scale() > 0
            ? new BigFraction(value.unscaledValue(), power)
            : new BigFraction(value.unscaledValue().multiply(power)));
  }

  /** The short decimal that reads back as the given finite double. */
  public static Constant ofDouble(double value) {
    return of(BigDecimal.valueOf(value));
  }

  public BigFraction value() {
    return value;
  }

  /** Whether the number is whole and fits an {@code int}. */
  public boolean isInt() {
    return value.getDenominator().equals(BigInteger.ONE)
        && value.getNumerator().abs().bitLength() < Integer.SIZE;
  }

  public double doubleValue() {
    BigInteger numerator = value.getNumerator();
    BigInteger denominator = value.getDenominator();
    if (numerator.bitLength() <= DOUBLE_PRECISION && denominator.bitLength() <= DOUBLE_PRECISION) {
      return numerator.doubleValue() / denominator.doubleValue();
    }
    int shift = 2 * DOUBLE_PRECISION - numerator.bitLength() + denominator.bitLength();
    return Math.scalb(numerator.shiftLeft(shift).divide(denominator).doubleValue(), -shift);
  }

  @Override
  public String toString() {
    return value.toString().replace(" ", "");
  }
}
