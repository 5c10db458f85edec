package dev.rankdrop.homotopy.solve.certify;

import dev.rankdrop.homotopy.expression.Constant;
import java.util.function.DoubleUnaryOperator;

/**
 * A closed interval of real numbers. Every operation rounds outward, so its result contains all
 * values that the operands allow. An undefined result has NaN ends, and passes no test.
 */
public record Interval(double low, double high) {
  static final Interval ZERO = of(0);
  static final Interval UNDEFINED = of(Double.NaN);

  static Interval of(double point) {
    return new Interval(point, point);
  }

  static Interval enclosing(Constant number) {
    return number.isInt() ? of(number.doubleValue()) : around(number.doubleValue());
  }

  /** Encloses the true value of a result that is off by one unit in the last place at most. */
  static Interval around(double approximation) {
    double error = 2 * Math.ulp(approximation);
    return outward(approximation - error, approximation + error);
  }

  private static Interval outward(double low, double high) {
    return new Interval(Math.nextDown(low), Math.nextUp(high));
  }

  public boolean contains(double value) {
    return low <= value && value <= high;
  }

  boolean isZero() {
    return low == 0 && high == 0;
  }

  boolean isStrictlyInside(Interval other) {
    return other.low < low && high < other.high;
  }

  boolean isDisjointFrom(Interval other) {
    return high < other.low || other.high < low;
  }

  double middle() {
    return low / 2 + high / 2;
  }

  /** The largest absolute value. */
  double magnitude() {
    return Math.max(Math.abs(low), Math.abs(high));
  }

  Interval negate() {
    return new Interval(-high, -low);
  }

  /** Zero is kept exact here and in products, so that real numbers stay recognisably real. */
  Interval plus(Interval other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    return outward(low + other.low, high + other.high);
  }

  Interval minus(Interval other) {
    return plus(other.negate());
  }

  Interval times(Interval other) {
    double a = low * other.low;
    double b = low * other.high;
    double c = high * other.low;
    double d = high * other.high;
    double least = Math.min(Math.min(a, b), Math.min(c, d));
    if (least == 0 && (isZero() || other.isZero())) {
      return ZERO;
    }
    return outward(least, Math.max(Math.max(a, b), Math.max(c, d)));
  }

  Interval reciprocal() {
    return isDisjointFrom(ZERO) ? outward(1 / high, 1 / low) : UNDEFINED;
  }

  /** The image under an increasing function that is computed to one unit in the last place. */
  Interval increasing(DoubleUnaryOperator function) {
    return new Interval(
        around(function.applyAsDouble(low)).low, around(function.applyAsDouble(high)).high);
  }

  /** The image under such a function whose slope is at most one, as that of the sine is. */
  Interval nonExpanding(DoubleUnaryOperator function) {
    double width = Math.nextUp(high - low);
    return around(function.applyAsDouble(low)).plus(new Interval(-width, width));
  }
}
