package dev.rankdrop.homotopy.solve.certify;

/** The complex numbers whose real and imaginary parts lie in two intervals. */
public record Rectangle(Interval re, Interval im) {
  static final Rectangle ZERO = of(0, 0);
  static final Rectangle ONE = of(1, 0);
  static final Rectangle I = of(0, 1);
  static final Rectangle UNDEFINED = new Rectangle(Interval.UNDEFINED, Interval.UNDEFINED);

  static Rectangle of(double re, double im) {
    return new Rectangle(Interval.of(re), Interval.of(im));
  }

  static Rectangle real(Interval re) {
    return Double.isNaN(re.magnitude()) ? UNDEFINED : new Rectangle(re, Interval.ZERO);
  }

  /** The square around the origin with the given half width. */
  static Rectangle square(double radius) {
    Interval side = new Interval(-radius, radius);
    return new Rectangle(side, side);
  }

  boolean isStrictlyInside(Rectangle other) {
    return re.isStrictlyInside(other.re) && im.isStrictlyInside(other.im);
  }

  boolean isDisjointFrom(Rectangle other) {
    return re.isDisjointFrom(other.re) || im.isDisjointFrom(other.im);
  }

  /** The largest absolute value of either part. */
  double magnitude() {
    return Math.max(re.magnitude(), im.magnitude());
  }

  Rectangle negate() {
    return new Rectangle(re.negate(), im.negate());
  }

  Rectangle plus(Rectangle other) {
    return new Rectangle(re.plus(other.re), im.plus(other.im));
  }

  Rectangle minus(Rectangle other) {
    return new Rectangle(re.minus(other.re), im.minus(other.im));
  }

  Rectangle times(Rectangle other) {
    return new Rectangle(
        re.times(other.re).minus(im.times(other.im)), re.times(other.im).plus(im.times(other.re)));
  }

  Rectangle reciprocal() {
    if (im.isZero()) {
      return real(re.reciprocal());
    }
    Interval scale = re.times(re).plus(im.times(im)).reciprocal();
    return new Rectangle(re.times(scale), im.negate().times(scale));
  }

  Rectangle power(int exponent) {
    Rectangle result = this;
    for (int bit = Integer.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
      result = result.times(result);
      result = (exponent & bit) == 0 ? result : result.times(this);
    }
    return result;
  }

  Rectangle exp() {
    Rectangle size = real(re.increasing(Math::exp));
    return im.isZero()
        ? size
        : size.times(new Rectangle(im.nonExpanding(Math::cos), im.nonExpanding(Math::sin)));
  }

  /** The cosine of a real number; otherwise undefined. */
  Rectangle cos() {
    return im.isZero() ? real(re.nonExpanding(Math::cos)) : UNDEFINED;
  }

  /** The sine of a real number; otherwise undefined. */
  Rectangle sin() {
    return im.isZero() ? real(re.nonExpanding(Math::sin)) : UNDEFINED;
  }

  /** The logarithm of a positive real number; otherwise undefined. */
  Rectangle log() {
    return im.isZero() ? real(re.increasing(Math::log)) : UNDEFINED;
  }

  /** The root of a positive real number; otherwise undefined. */
  Rectangle sqrt() {
    return im.isZero() ? real(re.increasing(Math::sqrt)) : UNDEFINED;
  }
}
