package dev.rankdrop.structure;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.expression.Symbol;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Tells a true zero from a small value at one point. A true value keeps its digits when the
 * precision grows, and rounding noise does not. A first pass finds how many orders of magnitude the
 * expression spans, and the precision is set well beyond that, so that no small term is absorbed.
 */
final class PreciseValues {
  private static final int BASE_DIGITS = 20;
  private static final int MAX_DIGITS = 3000;

  /** Two values that share this many digits are not noise. */
  private static final int STABLE_DIGITS = 10;

  private static final double DIGITS_PER_BIT = Math.log10(2);

  enum Outcome {
    ZERO,
    NONZERO,
    /** The expression is not defined at the point, or spans too many orders of magnitude. */
    UNKNOWN
  }

  private final SamplePoint point;
  private final PreciseMath math;
  private final MathContext context;
  private final Map<Expression, BigDecimal> values = new HashMap<>();
  private BigDecimal last = BigDecimal.ZERO;

  private PreciseValues(List<Expression> nodes, SamplePoint point, int digits) {
    this.point = point;
    math = new PreciseMath(digits);
    context = math.context();
    for (Expression node : nodes) {
      last = evaluate(node);
      values.put(node, last);
    }
  }

  /** Judges the last node of a list with operands before operations. */
  static Outcome judgeLast(List<Expression> nodes, SamplePoint point) {
    try {
      PreciseValues pilot = new PreciseValues(nodes, point, BASE_DIGITS);
      long needed = BASE_DIGITS + 3 * nodes.stream().mapToLong(pilot::span).max().orElse(0);
      int digits = (int) Math.min(needed, MAX_DIGITS);
      BigDecimal coarse = new PreciseValues(nodes, point, digits).last;
      BigDecimal fine = new PreciseValues(nodes, point, digits + BASE_DIGITS).last;
      BigDecimal change = fine.subtract(coarse, MathContext.DECIMAL64).abs();
      if (change.scaleByPowerOfTen(STABLE_DIGITS).compareTo(fine.abs()) < 0) {
        return Outcome.NONZERO;
      }
      return needed > MAX_DIGITS ? Outcome.UNKNOWN : Outcome.ZERO;
    } catch (ArithmeticException undefined) {
      return Outcome.UNKNOWN;
    }
  }

  /** How many digits from the units a node may matter. */
  private long span(Expression node) {
    if (node instanceof Constant constant) {
      int bits =
          Math.max(
              constant.value().getNumerator().bitLength(),
              constant.value().getDenominator().bitLength());
      return (long) (bits * DIGITS_PER_BIT);
    }
    if (node instanceof Operation operation && operation.operator() == Operator.TANH) {
      return (long) Math.abs(operand(node, 0).doubleValue()); // It is within e^(-2|x|) of ±1.
    }
    return Math.abs(PreciseMath.magnitude(Objects.requireNonNull(values.get(node))));
  }

  private BigDecimal evaluate(Expression node) {
    if (node instanceof Symbol symbol) {
      return BigDecimal.valueOf(point.valueOf(symbol));
    }
    if (node instanceof Constant constant) {
      return new BigDecimal(constant.value().getNumerator())
          .divide(new BigDecimal(constant.value().getDenominator()), context);
    }
    BigDecimal a = operand(node, 0);
    BigDecimal b = operand(node, 1);
    Operation operation = (Operation) node;
    return switch (operation.operator()) {
      case PI -> math.pi();
      case IMAGINARY_UNIT -> throw new ArithmeticException("not a real number");
      case ADD -> a.add(b, context);
      case SUBTRACT -> a.subtract(b, context);
      case MULTIPLY -> a.multiply(b, context);
      case DIVIDE -> a.divide(b, context);
      case NEGATE -> a.negate();
      case INTEGER_POWER -> a.pow(operation.exponent(), context);
      case POWER -> math.exp(math.log(a).multiply(b, context));
      case SQRT -> a.sqrt(context);
      case EXP -> math.exp(a);
      case LOG -> math.log(a);
      case SIN -> math.sin(a);
      case COS -> math.cos(a);
      case TAN -> math.sin(a).divide(math.cos(a), context);
      case ASIN -> math.asin(a);
      case ACOS -> math.acos(a);
      case ATAN -> math.atan(a);
      case ATAN2 -> math.atan2(a, b);
      case SINH -> math.sinh(a);
      case COSH -> math.cosh(a);
      case TANH -> math.sinh(a).divide(math.cosh(a), context);
      case SELECT -> a.signum() > 0 ? b : operand(node, 2);
    };
  }

  private BigDecimal operand(Expression node, int position) {
    return position < node.arity()
        ? Objects.requireNonNull(values.get(node.operand(position)))
        : BigDecimal.ZERO;
  }
}
