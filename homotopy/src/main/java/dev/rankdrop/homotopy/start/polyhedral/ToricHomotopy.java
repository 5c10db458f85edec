package dev.rankdrop.homotopy.start.polyhedral;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.track.Homotopy;
import dev.rankdrop.homotopy.track.PathStart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The homotopy from the binomial system of a mixed cell to a system with random coefficients on the
 * unit circle.
 *
 * <p>Each term is damped by exp(rate · t), with a negative rate that is proportional to the height
 * of its point above the cell. At t = 1 only the cell's own terms are left, and at t = 0 all are in
 * full. The rates are parameters, so the paths of all cells share one program.
 */
final class ToricHomotopy {
  /** At t = 1 the largest of the other terms is exp(−this), too small to move a root far. */
  private static final double LEAST_DAMPING = 20;

  /** Coefficients are fractions with this denominator, which doubles hold exactly. */
  private static final long RESOLUTION = 1 << 24;

  private static final Symbol TIME = Symbol.named("#toric time");

  private final LiftedPoint[][] supports;
  private final List<Symbol> unknowns;
  private final double[][] angles;
  private final List<List<Expression>> coefficients = new ArrayList<>();
  private @Nullable Homotopy compiled;

  ToricHomotopy(LiftedPoint[][] supports, List<Symbol> unknowns, RandomGenerator random) {
    this.supports = supports;
    this.unknowns = unknowns;
    angles = new double[supports.length][];
    for (int i = 0; i < supports.length; i++) {
      angles[i] = random.doubles(supports[i].length, -Math.PI, Math.PI).toArray();
      coefficients.add(new ArrayList<>());
      for (int p = 0; p < supports[i].length; p++) {
        coefficients.get(i).add(unit(angles[i][p]));
      }
    }
  }

  private static Expression unit(double angle) {
    return fraction(Math.cos(angle))
        .plus(fraction(Math.sin(angle)).times(Operation.IMAGINARY_UNIT));
  }

  private static Expression fraction(double value) {
    return Constant.of(Math.round(value * RESOLUTION)).dividedBy(Constant.of(RESOLUTION));
  }

  /** The system at t = 0. */
  List<Expression> endSystem() {
    List<Expression> equations = new ArrayList<>();
    for (int i = 0; i < supports.length; i++) {
      Expression sum = Constant.ZERO;
      for (int p = 0; p < supports[i].length; p++) {
        sum = sum.plus(coefficients.get(i).get(p).times(monomial(supports[i][p])));
      }
      equations.add(sum);
    }
    return equations;
  }

  synchronized Homotopy compiled() {
    if (compiled == null) {
      List<Symbol> rates = new ArrayList<>();
      List<Expression> equations = new ArrayList<>();
      for (int i = 0; i < supports.length; i++) {
        Expression sum = Constant.ZERO;
        for (int p = 0; p < supports[i].length; p++) {
          Symbol rate = Symbol.named("#rate " + rates.size());
          rates.add(rate);
          Expression damped = coefficients.get(i).get(p).times(Operator.EXP.of(rate.times(TIME)));
          sum = sum.plus(damped.times(monomial(supports[i][p])));
        }
        equations.add(sum);
      }
      compiled = Homotopy.of(equations, unknowns, TIME, rates);
    }
    return compiled;
  }

  private Expression monomial(LiftedPoint point) {
    Expression product = Constant.ONE;
    for (int k = 0; k < point.variables().length; k++) {
      product = product.times(unknowns.get(point.variables()[k]).power(point.exponents()[k]));
    }
    return product;
  }

  /** The beginnings of a cell's paths, by an index below its volume. */
  LongFunction<PathStart> pathsOf(MixedCell cell) {
    double[] ratios = new double[supports.length];
    Arrays.setAll(ratios, i -> Math.PI + angles[i][cell.tails()[i]] - angles[i][cell.heads()[i]]);
    BinomialSystem binomials = new BinomialSystem(cell, ratios, supports);
    ComplexVector rates = rates(cell);
    return index -> new PathStart(onTorus(binomials.arguments(index)), rates);
  }

  private ComplexVector rates(MixedCell cell) {
    double[] normal = cell.normal(supports);
    double[] heights = new double[Arrays.stream(supports).mapToInt(points -> points.length).sum()];
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0, k = 0; i < supports.length; i++) {
      double floor = supports[i][cell.tails()[i]].level(normal);
      for (int p = 0; p < supports[i].length; p++, k++) {
        if (p != cell.tails()[i] && p != cell.heads()[i]) {
          heights[k] = supports[i][p].level(normal) - floor;
          least = Math.min(least, heights[k]);
        }
      }
    }
    double scale = -LEAST_DAMPING / least;
    return ComplexVector.ofReal(Arrays.stream(heights).map(height -> height * scale).toArray());
  }

  private static ComplexVector onTorus(double[] arguments) {
    double[] parts = new double[2 * arguments.length];
    for (int j = 0; j < arguments.length; j++) {
      parts[2 * j] = Math.cos(arguments[j]);
      parts[2 * j + 1] = Math.sin(arguments[j]);
    }
    return ComplexVector.of(parts);
  }
}
