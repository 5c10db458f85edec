package dev.rankdrop.integrate;

/**
 * The error that one step may add to a value: {@code absolute + relative * |value|}.
 *
 * @param relative between {@value #MIN_RELATIVE} and {@value #MAX_RELATIVE}
 * @param absolute positive
 */
public record Tolerance(double relative, double absolute) {
  /** Below this, the rounding errors of a step exceed what it is allowed. */
  public static final double MIN_RELATIVE = 1e-14;

  /** Above this, error estimates mean nothing. */
  public static final double MAX_RELATIVE = 0.1;

  public static final Tolerance DEFAULT = new Tolerance(1e-8, 1e-8);

  public Tolerance {
    if (!(relative >= MIN_RELATIVE && relative <= MAX_RELATIVE)) {
      throw new IllegalArgumentException(
          "the relative tolerance must lie between 1e-14 and 0.1, not " + relative);
    }
    if (!(absolute > 0 && Double.isFinite(absolute))) {
      throw new IllegalArgumentException(
          "the absolute tolerance must be a positive number, not " + absolute);
    }
  }

  double allowance(double value) {
    return absolute + relative * Math.abs(value);
  }

  /** The size below which errors count absolutely. */
  double floor() {
    return absolute / relative;
  }
}
