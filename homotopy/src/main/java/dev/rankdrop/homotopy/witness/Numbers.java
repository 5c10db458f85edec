package dev.rankdrop.homotopy.witness;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Operation;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/** Turns computed numbers into constants of an expression. */
final class Numbers {
  private static final long LARGEST_SIMPLE_DENOMINATOR = 10_000;

  private Numbers() {}

  static List<Expression> exactly(ComplexVector vector) {
    return IntStream.range(0, vector.size())
        .mapToObj(j -> complex(Constant.ofDouble(vector.re(j)), Constant.ofDouble(vector.im(j))))
        .toList();
  }

  /** The number, with either part replaced by a simple fraction that is within its error. */
  static Expression simplified(Complex number, double error) {
    return complex(simplified(number.getReal(), error), simplified(number.getImaginary(), error));
  }

  private static Expression simplified(double value, double error) {
    // The denominators of the convergents of the continued fraction.
    double previous = 0;
    double denominator = 1;
    double remainder = Math.abs(value) % 1;
    while (denominator <= LARGEST_SIMPLE_DENOMINATOR) {
      double numerator = Math.rint(value * denominator);
      if (Math.abs(numerator / denominator - value) <= error) {
        return Constant.ofDouble(numerator).dividedBy(Constant.ofDouble(denominator));
      }
      double next = Math.floor(1 / remainder) * denominator + previous;
      remainder = (1 / remainder) % 1;
      previous = denominator;
      denominator = next;
    }
    return Constant.ofDouble(value);
  }

  private static Expression complex(Expression re, Expression im) {
    return re.plus(im.times(Operation.IMAGINARY_UNIT));
  }
}
