package dev.rankdrop.batch.carry;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Monomial;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.expression.Terms;
import dev.rankdrop.model.Point;
import dev.rankdrop.rank.Evaluator;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * One of a component's own equations. Where it stops holding as the parameters move, its
 * coefficients are fitted again to points of the component.
 */
final class MovingEquation {
  private static final long EXPANSION_BUDGET = 1000;
  private static final int MAX_TERMS = 12;
  private static final MathContext FITTED_DIGITS = new MathContext(12);

  /** A residual below this share of its terms counts as zero. */
  private static final double VANISHES = 1e-11;

  private final Expression original;
  private final Evaluator residual;
  private final Symbol time;

  /** The first has the coefficient one. There are none if the equation cannot be fitted. */
  private final List<Expression> monomials = new ArrayList<>();

  private final Evaluator monomialValues;

  MovingEquation(Expression equation, Symbol time, ToDoubleFunction<Symbol> scale) {
    original = equation;
    residual = new Evaluator(List.of(equation), scale);
    this.time = time;
    Set<Symbol> symbols = Graph.symbols(equation);
    if (!symbols.contains(time)) {
      Terms.of(equation, symbols, EXPANSION_BUDGET)
          .filter(terms -> terms.size() <= MAX_TERMS)
          .ifPresent(terms -> terms.keySet().forEach(term -> monomials.add(product(term))));
    }
    monomialValues = new Evaluator(monomials, scale);
  }

  private static Expression product(Monomial monomial) {
    return monomial.atoms().stream()
        .map(atom -> atom.power(monomial.exponentOf(atom)))
        .reduce(Constant.ONE, Expression::times);
  }

  /** Enough points to determine the coefficients, and one more to test them. */
  int samplesNeeded() {
    return monomials.size();
  }

  boolean holdsAt(Point point) {
    return residual.at(withTime(point)).relative() < VANISHES;
  }

  /** The equation through the samples, if there is one with these monomials. */
  Optional<Expression> through(List<Point> samples) {
    if (samples.stream().allMatch(this::holdsAt)) {
      return Optional.of(original);
    }
    if (monomials.size() < 2 || samples.size() < samplesNeeded()) {
      return Optional.empty();
    }
    List<Evaluator.Result> rows =
        samples.stream().map(this::withTime).map(monomialValues::at).toList();
    return fit(rows)
        .filter(fitted -> rows.stream().allMatch(row -> vanishes(fitted, row)))
        .map(this::expression);
  }

  /** Least squares for the coefficients after the first, which is one. */
  private Optional<double[]> fit(List<Evaluator.Result> rows) {
    DMatrixRMaj matrix = new DMatrixRMaj(rows.size(), monomials.size() - 1);
    DMatrixRMaj rightSide = new DMatrixRMaj(rows.size(), 1);
    for (int i = 0; i < rows.size(); i++) {
      rightSide.set(i, -rows.get(i).values()[0]);
      System.arraycopy(rows.get(i).values(), 1, matrix.data, i * matrix.numCols, matrix.numCols);
    }
    DMatrixRMaj fitted = new DMatrixRMaj(matrix.numCols, 1);
    return CommonOps_DDRM.solve(matrix, rightSide, fitted)
        ? Optional.of(fitted.data)
        : Optional.empty();
  }

  private static boolean vanishes(double[] fitted, Evaluator.Result row) {
    double value = row.values()[0];
    double size = row.sizes()[0];
    for (int k = 0; k < fitted.length; k++) {
      value += fitted[k] * row.values()[k + 1];
      size += Math.abs(fitted[k]) * row.sizes()[k + 1];
    }
    return Math.abs(value) < VANISHES * size;
  }

  private Expression expression(double[] fitted) {
    Expression sum = monomials.get(0);
    for (int k = 0; k < fitted.length; k++) {
      Constant size = Constant.of(new BigDecimal(Math.abs(fitted[k]), FITTED_DIGITS));
      Expression term = size.times(monomials.get(k + 1));
      sum = fitted[k] < 0 ? sum.minus(term) : sum.plus(term);
    }
    return sum;
  }

  private Map<Symbol, Double> withTime(Point point) {
    Map<Symbol, Double> values = new HashMap<>(point.values());
    values.put(time, point.time());
    residual.symbols().forEach(symbol -> values.putIfAbsent(symbol, Double.NaN));
    return values;
  }
}
