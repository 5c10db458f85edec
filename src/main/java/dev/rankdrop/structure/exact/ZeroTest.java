package dev.rankdrop.structure.exact;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Decides whether an expression vanishes for all values of its symbols, with no tolerance. Three
 * tests follow each other, and nearly every expression is settled by the first:
 *
 * <ol>
 *   <li>a value in doubles that exceeds its own error bound is not zero;
 *   <li>a residue modulo a large prime decides rational expressions, and those whose functions
 *       cancel as they stand;
 *   <li>an identity between functions shows as a value that shrinks when the precision grows.
 * </ol>
 *
 * <p>The question is undecidable in general. Where no test settles it, the answer is "not zero". An
 * instance remembers the nodes that it has met and is not thread-safe.
 */
public final class ZeroTest {
  private static final Set<Operator> RATIONAL = EnumSet.range(Operator.ADD, Operator.INTEGER_POWER);

  /** With these, an expression may vanish on one region and not on another. */
  private static final Set<Operator> BRANCHED =
      EnumSet.of(
          Operator.SQRT,
          Operator.POWER,
          Operator.LOG,
          Operator.ASIN,
          Operator.ACOS,
          Operator.ATAN,
          Operator.ATAN2);

  private final Map<Expression, Ball> balls = new HashMap<>();

  /** Whether the expression is zero wherever it is defined. */
  public boolean vanishes(Expression expression) {
    if (expression instanceof Constant || expression instanceof Symbol) {
      return expression.isZero();
    }
    if (Graph.fold(expression, balls, node -> enclose(node, 0, balls)).excludesZero()) {
      return false;
    }
    List<Expression> nodes = Graph.nodes(List.of(expression));
    return Residues.lastVanishes(nodes) || vanishesByIdentity(nodes);
  }

  private static boolean isPlainlyNonzero(List<Expression> nodes, int point) {
    Map<Expression, Ball> balls = new HashMap<>();
    return Graph.fold(nodes.get(nodes.size() - 1), balls, node -> enclose(node, point, balls))
        .excludesZero();
  }

  private static Ball enclose(Expression node, int point, Map<Expression, Ball> balls) {
    return Ball.of(
        node,
        new SamplePoint(point),
        operand(node, 0, balls),
        operand(node, 1, balls),
        operand(node, 2, balls));
  }

  private static Ball operand(Expression node, int position, Map<Expression, Ball> balls) {
    return position < node.arity()
        ? Objects.requireNonNull(balls.get(node.operand(position)))
        : Ball.UNUSED;
  }

  private static boolean vanishesByIdentity(List<Expression> nodes) {
    Set<Operator> operators = EnumSet.noneOf(Operator.class);
    for (Expression node : nodes) {
      if (node instanceof Operation operation) {
        operators.add(operation.operator());
      }
    }
    // No sample can be trusted to reach every piece of a piecewise expression.
    if (RATIONAL.containsAll(operators) || operators.contains(Operator.SELECT)) {
      return false;
    }
    // Doubles may have underflowed at the first point, where precision would be dear.
    if (IntStream.range(1, SamplePoint.COUNT).anyMatch(k -> isPlainlyNonzero(nodes, k))) {
      return false;
    }
    boolean branched = operators.stream().anyMatch(BRANCHED::contains);
    boolean vanished = false;
    for (int number = 0; number < SamplePoint.COUNT && (branched || !vanished); number++) {
      PreciseValues.Outcome outcome = PreciseValues.judgeLast(nodes, new SamplePoint(number));
      if (outcome == PreciseValues.Outcome.NONZERO) {
        return false;
      }
      vanished |= outcome == PreciseValues.Outcome.ZERO;
    }
    return vanished;
  }
}
