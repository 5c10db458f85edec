package dev.rankdrop.structure;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.HashMap;
import java.util.Map;

/** Values in doubles at one point, each with a bound on the rounding error that it has gathered. */
final class Enclosures {
  /** The error of one operation, generously, relative to its result. */
  private static final double ROUNDING = 4 * Math.ulp(1.0);

  /** A function is as good as linear across an error of at most this. */
  private static final double NARROW = 1e-9;

  /** How far a value must exceed its error bound, which is only of first order. */
  private static final double MARGIN = 16;

  private static final Ball EXACT_ZERO = new Ball(0, 0);

  private final SamplePoint point;
  private final Map<Expression, Ball> balls = new HashMap<>();

  /** An undefined value, or an unknown error, is NaN and fails every comparison. */
  private record Ball(double value, double error) {
    static Ball rounded(double value, double error) {
      return new Ball(value, error + ROUNDING * Math.abs(value) + Double.MIN_NORMAL);
    }

    double size() {
      return Math.abs(value);
    }

    boolean excludesZero() {
      return size() > MARGIN * error;
    }
  }

  Enclosures(SamplePoint point) {
    this.point = point;
  }

  boolean excludesZero(Expression expression) {
    return Graph.fold(expression, balls, this::enclose).excludesZero();
  }

  private Ball enclose(Expression node) {
    if (node instanceof Symbol symbol) {
      return new Ball(point.valueOf(symbol), 0);
    }
    if (node instanceof Constant constant) {
      double value = constant.doubleValue();
      return constant.isInt() ? new Ball(value, 0) : Ball.rounded(value, 0);
    }
    Operator operator = ((Operation) node).operator();
    Ball a = operand(node, 0);
    Ball b = operand(node, 1);
    if (operator == Operator.SELECT) {
      return a.excludesZero() ? operand(node, a.value() > 0 ? 1 : 2) : new Ball(0, Double.NaN);
    }
    return Ball.rounded(operator.evaluate(a.value(), b.value(), 0), inheritedError(operator, a, b));
  }

  private Ball operand(Expression node, int position) {
    return position < node.arity()
        ? balls.getOrDefault(node.operand(position), EXACT_ZERO)
        : EXACT_ZERO;
  }

  private static double inheritedError(Operator operator, Ball a, Ball b) {
    return switch (operator) {
      case ADD, SUBTRACT, NEGATE -> a.error() + b.error();
      case MULTIPLY -> a.size() * b.error() + (b.size() + b.error()) * a.error();
      case SIN, COS -> a.error();
      case TAN -> a.error() <= NARROW ? spread(operator, a, b) : Double.NaN;
      default -> isNarrow(a) && isNarrow(b) ? spread(operator, a, b) : Double.NaN;
    };
  }

  private static boolean isNarrow(Ball ball) {
    return ball.error() <= NARROW * ball.size();
  }

  /** How far the result moves when each operand moves by its error. */
  private static double spread(Operator operator, Ball a, Ball b) {
    return Math.abs(
            operator.evaluate(a.value() + a.error(), b.value(), 0)
                - operator.evaluate(a.value() - a.error(), b.value(), 0))
        + Math.abs(
            operator.evaluate(a.value(), b.value() + b.error(), 0)
                - operator.evaluate(a.value(), b.value() - b.error(), 0));
  }
}
