package dev.rankdrop.locus;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Point;
import dev.rankdrop.rank.Evaluator;
import dev.rankdrop.regularize.RationalForm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DGrowArray;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;

/** Fits the polynomial of least degree through accurate points of a plane, and factors it. */
final class CurveFit {
  private static final int HIGHEST_DEGREE = 6;

  /** The points that a fit needs beyond its coefficients before it means anything. */
  private static final int SPARE_POINTS = 3;

  /** A polynomial fits if the least singular value is below this share of the largest. */
  private static final double FITS = 1e-12;

  /** The largest error of the weights, which have unit length, in a fit that is believed. */
  private static final double LARGEST_ERROR = 1e-4;

  /** A point is on a curve if its equation is below this share of the terms there. */
  private static final double ON_CURVE = 1e-8;

  /** The combination of monomials, each scaled to the ranges, that is least on the points. */
  private record Fit(List<int[]> powers, double[] weights, double residual, double error) {
    /** The monomials whose weights exceed the error. */
    List<int[]> support() {
      return IntStream.range(0, weights.length)
          .filter(k -> Math.abs(weights[k]) > error)
          .mapToObj(powers::get)
          .toList();
    }
  }

  private final List<Symbol> parameters;
  private final List<ParameterRange> ranges;

  CurveFit(List<Symbol> parameters, List<ParameterRange> ranges) {
    this.parameters = parameters;
    this.ranges = ranges;
  }

  /** The factors of the fitted polynomial; none if no degree fits. */
  List<Expression> equations(List<double[]> points) {
    List<int[]> powers = new ArrayList<>(List.of(new int[2]));
    for (int degree = 1; degree <= HIGHEST_DEGREE; degree++) {
      for (int first = 0; first <= degree; first++) {
        powers.add(new int[] {first, degree - first});
      }
      if (points.size() < powers.size() + SPARE_POINTS) {
        break;
      }
      Fit fit = fit(points, powers);
      if (fit.residual() < FITS) {
        // With a second polynomial that nearly fits, the points are too close together to tell.
        return fit.error() < LARGEST_ERROR ? factors(fit(points, fit.support())) : List.of();
      }
    }
    return List.of();
  }

  boolean holds(Expression equation, double[] point) {
    Evaluator evaluator =
        new Evaluator(List.of(equation), p -> ranges.get(parameters.indexOf(p)).size());
    return evaluator.at(Point.of(0, parameters, point).values()).relative() < ON_CURVE;
  }

  private Fit fit(List<double[]> points, List<int[]> powers) {
    DMatrixRMaj values = new DMatrixRMaj(points.size(), powers.size());
    for (int i = 0; i < points.size(); i++) {
      for (int k = 0; k < powers.size(); k++) {
        values.set(i, k, product(points.get(i), powers.get(k)) / size(powers.get(k)));
      }
    }
    DGrowArray singular = new DGrowArray();
    DMatrixRMaj right = new DMatrixRMaj(0, 0);
    SingularOps_DDRM.svd(values, null, singular, right);
    int last = powers.size() - 1;
    return new Fit(
        powers,
        Arrays.copyOfRange(right.data, last * powers.size(), right.getNumElements()),
        singular.get(last) / singular.get(0),
        last == 0 ? 0 : FITS * singular.get(0) / singular.get(last - 1));
  }

  private List<Expression> factors(Fit fit) {
    int last = fit.powers().size() - 1;
    double leading = fit.weights()[last] / size(fit.powers().get(last));
    Expression polynomial = Constant.ZERO;
    boolean simple = true;
    for (int k = last; k >= 0; k--) {
      int[] power = fit.powers().get(k);
      double coefficient = fit.weights()[k] / size(power) / leading;
      double error =
          fit.error() / Math.min(Math.abs(fit.weights()[k]), Math.abs(fit.weights()[last]));
      Optional<Constant> fraction = Values.near(coefficient, Math.min(error, ON_CURVE / 10));
      simple &= fraction.isPresent();
      Expression monomial =
          parameters.get(0).power(power[0]).times(parameters.get(1).power(power[1]));
      polynomial = polynomial.plus(fraction.orElse(Constant.ofDouble(coefficient)).times(monomial));
    }
    return simple ? Determinants.factors(polynomial) : List.of(RationalForm.simplify(polynomial));
  }

  private double size(int[] power) {
    return product(new double[] {ranges.get(0).size(), ranges.get(1).size()}, power);
  }

  private static double product(double[] point, int[] power) {
    return Math.pow(point[0], power[0]) * Math.pow(point[1], power[1]);
  }
}
