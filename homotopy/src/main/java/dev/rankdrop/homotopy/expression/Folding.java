package dev.rankdrop.homotopy.expression;

import org.hipparchus.fraction.BigFraction;

/** Builds operations, folding exact constants and the identities that cost nothing to see. */
final class Folding {
  /** A power of a constant with more bits than this stays an operation. */
  private static final long MAX_FOLDED_BITS = 1 << 14;

  /**
   * So does a sum whose two denominators have more bits than this. Each new denominator lengthens
   * that of a series, and reducing every partial sum would take cubic time.
   */
  private static final int MAX_SUMMED_BITS = 1 << 12;

  private Folding() {}

  static Expression apply(Operator operator, Expression[] operands) {
    return switch (operator) {
      case PI -> Operation.PI;
      case IMAGINARY_UNIT -> Operation.IMAGINARY_UNIT;
      case ADD -> add(operands[0], operands[1]);
      case SUBTRACT -> subtract(operands[0], operands[1]);
      case MULTIPLY -> multiply(operands[0], operands[1]);
      case DIVIDE -> divide(operands[0], operands[1]);
      case NEGATE -> negate(operands[0]);
      case INTEGER_POWER, POWER -> power(operands[0], operands[1]);
      case ATAN2 -> new Operation(operator, operands[0], operands[1], null);
      case SELECT -> select(operands[0], operands[1], operands[2]);
      default -> call(operator, operands[0]);
    };
  }

  static Expression add(Expression a, Expression b) {
    if (a.isZero() || b.isZero()) {
      return a.isZero() ? b : a;
    }
    if (a instanceof Constant x && b instanceof Constant y && isShortSum(x, y)) {
      return Constant.of(x.value().add(y.value()));
    }
    return new Operation(Operator.ADD, a, b, null);
  }

  static Expression subtract(Expression a, Expression b) {
    if (a.isZero() || b.isZero()) {
      return b.isZero() ? a : negate(b);
    }
    if (a instanceof Constant x && b instanceof Constant y && isShortSum(x, y)) {
      return Constant.of(x.value().subtract(y.value()));
    }
    return a.equals(b) ? Constant.ZERO : new Operation(Operator.SUBTRACT, a, b, null);
  }

  private static boolean isShortSum(Constant a, Constant b) {
    return a.value().getDenominator().bitLength() + b.value().getDenominator().bitLength()
        <= MAX_SUMMED_BITS;
  }

  static Expression multiply(Expression a, Expression b) {
    if (a.isZero() || b.isZero()) {
      return Constant.ZERO;
    }
    if (a.isOne() || b.isOne()) {
      return a.isOne() ? b : a;
    }
    if (a instanceof Constant x && b instanceof Constant y) {
      return Constant.of(x.value().multiply(y.value()));
    }
    return new Operation(Operator.MULTIPLY, a, b, null);
  }

  static Expression divide(Expression a, Expression b) {
    if (b.isZero()) {
      throw new ArithmeticException("division by zero");
    }
    if (a.isZero() || b.isOne()) {
      return a;
    }
    if (a instanceof Constant x && b instanceof Constant y) {
      return Constant.of(x.value().divide(y.value()));
    }
    return new Operation(Operator.DIVIDE, a, b, null);
  }

  static Expression negate(Expression a) {
    if (a instanceof Constant x) {
      return Constant.of(x.value().negate());
    }
    if (a instanceof Operation inner && inner.operator() == Operator.NEGATE) {
      return inner.operand(0);
    }
    return new Operation(Operator.NEGATE, a, null, null);
  }

  static Expression power(Expression base, Expression exponent) {
    if (!(exponent instanceof Constant constant) || !constant.isInt()) {
      return new Operation(Operator.POWER, base, exponent, null);
    }
    int whole = constant.value().getNumeratorAsInt();
    if (whole < 0) {
      return divide(Constant.ONE, power(base, Constant.of(-whole)));
    }
    if (whole <= 1) {
      return whole == 0 ? Constant.ONE : base;
    }
    if (base instanceof Constant x && (bits(x.value()) - 1) * whole <= MAX_FOLDED_BITS) {
      return Constant.of(x.value().pow(whole));
    }
    return new Operation(Operator.INTEGER_POWER, base, exponent, null);
  }

  private static long bits(BigFraction value) {
    return Math.max(value.getNumerator().abs().bitLength(), value.getDenominator().bitLength());
  }

  private static Expression select(Expression guard, Expression positive, Expression otherwise) {
    if (guard instanceof Constant x) {
      return x.value().signum() > 0 ? positive : otherwise;
    }
    return positive.equals(otherwise)
        ? positive
        : new Operation(Operator.SELECT, guard, positive, otherwise);
  }

  private static Expression call(Operator function, Expression argument) {
    if (function == Operator.SQRT && argument instanceof Constant x && x.value().signum() >= 0) {
      BigFraction root =
          new BigFraction(x.value().getNumerator().sqrt(), x.value().getDenominator().sqrt());
      if (root.multiply(root).equals(x.value())) {
        return Constant.of(root);
      }
    }
    if (argument.isZero() || argument.isOne()) {
      // At these two arguments, a function that rounds to 0 or 1 takes that value exactly.
      double value = function.evaluate(argument.isZero() ? 0 : 1, 0, 0);
      if (value == 0 || value == 1) {
        return value == 0 ? Constant.ZERO : Constant.ONE;
      }
    }
    return new Operation(function, argument, null, null);
  }
}
