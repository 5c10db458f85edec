package dev.rankdrop.locus;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Operator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Bounds on the values that an expression in one symbol takes over an interval, by interval
 * arithmetic. The bounds cross if it is defined nowhere in it.
 *
 * @param continuous whether it is certainly defined and continuous throughout
 */
record Enclosure(double low, double high, boolean continuous) {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Enclosure ANYTHING = new Enclosure(-INFINITY, INFINITY, false);
  private static final Enclosure UNDEFINED = new Enclosure(INFINITY, -INFINITY, false);

  /** The error of one operation, generously, relative to its result. */
  private static final double ROUNDING = 4 * Math.ulp(1.0);

  /** The bounds of an expression while its symbol runs between two values. */
  static Enclosure of(Expression expression, double from, double to) {
    Map<Expression, Enclosure> known = new HashMap<>();
    return Graph.fold(
        expression,
        known,
        node -> {
          if (node instanceof Operation operation) {
            return node.arity() == 0
                ? around(true, operation.operator().evaluate(0, 0, 0))
                : apply(
                    operation.operator(),
                    Objects.requireNonNull(known.get(node.operand(0))),
                    Objects.requireNonNull(known.get(node.operand(node.arity() - 1))));
          }
          if (node instanceof Constant constant) {
            double value = constant.doubleValue();
            return constant.isInt() ? new Enclosure(value, value, true) : around(true, value);
          }
          return new Enclosure(from, to, true);
        });
  }

  boolean excludesZero() {
    return low > 0 || high < 0;
  }

  boolean isBounded() {
    return Double.isFinite(high - low);
  }

  private static Enclosure apply(Operator operator, Enclosure a, Enclosure b) {
    if (a.low > a.high || b.low > b.high) {
      return UNDEFINED;
    }
    return switch (operator) {
      case ADD, SUBTRACT, MULTIPLY -> atCorners(operator, a, b);
      case DIVIDE -> b.excludesZero() ? atCorners(operator, a, b) : ANYTHING;
      case NEGATE, ATAN, SINH, TANH -> atCorners(operator, a, a);
      case EXP -> atCorners(operator, a, a).atLeast(Double.MIN_VALUE);
      case INTEGER_POWER -> atCorners(operator, b.low % 2 == 0 ? a.modulus() : a, b);
      case COSH -> atCorners(operator, a.modulus(), a);
      case POWER, SQRT, LOG -> atCorners(operator, a.within(0, INFINITY), b);
      case ASIN, ACOS -> atCorners(operator, a.within(-1, 1), a);
      case SIN -> wave(operator, a, Math.PI / 2);
      case COS -> wave(operator, a, 0);
      case TAN -> a.meets(Math.PI / 2, Math.PI) ? ANYTHING : atCorners(operator, a, a);
      case ATAN2 ->
          b.low > 0 || a.excludesZero()
              ? atCorners(operator, a, b)
              : new Enclosure(-4, INFINITY, false);
      default -> ANYTHING;
    };
  }

  /** For an operator that is monotonic in each operand. */
  private static Enclosure atCorners(Operator operator, Enclosure a, Enclosure b) {
    if (a.low > a.high) {
      return UNDEFINED;
    }
    return around(
        a.continuous && b.continuous,
        operator.evaluate(a.low, b.low, 0),
        operator.evaluate(a.low, b.high, 0),
        operator.evaluate(a.high, b.low, 0),
        operator.evaluate(a.high, b.high, 0));
  }

  private static Enclosure wave(Operator operator, Enclosure angle, double crest) {
    Enclosure ends = atCorners(operator, angle, angle);
    return new Enclosure(
        angle.meets(crest + Math.PI, 2 * Math.PI) ? -1 : ends.low,
        angle.meets(crest, 2 * Math.PI) ? 1 : ends.high,
        angle.continuous);
  }

  private static Enclosure around(boolean continuous, double... values) {
    double low = INFINITY;
    double high = -INFINITY;
    for (double value : values) {
      low = Math.min(low, Math.min(value, Double.MAX_VALUE));
      high = Math.max(high, Math.max(value, -Double.MAX_VALUE));
    }
    return Double.isNaN(low)
        ? ANYTHING
        : new Enclosure(
            low - ROUNDING * Math.abs(low), high + ROUNDING * Math.abs(high), continuous);
  }

  /** Whether it may hold a phase plus some whole number of periods. */
  private boolean meets(double phase, double period) {
    double slack = ROUNDING * (Math.abs(low) + Math.abs(high) + period);
    return Math.floor((high + slack - phase) / period) >= (low - slack - phase) / period;
  }

  private Enclosure modulus() {
    return new Enclosure(Math.max(0, Math.max(low, -high)), Math.max(-low, high), continuous);
  }

  private Enclosure atLeast(double least) {
    return new Enclosure(Math.max(low, least), Math.max(high, least), continuous);
  }

  /** The part that lies in the domain of a function. */
  private Enclosure within(double from, double to) {
    return new Enclosure(
        Math.max(low, from), Math.min(high, to), continuous && low > from && high < to);
  }
}
