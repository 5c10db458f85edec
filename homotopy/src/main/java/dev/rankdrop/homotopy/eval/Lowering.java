package dev.rankdrop.homotopy.eval;

import dev.rankdrop.homotopy.eval.Gate.Level;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * Translates expressions into a circuit. They must be polynomial in the unknowns; time and
 * parameters may also be divided by and exponentiated, and real constants take any function.
 */
final class Lowering {
  private final Circuit circuit;
  private final Map<Expression, Signal> signals = new HashMap<>();

  Lowering(Circuit circuit) {
    this.circuit = circuit;
  }

  /** Gives each symbol an input of its own. */
  Signal[] declare(List<Symbol> symbols, Level level) {
    Signal[] inputs = new Signal[symbols.size()];
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] = circuit.input(level);
      if (signals.put(symbols.get(i), inputs[i]) != null) {
        throw new IllegalArgumentException(symbols.get(i) + " is listed twice");
      }
    }
    return inputs;
  }

  Signal[] lower(List<Expression> expressions) {
    Signal[] outputs = new Signal[expressions.size()];
    for (int i = 0; i < outputs.length; i++) {
      outputs[i] = Graph.fold(expressions.get(i), signals, this::lowerNode);
    }
    return outputs;
  }

  private Signal lowerNode(Expression node) {
    if (node instanceof Symbol) {
      throw new IllegalArgumentException(node + " is neither an unknown nor a parameter");
    }
    Signal signal =
        node instanceof Constant constant
            ? circuit.constant(DoubleDouble.of(constant))
            : lowerOperation((Operation) node);
    if (!Double.isFinite(signal.factor().high())) {
      throw new IllegalArgumentException("a coefficient is undefined or too large for a double");
    }
    return signal;
  }

  private Signal lowerOperation(Operation node) {
    Signal a = operand(node, 0);
    Signal b = operand(node, 1);
    return switch (node.operator()) {
      case PI -> circuit.constant(DoubleDouble.PI);
      case IMAGINARY_UNIT -> circuit.imaginaryUnit;
      case ADD -> circuit.add(a, b);
      case SUBTRACT -> circuit.add(a, b.negate());
      case NEGATE -> a.negate();
      case MULTIPLY -> circuit.multiply(a, b);
      case INTEGER_POWER -> circuit.power(a, node.exponent());
      case DIVIDE -> circuit.multiply(a, circuit.reciprocal(withoutUnknowns(b, node)));
      case EXP -> circuit.exp(withoutUnknowns(a, node));
      default -> function(node, real(a, node), real(b, node), real(operand(node, 2), node));
    };
  }

  private Signal function(Operation node, DoubleDouble a, DoubleDouble b, DoubleDouble c) {
    Operator operator = node.operator();
    if (operator == Operator.SQRT && a.high() < 0) {
      return circuit.imaginaryUnit.times(a.negate().sqrt());
    }
    return circuit.constant(
        switch (operator) {
          case SQRT -> a.sqrt();
          case SIN -> a.sin();
          case COS -> a.cos();
          case SELECT -> a.high() > 0 ? b : c;
          default -> DoubleDouble.of(operator.evaluate(a.high(), b.high(), c.high()));
        });
  }

  private Signal operand(Operation node, int position) {
    return position < node.arity()
        ? Objects.requireNonNull(signals.get(node.operand(position)))
        : circuit.zero;
  }

  private static Signal withoutUnknowns(Signal operand, Operation node) {
    if (operand.gate().level == Level.UNKNOWNS) {
      throw new IllegalArgumentException("not a polynomial: an unknown is under " + name(node));
    }
    return operand;
  }

  private DoubleDouble real(Signal operand, Operation node) {
    if (!circuit.isRealConstant(withoutUnknowns(operand, node))) {
      throw new IllegalArgumentException(name(node) + " takes only real constants here");
    }
    return operand.factor();
  }

  private static String name(Operation node) {
    return "'" + node.operator().name().toLowerCase(Locale.ROOT) + "'";
  }
}
