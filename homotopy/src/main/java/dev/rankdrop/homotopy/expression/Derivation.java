package dev.rankdrop.homotopy.expression;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Differentiates by the chain rule, given the derivative of each symbol. It remembers its work, so
 * repeated derivatives share their nodes and grow polynomially; it is not thread-safe.
 */
public final class Derivation {
  private final Function<Symbol, Expression> ofSymbol;
  private final Map<Expression, Expression> derivatives = new HashMap<>();

  public Derivation(Function<Symbol, Expression> ofSymbol) {
    this.ofSymbol = ofSymbol;
  }

  /** The partial derivative with respect to one symbol. */
  public static Derivation withRespectTo(Symbol variable) {
    return new Derivation(symbol -> symbol.equals(variable) ? Constant.ONE : Constant.ZERO);
  }

  /** The total derivative in time: it adds a prime to every symbol but time and the constants. */
  public static Derivation inTime(Symbol time, Predicate<Symbol> isConstant) {
    return new Derivation(
        symbol -> {
          if (symbol.equals(time)) {
            return Constant.ONE;
          }
          return isConstant.test(symbol) ? Constant.ZERO : symbol.withOrder(symbol.order() + 1);
        });
  }

  public Expression apply(Expression expression) {
    return Graph.fold(expression, derivatives, this::chainRule);
  }

  /** The derivative taken the given number of times. */
  public Expression apply(Expression expression, int times) {
    for (int i = 0; i < times; i++) {
      expression = apply(expression);
    }
    return expression;
  }

  private Expression chainRule(Expression node) {
    if (!(node instanceof Operation operation)) {
      return node instanceof Symbol symbol ? ofSymbol.apply(symbol) : Constant.ZERO;
    }
    if (operation.operator() == Operator.SELECT) {
      // A weighted sum would let the branch not taken spoil the value with its NaN.
      return Operator.SELECT.of(node.operand(0), known(node.operand(1)), known(node.operand(2)));
    }
    Expression sum = Constant.ZERO;
    for (int i = 0; i < node.arity(); i++) {
      Expression inner = known(node.operand(i));
      if (!inner.isZero()) {
        sum =
            operation.operator() == Operator.SUBTRACT && i == 1
                ? sum.minus(inner)
                : sum.plus(timesPartial(inner, operation, i));
      }
    }
    return sum;
  }

  private Expression known(Expression operand) {
    return Objects.requireNonNull(derivatives.get(operand));
  }

  /** The factor times the partial derivative of the operation in its operand at the position. */
  static Expression timesPartial(Expression factor, Operation node, int position) {
    Expression one = Constant.ONE;
    Expression a = node.operand(0);
    Expression b = node.operand(Math.min(1, node.arity() - 1));
    boolean first = position == 0;
    return switch (node.operator()) {
      case PI, IMAGINARY_UNIT -> Constant.ZERO;
      case ADD -> factor;
      case SUBTRACT -> first ? factor : factor.negate();
      case NEGATE -> factor.negate();
      case MULTIPLY -> first ? factor.times(b) : a.times(factor);
      case DIVIDE -> first ? factor.dividedBy(b) : node.times(factor).dividedBy(b).negate();
      case INTEGER_POWER, POWER ->
          (first ? b.times(a.power(b.minus(one))) : node.times(Operator.LOG.of(a))).times(factor);
      case SQRT -> factor.dividedBy(Constant.TWO.times(node));
      case EXP -> node.times(factor);
      case LOG -> factor.dividedBy(a);
      case SIN -> Operator.COS.of(a).times(factor);
      case COS -> Operator.SIN.of(a).times(factor).negate();
      case TAN -> one.plus(node.power(2)).times(factor);
      case ASIN -> factor.dividedBy(Operator.SQRT.of(one.minus(a.power(2))));
      case ACOS -> factor.dividedBy(Operator.SQRT.of(one.minus(a.power(2)))).negate();
      case ATAN -> factor.dividedBy(one.plus(a.power(2)));
      case ATAN2 -> (first ? b : a.negate()).times(factor).dividedBy(a.power(2).plus(b.power(2)));
      case SINH -> Operator.COSH.of(a).times(factor);
      case COSH -> Operator.SINH.of(a).times(factor);
      case TANH -> factor.dividedBy(Operator.COSH.of(a).power(2));
      case SELECT ->
          switch (position) {
            case 0 -> Constant.ZERO;
            case 1 -> Operator.SELECT.of(a, factor, Constant.ZERO);
            default -> Operator.SELECT.of(a, Constant.ZERO, factor);
          };
    };
  }
}
