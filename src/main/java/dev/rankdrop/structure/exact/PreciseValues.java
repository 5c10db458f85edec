package dev.rankdrop.structure.exact;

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

  private final Map<Expression, BigDecimal> values = new HashMap<>();
  private final BigDecimal last;

  private PreciseValues(List<Expression> nodes, SamplePoint point, int digits) {
    for (Expression node : nodes) {
      if (node instanceof Symbol symbol) {
        values.put(symbol, BigDecimal.valueOf(point.valueOf(symbol)));
      }
    }
    last = new PreciseMath(digits).valueOf(nodes.get(nodes.size() - 1), values);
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
      // Noise that is large comes from a division by a hidden zero.
      boolean tiny = fine.abs().scaleByPowerOfTen(digits / 2).compareTo(BigDecimal.ONE) < 0;
      return tiny && needed <= MAX_DIGITS ? Outcome.ZERO : Outcome.UNKNOWN;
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
      // It lies within e^(-2|x|) of ±1.
      return (long) Math.abs(valueOf(node.operand(0)).doubleValue());
    }
    return Math.abs(PreciseMath.magnitude(valueOf(node)));
  }

  private BigDecimal valueOf(Expression node) {
    return Objects.requireNonNull(values.get(node));
  }
}
