package dev.rankdrop.structure.exact;

import static java.math.BigDecimal.ONE;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Symbol;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates expressions to any number of digits, by argument reduction and Taylor series.
 * Hipparchus has them too, but cuts its series off at a fixed length. An argument outside the real
 * domain, or too large to reduce, raises an {@link ArithmeticException}.
 */
public final class PreciseMath {
  private static final BigDecimal TWO = BigDecimal.valueOf(2);
  private static final BigDecimal HALF = new BigDecimal("0.5");

  /** Series are summed only for arguments below this. */
  private static final BigDecimal SMALL = new BigDecimal("0.01");

  /** Beyond this, the exponent of a power of e no longer fits a BigDecimal comfortably. */
  private static final BigDecimal LARGEST_EXPONENT = new BigDecimal("1e8");

  /** Digits that argument reduction may use up. */
  private static final int GUARD_DIGITS = 20;

  private final MathContext context;
  private @Nullable BigDecimal pi;

  public PreciseMath(int digits) {
    context = new MathContext(digits + GUARD_DIGITS);
  }

  public MathContext context() {
    return context;
  }

  /**
   * The value of an expression. The map holds those of its symbols and gains those of its nodes.
   */
  public BigDecimal valueOf(Expression root, Map<Expression, BigDecimal> values) {
    return Graph.fold(root, values, node -> evaluate(node, values));
  }

  private BigDecimal evaluate(Expression node, Map<Expression, BigDecimal> values) {
    if (node instanceof Symbol symbol) {
      throw new IllegalArgumentException(symbol + " has no value");
    }
    if (node instanceof Constant constant) {
      return new BigDecimal(constant.value().getNumerator())
          .divide(new BigDecimal(constant.value().getDenominator()), context);
    }
    BigDecimal a = operand(node, 0, values);
    BigDecimal b = operand(node, 1, values);
    Operation operation = (Operation) node;
    return switch (operation.operator()) {
      case PI -> pi();
      case IMAGINARY_UNIT -> throw new ArithmeticException("not a real number");
      case ADD -> a.add(b, context);
      case SUBTRACT -> a.subtract(b, context);
      case MULTIPLY -> a.multiply(b, context);
      case DIVIDE -> a.divide(b, context);
      case NEGATE -> a.negate();
      case INTEGER_POWER -> a.pow(operation.exponent(), context);
      case POWER -> exp(log(a).multiply(b, context));
      case SQRT -> a.sqrt(context);
      case EXP -> exp(a);
      case LOG -> log(a);
      case SIN -> sin(a);
      case COS -> cos(a);
      case TAN -> sin(a).divide(cos(a), context);
      case ASIN -> asin(a);
      case ACOS -> acos(a);
      case ATAN -> atan(a);
      case ATAN2 -> atan2(a, b);
      case SINH -> sinh(a);
      case COSH -> cosh(a);
      case TANH -> sinh(a).divide(cosh(a), context);
      case SELECT -> a.signum() > 0 ? b : operand(node, 2, values);
    };
  }

  private static BigDecimal operand(
      Expression node, int position, Map<Expression, BigDecimal> values) {
    return position < node.arity()
        ? Objects.requireNonNull(values.get(node.operand(position)))
        : BigDecimal.ZERO;
  }

  private BigDecimal pi() {
    if (pi == null) {
      pi = atan(ONE).multiply(BigDecimal.valueOf(4), context);
    }
    return pi;
  }

  private BigDecimal exp(BigDecimal x) {
    if (x.abs().compareTo(LARGEST_EXPONENT) > 0) {
      throw new ArithmeticException("the exponent is too large");
    }
    int halvings = 0;
    BigDecimal reduced = x;
    for (; reduced.abs().compareTo(SMALL) > 0; halvings++) {
      reduced = reduced.multiply(HALF, context);
    }
    BigDecimal sum = ONE;
    BigDecimal term = ONE;
    for (int k = 1; matters(term, sum); k++) {
      term = term.multiply(reduced).divide(BigDecimal.valueOf(k), context);
      sum = sum.add(term, context);
    }
    for (int i = 0; i < halvings; i++) {
      sum = sum.multiply(sum, context);
    }
    return sum;
  }

  private BigDecimal log(BigDecimal x) {
    if (x.signum() <= 0) {
      throw new ArithmeticException("the logarithm needs a positive number");
    }
    int roots = 0;
    BigDecimal reduced = x;
    for (; reduced.subtract(ONE, context).abs().compareTo(SMALL) > 0; roots++) {
      reduced = reduced.sqrt(context);
    }
    BigDecimal ratio = reduced.subtract(ONE).divide(reduced.add(ONE), context);
    return oddSeries(ratio, ratio.multiply(ratio, context)).multiply(TWO.pow(roots + 1), context);
  }

  private BigDecimal sin(BigDecimal x) {
    if (magnitude(x) > context.getPrecision() / 2) {
      throw new ArithmeticException("the angle is too large");
    }
    BigDecimal turn = pi().multiply(TWO);
    BigDecimal turns = x.divide(turn, context).setScale(0, RoundingMode.HALF_EVEN);
    BigDecimal angle = x.subtract(turns.multiply(turn), context);
    BigDecimal ratio = angle.multiply(angle, context).negate();
    BigDecimal sum = angle;
    BigDecimal term = angle;
    for (long k = 2; matters(term, angle); k += 2) {
      term = term.multiply(ratio).divide(BigDecimal.valueOf(k * (k + 1)), context);
      sum = sum.add(term, context);
    }
    return sum;
  }

  private BigDecimal cos(BigDecimal x) {
    return sin(x.add(pi().multiply(HALF), context));
  }

  private BigDecimal sinh(BigDecimal x) {
    return exp(x).subtract(exp(x.negate()), context).multiply(HALF);
  }

  private BigDecimal cosh(BigDecimal x) {
    return exp(x).add(exp(x.negate()), context).multiply(HALF);
  }

  private BigDecimal atan(BigDecimal x) {
    int halvings = 0;
    BigDecimal reduced = x;
    for (; reduced.abs().compareTo(SMALL) > 0; halvings++) {
      BigDecimal secant = ONE.add(reduced.multiply(reduced), context).sqrt(context);
      reduced = reduced.divide(ONE.add(secant, context), context);
    }
    return oddSeries(reduced, reduced.multiply(reduced, context).negate())
        .multiply(TWO.pow(halvings), context);
  }

  private BigDecimal atan2(BigDecimal y, BigDecimal x) {
    if (y.signum() == 0 && x.signum() < 0) {
      return pi();
    }
    BigDecimal radius = x.multiply(x).add(y.multiply(y), context).sqrt(context);
    return atan(y.divide(radius.add(x, context), context)).multiply(TWO);
  }

  private BigDecimal asin(BigDecimal x) {
    return atan2(x, ONE.subtract(x.multiply(x), context).sqrt(context));
  }

  private BigDecimal acos(BigDecimal x) {
    return pi().multiply(HALF).subtract(asin(x), context);
  }

  /** The number of digits before the decimal point; negative for a number below 0.1. */
  static long magnitude(BigDecimal x) {
    return x.signum() == 0 ? 0 : (long) x.precision() - x.scale();
  }

  /** The sum of first · ratio^k / (2k + 1). */
  private BigDecimal oddSeries(BigDecimal first, BigDecimal ratio) {
    BigDecimal sum = first;
    BigDecimal power = first;
    for (int divisor = 3; matters(power, sum); divisor += 2) {
      power = power.multiply(ratio, context);
      sum = sum.add(power.divide(BigDecimal.valueOf(divisor), context), context);
    }
    return sum;
  }

  private boolean matters(BigDecimal term, BigDecimal sum) {
    return term.signum() != 0 && magnitude(sum) - magnitude(term) <= context.getPrecision();
  }
}
