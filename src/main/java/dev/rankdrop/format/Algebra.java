package dev.rankdrop.format;

import static java.util.Objects.requireNonNull;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Derivation;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.format.InputException;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Builds scalar expressions for a reader. Each operation knows its place in the text, and refuses
 * there what has no value or passes a limit.
 *
 * <p>A condition is an expression too: selections that end in one, for true, or zero.
 */
final class Algebra {
  /** The terms of one comparison, which are no expansion: a selection, true and false. */
  private static final int SIMPLE_CONDITION_TERMS = 3;

  /** Every base has these powers, so the commonest ones cost no look at it. */
  private static final Set<Expression> PLAIN_EXPONENTS = Set.of(Constant.TWO, Constant.of(3));

  private final Sources sources;
  private final KnownValues known = new KnownValues();
  private final Set<Symbol> parameters = new HashSet<>();
  private @Nullable Derivation inTime;
  private long expanded;
  private long unrolled;

  Algebra(Sources sources) {
    this.sources = sources;
    expanded = -sources.file().text().length();
    unrolled = expanded;
  }

  Sources sources() {
    return sources;
  }

  KnownValues known() {
    return known;
  }

  InputException error(int at, String message) {
    return sources.error(at, message);
  }

  InputException mismatch(int at, Tensor left, Tensor right) {
    return error(at, "the sizes do not fit: " + left.describe() + " and " + right.describe());
  }

  /** Makes a symbol a parameter, whose value must not vary. */
  void define(int at, Symbol parameter, Expression value) {
    constant(at, value, "the value of the parameter '" + parameter + "'");
    known.define(parameter, value);
    parameters.add(parameter);
  }

  /** The value, unless the expression varies. */
  OptionalDouble value(int at, Expression expression) {
    try {
      return known.value(expression);
    } catch (ArithmeticException undefined) {
      throw error(at, String.valueOf(undefined.getMessage()));
    }
  }

  /** The value of something, which the description names, that must not vary. */
  double constant(int at, Expression expression, String description) {
    OptionalDouble value = value(at, expression);
    if (value.isEmpty()) {
      throw error(at, description + " may use parameters only, not variables or the time");
    }
    if (!Double.isFinite(value.getAsDouble())) {
      throw error(at, description + " is past the limit of double precision, 1e308");
    }
    return value.getAsDouble();
  }

  /** The exact value of a constant on which the form of the model then depends. */
  BigFraction settle(int at, Expression expression, String description) {
    double value = constant(at, expression, description);
    known.relyOn(expression);
    return known.bound(expression) instanceof Constant exact
        ? exact.value()
        : Constant.ofDouble(value).value();
  }

  /** As {@link #settle}, for a size, a subscript or an order. */
  int wholeNumber(int at, Expression expression, String description) {
    BigFraction value = settle(at, expression, description);
    if (!value.getDenominator().equals(BigInteger.ONE)) {
      throw error(at, description + " must be a whole number, not " + value.doubleValue());
    }
    if (value.getNumerator().abs().bitLength() >= Integer.SIZE) {
      throw error(at, description + " is far past its limit");
    }
    return value.getNumeratorAsInt();
  }

  /** An arithmetic operation or a comparison. */
  Expression apply(int at, Token operator, Expression a, Expression b) {
    try {
      return KnownValues.requireModest(
          switch (operator) {
            case PLUS, EACH_PLUS -> a.plus(b);
            case MINUS, EACH_MINUS -> a.minus(b);
            case TIMES, EACH_TIMES -> a.times(b);
            case DIVIDE, EACH_DIVIDE -> divide(at, a, b);
            case POWER, EACH_POWER -> power(at, a, b);
            default -> compare(at, operator, a, b);
          });
    } catch (ArithmeticException undefined) {
      throw error(at, String.valueOf(undefined.getMessage()));
    }
  }

  /** A function of one or two arguments, which must lie in its domain if they are constant. */
  Expression call(int at, Operator function, Expression... arguments) {
    Expression result = function.of(arguments);
    OptionalDouble value = value(at, result);
    if (value.isPresent() && !Double.isFinite(value.getAsDouble())) {
      String domain =
          switch (function) {
            case SQRT -> "is outside the domain of sqrt, which needs a value of at least 0";
            case LOG -> "is outside the domain of log, which needs a positive value";
            case ASIN, ACOS -> "is outside the function's domain, which is -1 to 1";
            default -> "gives a value past the limit of double precision, 1e308";
          };
      throw error(at, "the argument " + shown(at, arguments[0]) + " " + domain);
    }
    return result;
  }

  /** The total derivative of an order. */
  Expression derivative(int at, Expression operand, int order, Symbol time) {
    if (order < 0) {
      throw error(at, "the order of a derivative cannot be negative");
    }
    requireOrder(at, order);
    if (operand instanceof Symbol symbol && !symbol.equals(time) && !parameters.contains(symbol)) {
      return symbol.withOrder(requireOrder(at, symbol.order() + order));
    }
    if (inTime == null) {
      inTime = Derivation.inTime(time, parameters::contains);
    }
    Expression result = operand;
    for (int i = 0; i < order; i++) {
      int before = known.terms();
      result = inTime.apply(result);
      // Also finds a division by zero that only the derivative has.
      value(at, result);
      expand(at, known.terms() - before);
      requireOrder(at, known.highestOrder());
    }
    return result;
  }

  /** One of two values by the sign of a guard; chosen at once if the guard is constant. */
  Expression select(int at, Expression guard, Expression positive, Expression otherwise) {
    if (value(at, guard).isEmpty()) {
      return Operator.SELECT.of(guard, positive, otherwise);
    }
    return settle(at, guard, "this condition").signum() > 0 ? positive : otherwise;
  }

  /** The expression as a condition: zero or one, unless it varies. */
  Expression condition(int at, Expression expression) {
    if (value(at, expression).isEmpty()) {
      return expression;
    }
    return settle(at, expression, "this condition").signum() != 0 ? Constant.ONE : Constant.ZERO;
  }

  /** Whether the parameters' values make two expressions one; the model then depends on that. */
  boolean settleAlike(Expression a, Expression b) {
    boolean alike = known.bound(a).equals(known.bound(b));
    if (alike) {
      known.relyOn(a);
      known.relyOn(b);
    }
    return alike;
  }

  /** One of two values by a condition. */
  Expression choose(int at, Expression condition, Expression then, Expression otherwise) {
    Map<Expression, Expression> images = new HashMap<>();
    images.put(Constant.ONE, then);
    images.put(Constant.ZERO, otherwise);
    Deque<Expression> pending = new ArrayDeque<>(List.of(condition));
    while (!pending.isEmpty()) {
      Expression node = pending.element();
      if (images.containsKey(node)) {
        pending.pop();
      } else if (node instanceof Operation choice && choice.operator() == Operator.SELECT) {
        Expression positive = images.get(node.operand(1));
        Expression other = images.get(node.operand(2));
        if (positive == null || other == null) {
          pending.push(node.operand(positive == null ? 1 : 2));
        } else {
          images.put(node, Operator.SELECT.of(node.operand(0), positive, other));
        }
      } else if (value(at, node).isPresent()) {
        images.put(node, condition(at, node).isOne() ? then : otherwise);
      } else {
        throw error(at, "expected a condition, such as x > 0, but this is a number");
      }
    }
    expand(at, Math.max(0, images.size() - SIMPLE_CONDITION_TERMS));
    return requireNonNull(images.get(condition));
  }

  /** Counts terms that a function call or a derivative adds. */
  void expand(int at, long terms) {
    expanded += terms;
    if (expanded > Limits.EXPANSION) {
      throw error(
          at, "functions and derivatives expand past the limit of " + Limits.EXPANSION + " terms");
    }
  }

  /** Lets the limit on expansion grow with the model. */
  void allowForEquations(int count) {
    expanded -= (long) count * Limits.EXPANSION_PER_EQUATION;
  }

  /** Counts scalar operations that a loop or an array stands for. */
  void unroll(int at, long operations) {
    unrolled += operations;
    if (unrolled > Limits.UNROLLING) {
      throw error(
          at, "loops and arrays expand past the limit of " + Limits.UNROLLING + " operations");
    }
  }

  long unrolled() {
    return unrolled;
  }

  /**
   * Refuses at once a loop whose estimated cost is so far past the limit that running it would only
   * fill the memory first.
   */
  void foresee(int at, long operations) {
    if (operations > 2L * Limits.UNROLLING) {
      unroll(at, operations);
    }
  }

  /** Whether a limit on the whole model was passed, so that reading on would only repeat it. */
  boolean isExhausted() {
    return expanded > Limits.EXPANSION || unrolled > Limits.UNROLLING;
  }

  private int requireOrder(int at, int order) {
    if (order > Limits.DERIVATIVE_ORDER) {
      throw error(at, "this derivative's order is past the limit of " + Limits.DERIVATIVE_ORDER);
    }
    return order;
  }

  private Expression divide(int at, Expression dividend, Expression divisor) {
    if (known.value(divisor).orElse(1) == 0) {
      String which = divisor.isZero() ? "" : ": " + ExpressionPrinter.print(divisor) + " is 0";
      throw error(at, "division by zero" + which);
    }
    return dividend.dividedBy(divisor);
  }

  private Expression power(int at, Expression base, Expression exponent) {
    if (!(base instanceof Constant) && PLAIN_EXPONENTS.contains(exponent)) {
      return base.power(exponent);
    }
    OptionalDouble a = known.value(base);
    OptionalDouble b = known.value(exponent);
    if (b.isEmpty()) {
      if (a.orElse(1) < 0) {
        throw error(at, "a negative number has no real power that varies");
      }
    } else if (a.isEmpty()) {
      if (Math.abs(b.getAsDouble()) > Limits.EXPONENT) {
        throw error(at, "this exponent is past the limit of " + Limits.EXPONENT);
      }
    } else {
      requireRealPower(at, a.getAsDouble(), b.getAsDouble());
    }
    return base.power(exponent);
  }

  private void requireRealPower(int at, double base, double exponent) {
    double power = Math.pow(base, exponent);
    if (base == 0 && exponent < 0) {
      throw error(at, "division by zero: 0 has no negative power");
    }
    if (Double.isNaN(power)) {
      throw error(at, "a negative base is outside the domain of a fractional power");
    }
    if (Double.isInfinite(power)) {
      throw error(at, "this power is past the limit of double precision, 1e308");
    }
  }

  private Expression compare(int at, Token relation, Expression a, Expression b) {
    Expression yes = Constant.ONE;
    Expression no = Constant.ZERO;
    return switch (relation) {
      case GREATER -> select(at, a.minus(b), yes, no);
      case LESS -> select(at, b.minus(a), yes, no);
      case AT_MOST -> select(at, a.minus(b), no, yes);
      case AT_LEAST -> select(at, b.minus(a), no, yes);
      case SAME -> select(at, a.minus(b), no, select(at, b.minus(a), no, yes));
      case DIFFERENT -> select(at, a.minus(b), yes, select(at, b.minus(a), yes, no));
      default -> throw new IllegalArgumentException(relation + " is not an operator");
    };
  }

  private String shown(int at, Expression constant) {
    String text = ExpressionPrinter.print(constant);
    return constant instanceof Constant ? text : text + " = " + value(at, constant).orElseThrow();
  }
}
