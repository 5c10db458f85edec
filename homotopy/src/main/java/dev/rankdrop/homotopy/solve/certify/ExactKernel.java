package dev.rankdrop.homotopy.solve.certify;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.eval.Tape;
import dev.rankdrop.homotopy.expression.Constant;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a tape at a point in exact fractions, and rounds only the results. Near an
 * ill-conditioned root the residual is all cancellation, and intervals of doubles overstate it.
 */
final class ExactKernel {
  /** Longer fractions make the greatest common divisors too slow. */
  private static final int MAX_BITS = 1 << 14;

  private record Gaussian(BigFraction re, BigFraction im) {
    Gaussian plus(Gaussian other) {
      return new Gaussian(re.add(other.re), im.add(other.im));
    }

    Gaussian negate() {
      return new Gaussian(re.negate(), im.negate());
    }

    Gaussian times(Gaussian other) {
      return new Gaussian(
          re.multiply(other.re).subtract(im.multiply(other.im)),
          re.multiply(other.im).add(im.multiply(other.re)));
    }

    @Nullable Gaussian dividedBy(Gaussian other) {
      BigFraction norm = other.re.pow(2).add(other.im.pow(2));
      return norm.signum() == 0
          ? null
          : times(new Gaussian(other.re.divide(norm), other.im.negate().divide(norm)));
    }

    Gaussian power(int exponent) {
      if (exponent == 1) {
        return this;
      }
      Gaussian root = power(exponent / 2);
      return exponent % 2 == 0 ? root.times(root) : root.times(root).times(this);
    }

    long bits() {
      return Math.max(bits(re), bits(im));
    }

    private static long bits(BigFraction part) {
      return Math.max(part.getNumerator().bitLength(), part.getDenominator().bitLength());
    }

    Rectangle enclosure() {
      return new Rectangle(
          Interval.enclosing(Constant.of(re)), Interval.enclosing(Constant.of(im)));
    }
  }

  private ExactKernel() {}

  /** The outputs, unless a coefficient is irrational or the fractions grow too long. */
  static Optional<Rectangle[]> evaluate(Tape tape, ComplexVector point) {
    Gaussian[] slots = new Gaussian[tape.slotCount()];
    for (int j = 0; j < point.size(); j++) {
      slots[j] = new Gaussian(exactly(point.re(j)), exactly(point.im(j)));
    }
    for (int k = 0; k < tape.constantCount(); k++) {
      slots[tape.inputCount() + k] = new Gaussian(tape.constant(k).value(), BigFraction.ZERO);
    }
    for (int k = 0; k < tape.instructionCount(); k++) {
      Gaussian result = execute(tape, k, slots);
      if (result == null || result.bits() > MAX_BITS) {
        return Optional.empty();
      }
      slots[tape.resultSlot(k)] = result;
    }
    Rectangle[] outputs = new Rectangle[tape.outputCount()];
    Arrays.setAll(outputs, i -> slots[tape.outputSlot(i)].enclosure());
    return Optional.of(outputs);
  }

  private static @Nullable Gaussian execute(Tape tape, int instruction, Gaussian[] slots) {
    Gaussian a = slots[tape.operandSlot(instruction, 0)];
    Gaussian b = slots[tape.operandSlot(instruction, 1)];
    return switch (tape.operator(instruction)) {
      case IMAGINARY_UNIT -> new Gaussian(BigFraction.ZERO, BigFraction.ONE);
      case ADD -> a.plus(b);
      case SUBTRACT -> a.plus(b.negate());
      case MULTIPLY -> a.times(b);
      case DIVIDE -> a.dividedBy(b);
      case NEGATE -> a.negate();
      case INTEGER_POWER -> {
        int exponent = b.re().getNumeratorAsInt();
        yield a.bits() * exponent > MAX_BITS ? null : a.power(exponent);
      }
      default -> null;
    };
  }

  private static BigFraction exactly(double value) {
    return Constant.of(new BigDecimal(value)).value();
  }
}
