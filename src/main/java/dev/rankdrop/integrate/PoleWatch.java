package dev.rankdrop.integrate;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Operator;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;

/**
 * Warns where a run passes a zero of a divisor, as in {@code y = tan(t)}. No rank is lost there,
 * and if only algebraic variables go through infinity, an integrator leaps across.
 */
final class PoleWatch {
  private static final MathContext SHOWN_DIGITS = new MathContext(6);

  private final SignWatch watch;
  private final String time;
  private boolean warned;

  PoleWatch(Dynamics dynamics, double[] start, Tolerance tolerance, double span) {
    Layout layout = dynamics.layout();
    List<Expression> divisors =
        layout.algebraic().length == 0
            ? List.of()
            : Graph.nodes(dynamics.system().prolongation().system().residuals()).stream()
                .flatMap(PoleWatch::divisorOf)
                .distinct()
                .filter(divisor -> !Graph.symbols(divisor).isEmpty())
                .toList();
    // A variable far below the others, as a concentration may be, is not thereby zero.
    var finer =
        new Tolerance(
            tolerance.relative(),
            Math.max(Double.MIN_NORMAL, tolerance.relative() * tolerance.absolute()));
    watch = SignWatch.forZeros(layout, divisors, start, finer, span);
    time = layout.symbols().get(layout.time()).name();
  }

  private static Stream<Expression> divisorOf(Expression node) {
    if (!(node instanceof Operation operation)) {
      return Stream.empty();
    }
    return switch (operation.operator()) {
      case DIVIDE -> Stream.of(withoutPower(node.operand(1)));
      case TAN -> Stream.of(Operator.COS.of(node.operand(0)));
      default -> Stream.empty();
    };
  }

  /** The base has the same zeros, and shows them more sharply. */
  private static Expression withoutPower(Expression divisor) {
    return divisor instanceof Operation power && power.operator() == Operator.INTEGER_POWER
        ? divisor.operand(0)
        : divisor;
  }

  /** Looks through the latest step, unless a warning has been given. */
  void scan(Step step, Journal journal) {
    if (!warned) {
      watch.forEachZero(step, zero -> warn(zero.time(), journal));
    }
  }

  private void warn(double at, Journal journal) {
    if (!warned) {
      journal.warn(
          "a divisor comes within the tolerance of zero, first near %s = %s: the solution may pass through a pole"
              .formatted(time, BigDecimal.valueOf(at).round(SHOWN_DIGITS).doubleValue()));
    }
    warned = true;
  }
}
