package dev.rankdrop.rank;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.structure.exact.PreciseMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * A point that satisfies some equations to dozens of digits. A quantity that is truly zero on them
 * shrinks with the residual, and one that is merely small does not.
 */
public final class PrecisePoint {
  /** Relative to its terms, a value below this is zero. */
  static final double ZERO = 1e-42;

  /** And one above this is not. */
  static final double NONZERO = 1e-32;

  private static final int DIGITS = 60;
  private static final double REFINED = 1e-58;
  private static final int MAX_ITERATIONS = 20;

  private final PreciseMath math = new PreciseMath(DIGITS);
  private final Map<Symbol, Double> rough;
  private final ToDoubleFunction<Symbol> scale;
  private final Map<Symbol, BigDecimal> refined = new HashMap<>();

  private PrecisePoint(Map<Symbol, Double> rough, ToDoubleFunction<Symbol> scale) {
    this.rough = rough;
    this.scale = scale;
  }

  /**
   * Refines a point by Newton's method with precise residuals and a Jacobian in doubles. Symbols
   * whose scale is zero stay fixed.
   *
   * @return nothing if the equations are too many or dependent there, or refinement fails
   */
  public static Optional<PrecisePoint> on(
      List<Expression> equations, Map<Symbol, Double> point, ToDoubleFunction<Symbol> scale) {
    PrecisePoint precise = new PrecisePoint(point, scale);
    try {
      boolean solved =
          equations.isEmpty()
              || (equations.size() <= LeastNorm.MAX_DENSE_ROWS && precise.refine(equations));
      return solved ? Optional.of(precise) : Optional.empty();
    } catch (ArithmeticException outsideTheDomain) {
      return Optional.empty();
    }
  }

  /** Whether all the expressions are zero here, and not merely small. */
  public boolean satisfies(List<Expression> expressions) {
    double[] sizes = new Evaluator(expressions, scale).at(rough).sizes();
    return new Evaluator.Result(roundedValuesOf(expressions), sizes).relative() < ZERO;
  }

  MathContext context() {
    return math.context();
  }

  List<BigDecimal> valuesOf(List<Expression> expressions) {
    Map<Expression, BigDecimal> values = new HashMap<>();
    Graph.symbols(expressions).forEach(symbol -> values.put(symbol, valueOf(symbol)));
    return expressions.stream().map(expression -> math.valueOf(expression, values)).toList();
  }

  private BigDecimal valueOf(Symbol symbol) {
    return refined.computeIfAbsent(
        symbol, missing -> BigDecimal.valueOf(Objects.requireNonNull(rough.get(missing))));
  }

  private double[] roundedValuesOf(List<Expression> expressions) {
    return valuesOf(expressions).stream().mapToDouble(BigDecimal::doubleValue).toArray();
  }

  private boolean refine(List<Expression> equations) {
    List<Symbol> unknowns =
        Graph.symbols(equations).stream().filter(s -> scale.applyAsDouble(s) > 0).toList();
    Linearization system = new Linearization(equations, unknowns, scale);
    SizedMatrix jacobian = system.jacobianAt(rough);
    if (!Ranks.of(jacobian).isFull()) {
      return false;
    }
    Correction correction = new Correction(system, jacobian, rough);
    double[] sizes = system.residualsAt(rough).sizes();
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double[] residuals = roundedValuesOf(equations);
      if (new Evaluator.Result(residuals, sizes).relative() < REFINED) {
        return true;
      }
      double[] step = correction.of(residuals);
      if (!Arrays.stream(step).allMatch(Double::isFinite)) {
        return false;
      }
      for (int j = 0; j < step.length; j++) {
        Symbol unknown = unknowns.get(j);
        refined.put(unknown, valueOf(unknown).subtract(new BigDecimal(step[j]), context()));
      }
    }
    return false;
  }
}
