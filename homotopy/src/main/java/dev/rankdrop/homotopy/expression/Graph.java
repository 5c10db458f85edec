package dev.rankdrop.homotopy.expression;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** Walks over expression graphs that meet each distinct node once and do not recurse. */
public final class Graph {
  private Graph() {}

  /** The distinct nodes under the roots, each after its operands. */
  public static List<Expression> nodes(Collection<? extends Expression> roots) {
    Map<Expression, Expression> seen = new HashMap<>();
    List<Expression> order = new ArrayList<>();
    for (Expression root : roots) {
      fold(
          root,
          seen,
          node -> {
            order.add(node);
            return node;
          });
    }
    return order;
  }

  /** The symbols under the roots, in the order in which they first occur. */
  public static Set<Symbol> symbols(Collection<? extends Expression> roots) {
    Set<Symbol> symbols = new LinkedHashSet<>();
    for (Expression node : nodes(roots)) {
      if (node instanceof Symbol symbol) {
        symbols.add(symbol);
      }
    }
    return symbols;
  }

  /** The symbols of one expression, in the order in which they first occur. */
  public static Set<Symbol> symbols(Expression root) {
    return symbols(List.of(root));
  }

  /**
   * Computes a result for the root from the leaves up.
   *
   * @param results the results so far, to which this adds; nodes found here are not entered
   * @param rule gives the result of a node whose operands all have theirs in {@code results}
   */
  public static <T> T fold(
      Expression root, Map<Expression, T> results, Function<Expression, T> rule) {
    Deque<Expression> pending = new ArrayDeque<>();
    pending.push(root);
    while (!pending.isEmpty()) {
      Expression node = pending.element();
      if (results.containsKey(node)) {
        pending.pop();
        continue;
      }
      int depth = pending.size();
      for (int i = node.arity() - 1; i >= 0; i--) {
        if (!results.containsKey(node.operand(i))) {
          pending.push(node.operand(i));
        }
      }
      if (pending.size() == depth) {
        results.put(pending.pop(), rule.apply(node));
      }
    }
    return Objects.requireNonNull(results.get(root));
  }

  /** The degree of a polynomial before anything cancels, in a double so that it cannot overflow. */
  public static double writtenDegree(Expression polynomial) {
    Map<Expression, Double> degrees = new HashMap<>();
    return fold(polynomial, degrees, node -> degreeOf(node, degrees));
  }

  private static double degreeOf(Expression node, Map<Expression, Double> known) {
    if (!(node instanceof Operation operation) || node.arity() == 0) {
      return node instanceof Symbol ? 1 : 0;
    }
    double first = known.getOrDefault(node.operand(0), 0.0);
    double last = known.getOrDefault(node.operand(node.arity() - 1), 0.0);
    return switch (operation.operator()) {
      case MULTIPLY -> first + last;
      case INTEGER_POWER -> first * operation.exponent();
      default -> Math.max(first, last);
    };
  }
}
