package dev.rankdrop.format;

import static java.util.Objects.requireNonNull;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * What the parameters declared so far make of an expression. Every answer is remembered, so the
 * questions about a whole model take time in proportion to its size.
 */
final class KnownValues {
  private final Map<Expression, Expression> exact = new HashMap<>();
  private final Map<Expression, OptionalDouble> rounded = new HashMap<>();
  private final Map<Expression, Expression> reliedOn = new HashMap<>();
  private int highestOrder;

  void define(Symbol parameter, Expression value) {
    exact.put(parameter, bound(value));
  }

  /**
   * The expression with the values of the parameters in their place.
   *
   * @throws ArithmeticException if that divides by zero or makes a constant too long
   */
  Expression bound(Expression expression) {
    return expression instanceof Constant ? expression : Graph.fold(expression, exact, this::bind);
  }

  /** The value, unless the expression varies with the time or a variable. */
  OptionalDouble value(Expression expression) {
    Expression bound = bound(expression);
    return bound instanceof Constant constant
        ? OptionalDouble.of(constant.doubleValue())
        : Graph.fold(bound, rounded, this::round);
  }

  /** Notes that the form of the model depends on the value of the expression. */
  void relyOn(Expression expression) {
    if (!(expression instanceof Constant)) {
      Graph.fold(expression, reliedOn, node -> node);
    }
  }

  boolean isReliedOn(Symbol parameter) {
    return reliedOn.containsKey(parameter);
  }

  /** The number of distinct terms that were asked about. */
  int terms() {
    return exact.size();
  }

  /** The highest order of a derivative that was asked about. */
  int highestOrder() {
    return highestOrder;
  }

  /** The expression itself, if it is not a constant past the limits. */
  static Expression requireModest(Expression expression) {
    if (expression instanceof Constant constant) {
      int numerator = constant.value().getNumerator().bitLength();
      if (Math.max(numerator, constant.value().getDenominator().bitLength())
          > Limits.CONSTANT_BITS) {
        throw new ArithmeticException(
            "the exact value is longer than the limit of " + Limits.CONSTANT_BITS + " bits");
      }
      if (numerator > Double.MAX_EXPONENT && Double.isInfinite(constant.doubleValue())) {
        throw new ArithmeticException("the value is past the limit of double precision, 1e308");
      }
    }
    return expression;
  }

  private Expression bind(Expression node) {
    if (node instanceof Symbol symbol) {
      highestOrder = Math.max(highestOrder, symbol.order());
    }
    return node instanceof Operation operation
        ? requireModest(operation.map(operand -> requireNonNull(exact.get(operand))))
        : node;
  }

  private OptionalDouble round(Expression node) {
    if (!(node instanceof Operation operation)) {
      return node instanceof Constant constant
          ? OptionalDouble.of(constant.doubleValue())
          : OptionalDouble.empty();
    }
    double[] operands = new double[Operator.SELECT.arity()];
    for (int i = 0; i < node.arity(); i++) {
      OptionalDouble operand = requireNonNull(rounded.get(node.operand(i)));
      if (operand.isEmpty()) {
        return operand;
      }
      operands[i] = operand.getAsDouble();
    }
    return OptionalDouble.of(operation.operator().evaluate(operands[0], operands[1], operands[2]));
  }
}
