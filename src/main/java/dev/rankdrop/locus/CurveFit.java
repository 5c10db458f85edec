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

  /** The relative error of a coefficient; smaller ones are zero. */
  private static final double COEFFICIENT_ERROR = 1e-9;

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
      if (singular.get(last) < FITS * singular.get(0)) {
        // With a second polynomial that fits, the points are too close together to tell.
        boolean unique = singular.get(last - 1) > COEFFICIENT_ERROR * singular.get(0);
        double[] weights =
            Arrays.copyOfRange(right.data, last * powers.size(), right.getNumElements());
        return unique ? factors(weights, powers) : List.of();
      }
    }
    return List.of();
  }

  boolean holds(Expression equation, double[] point) {
    Evaluator evaluator =
        new Evaluator(List.of(equation), p -> ranges.get(parameters.indexOf(p)).size());
    return evaluator.at(Point.of(0, parameters, point).values()).relative() < COEFFICIENT_ERROR;
  }

  private List<Expression> factors(double[] weights, List<int[]> powers) {
    Expression polynomial = Constant.ZERO;
    boolean simple = true;
    double leading = 0;
    for (int k = powers.size() - 1; k >= 0; k--) {
      if (Math.abs(weights[k]) > COEFFICIENT_ERROR) {
        int[] power = powers.get(k);
        leading = leading == 0 ? weights[k] / size(power) : leading;
        double coefficient = weights[k] / size(power) / leading;
        Optional<Constant> fraction = Values.near(coefficient, FITS / Math.abs(weights[k]));
        simple &= fraction.isPresent();
        polynomial =
            polynomial.plus(
                fraction
                    .orElse(Constant.ofDouble(coefficient))
                    .times(parameters.get(0).power(power[0]))
                    .times(parameters.get(1).power(power[1])));
      }
    }
    return simple ? Conditions.factors(polynomial) : List.of(RationalForm.simplify(polynomial));
  }

  private double size(int[] power) {
    return product(new double[] {ranges.get(0).size(), ranges.get(1).size()}, power);
  }

  private static double product(double[] point, int[] power) {
    return Math.pow(point[0], power[0]) * Math.pow(point[1], power[1]);
  }
}
