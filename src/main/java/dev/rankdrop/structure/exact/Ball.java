package dev.rankdrop.structure.exact;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.expression.Symbol;

/**
 * A value in doubles, with a bound on the rounding error that it has gathered. An undefined value,
 * or an unknown error, is NaN and fails every comparison.
 */
record Ball(double value, double error) {
  /** Stands for the operands that an operator does not have. */
  static final Ball UNUSED = new Ball(0, 0);

  /** The error of one operation, generously, relative to its result. */
  private static final double ROUNDING = 4 * Math.ulp(1.0);

  /** Covers underflow, and is large enough that products with it are seldom subnormal and slow. */
  private static final double UNDERFLOW = 1e-140;

  /** A function is as good as linear across an error of at most this. */
  private static final double NARROW = 1e-9;

  /** How far a value must exceed its error bound, which is only of first order. */
  private static final double MARGIN = 16;

  /** The ball of a node at a point, given those of its operands. */
  static Ball of(Expression node, SamplePoint point, Ball a, Ball b, Ball c) {
    if (node instanceof Symbol symbol) {
      return new Ball(point.valueOf(symbol), 0);
    }
    if (node instanceof Constant constant) {
      double value = constant.doubleValue();
      return constant.isInt() ? new Ball(value, 0) : rounded(value, 0);
    }
    Operator operator = ((Operation) node).operator();
    if (operator == Operator.SELECT) {
      return a.excludesZero() ? (a.value > 0 ? b : c) : new Ball(0, Double.NaN);
    }
    return rounded(operator.evaluate(a.value, b.value, 0), inheritedError(operator, a, b));
  }

  boolean excludesZero() {
    return differsFrom(UNUSED);
  }

  boolean differsFrom(Ball other) {
    return Math.abs(value - other.value) > MARGIN * (error + other.error);
  }

  private static Ball rounded(double value, double error) {
    return new Ball(value, error + ROUNDING * Math.abs(value) + UNDERFLOW);
  }

  private static double inheritedError(Operator operator, Ball a, Ball b) {
    return switch (operator) {
      case ADD, SUBTRACT, NEGATE, SIN, COS -> a.error + b.error;
      case MULTIPLY -> Math.abs(a.value) * b.error + (Math.abs(b.value) + b.error) * a.error;
      case TAN -> a.error <= NARROW ? spread(operator, a, b) : Double.NaN;
      default -> a.isNarrow() && b.isNarrow() ? spread(operator, a, b) : Double.NaN;
    };
  }

  private boolean isNarrow() {
    return error <= NARROW * Math.abs(value);
  }

  /** How far the result moves when each operand moves by its error. */
  private static double spread(Operator operator, Ball a, Ball b) {
    return Math.abs(
            operator.evaluate(a.value + a.error, b.value, 0)
                - operator.evaluate(a.value - a.error, b.value, 0))
        + Math.abs(
            operator.evaluate(a.value, b.value + b.error, 0)
                - operator.evaluate(a.value, b.value - b.error, 0));
  }
}
