package dev.rankdrop.homotopy.witness;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Operator;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Reads off the factors that a polynomial is written with. Cutting by each apart loses no digit.
 */
final class Factors {
  private Factors() {}

  /** The distinct factors that are not rational numbers, or else the polynomial itself. */
  static List<Expression> asWritten(Expression polynomial) {
    Set<Expression> factors = new LinkedHashSet<>();
    Set<Expression> seen = new HashSet<>();
    Deque<Expression> pending = new ArrayDeque<>(List.of(polynomial));
    while (!pending.isEmpty()) {
      Expression node = pending.pop();
      if (!seen.add(node)) {
        continue;
      }
      switch (node instanceof Operation operation ? operation.operator() : Operator.ADD) {
        case MULTIPLY -> {
          pending.push(node.operand(1));
          pending.push(node.operand(0));
        }
        case NEGATE, INTEGER_POWER, DIVIDE -> pending.push(node.operand(0));
        default -> factors.add(node);
      }
    }
    // A constant factor stays unless it is a rational: one such as sin(pi) may be zero.
    factors.removeIf(factor -> factor instanceof Constant);
    return factors.isEmpty() ? List.of(polynomial) : List.copyOf(factors);
  }
}
