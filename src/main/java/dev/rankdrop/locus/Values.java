package dev.rankdrop.locus;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Operator;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/** Passes between computed parameter values and the exact ones that an analysis needs. */
final class Values {
  /** The relative error of a computed value, within which it is taken to be a simple number. */
  static final double ACCURACY = 1e-13;

  /** The same for a value that is right but for its last digit. */
  static final double LAST_DIGIT = 4 * Math.ulp(1.0);

  /** Values of this share of the range's size are what rounding leaves of a zero. */
  private static final double ZERO = 1e-15;

  private static final int SIMPLE_DIGITS = 8;
  private static final int SIMPLE_DENOMINATOR = 1000;

  private Values() {}

  /** A number with about five digits more than it takes to tell places in a width apart. */
  static double shortNear(double value, double width) {
    int places = 5 - (int) Math.floor(Math.log10(width));
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN).doubleValue();
  }

  /** The simple number, or square root of one, that a computed value stands for. */
  static Optional<Expression> simple(double value, double error) {
    return near(value, error)
        .map(Expression.class::cast)
        .or(
            () ->
                near(value * value, error)
                    .map(square -> Operator.SQRT.of(square))
                    .map(root -> value < 0 ? root.negate() : root));
  }

  /** A simple fraction, or else a short decimal, within a relative error of a value. */
  static Optional<Constant> near(double value, double error) {
    for (int denominator = 1; denominator <= SIMPLE_DENOMINATOR; denominator++) {
      double numerator = Math.rint(value * denominator);
      if (Math.abs(numerator / denominator - value) <= error * Math.abs(value)) {
        return Optional.of(Constant.of(Constant.ofDouble(numerator).value().divide(denominator)));
      }
    }
    BigDecimal decimal = BigDecimal.valueOf(value).round(new MathContext(SIMPLE_DIGITS));
    return Math.abs(decimal.doubleValue() - value) <= error * Math.abs(value)
        ? Optional.of(Constant.of(decimal))
        : Optional.empty();
  }

  /**
   * A rounded value as a multiple of pi. Exact arithmetic would fold a fraction into its neighbours
   * and leave a tiny, regular remainder; this way a rank test still sees the terms that cancel.
   */
  static Expression rounded(double value) {
    return Operation.PI.times(Constant.ofDouble(value / Math.PI));
  }

  static boolean isRounded(List<Expression> values) {
    return Graph.nodes(values).contains(Operation.PI);
  }

  static boolean same(double first, double second, double size) {
    return Math.abs(first - second) <= uncertainty(first, size);
  }

  /** How far apart two computations of one value may come out, in a range of some size. */
  static double uncertainty(double value, double size) {
    return 1e4 * (ACCURACY * Math.abs(value) + 1e-2 * ZERO * size);
  }

  static boolean isRoundedZero(double value, double size) {
    return Math.abs(value) <= ZERO * size;
  }
}
