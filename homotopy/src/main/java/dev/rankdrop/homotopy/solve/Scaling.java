package dev.rankdrop.homotopy.solve;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.eval.Shape;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.fraction.BigFraction;

/**
 * Powers of two for the unknowns and equations that bring the coefficients of a system near one.
 *
 * <p>The unknowns' exponents are fitted to the logarithms of the coefficients (Meintjes and Morgan,
 * <i>A Methodology for Solving Chemical Equilibrium Systems</i>). The fit is reweighted toward
 * least absolute deviations, so that one negligible coefficient does not distort it.
 */
public final class Scaling {
  /** A spread of an equation's coefficients, in bits, that is not worth removing. */
  private static final double HARMLESS_SPREAD = 4;

  /** Pulls the exponents that the coefficients leave free toward zero. */
  private static final double RIDGE = 1e-2;

  private static final int REWEIGHTINGS = 6;

  private final PolynomialSystem system;
  private final List<Shape> shapes;
  private final int[] exponents;

  Scaling(PolynomialSystem system, List<Shape> shapes) {
    this.system = system;
    this.shapes = shapes;
    double[] fitted = new double[system.unknowns().size()];
    for (int round = 0; round < REWEIGHTINGS && isUneven(shapes); round++) {
      fitted = fit(shapes, fitted, round > 0);
    }
    exponents = new int[fitted.length];
    for (int j = 0; j < fitted.length; j++) {
      exponents[j] = (int) Math.round(fitted[j]);
    }
  }

  public static Scaling of(PolynomialSystem system) {
    return new Scaling(system, Shape.of(system));
  }

  /** The natural size of an unknown: its value is this times that of the scaled unknown. */
  public double unknownFactor(int index) {
    return Math.scalb(1.0, exponents[index]);
  }

  /** The scaled system, in the same symbols; each equation's largest coefficient is about one. */
  public PolynomialSystem scaled() {
    Map<Symbol, Expression> images = new HashMap<>();
    double[] logSizes = new double[exponents.length];
    for (int j = 0; j < exponents.length; j++) {
      Symbol unknown = system.unknowns().get(j);
      images.put(unknown, powerOfTwo(exponents[j]).times(unknown));
      logSizes[j] = exponents[j];
    }
    Substitution substitution = new Substitution(images);
    List<Expression> equations = new ArrayList<>();
    for (int i = 0; i < shapes.size(); i++) {
      int largest = shapes.get(i).terms().isEmpty() ? 0 : Integer.MIN_VALUE;
      for (Shape.Term term : shapes.get(i).terms()) {
        largest = Math.max(largest, (int) Math.round(logSize(term, logSizes)));
      }
      equations.add(powerOfTwo(-largest).times(substitution.apply(system.equations().get(i))));
    }
    return new PolynomialSystem(system.unknowns(), equations);
  }

  /** The point of the original system that a point of the scaled one stands for. */
  public ComplexVector unscale(ComplexVector point) {
    double[] parts = point.toArray();
    for (int i = 0; i < parts.length; i++) {
      parts[i] = Math.scalb(parts[i], exponents[i / 2]);
    }
    return ComplexVector.of(parts);
  }

  private static boolean isUneven(List<Shape> shapes) {
    for (Shape shape : shapes) {
      double least = Double.POSITIVE_INFINITY;
      double greatest = 0;
      for (Shape.Term term : shape.terms()) {
        least = Math.min(least, term.magnitude());
        greatest = Math.max(greatest, term.magnitude());
      }
      if (log2(greatest / least) > HARMLESS_SPREAD) {
        return true;
      }
    }
    return false;
  }

  /** One weighted least-squares fit, with each equation's own factor eliminated by centring. */
  private static double[] fit(List<Shape> shapes, double[] previous, boolean reweigh) {
    int size = previous.length;
    DMatrixRMaj normal = CommonOps_DDRM.identity(size);
    CommonOps_DDRM.scale(RIDGE, normal);
    DMatrixRMaj right = new DMatrixRMaj(size, 1);
    for (Shape shape : shapes) {
      if (shape.terms().size() > 1) {
        accumulate(shape.terms(), weights(shape.terms(), previous, reweigh), normal, right);
      }
    }
    DMatrixRMaj solution = new DMatrixRMaj(size, 1);
    return CommonOps_DDRM.solve(normal, right, solution) ? solution.data : previous;
  }

  /** Terms far below their equation's largest count for little. */
  private static double[] weights(List<Shape.Term> terms, double[] logSizes, boolean reweigh) {
    double largest = Double.NEGATIVE_INFINITY;
    for (Shape.Term term : terms) {
      largest = Math.max(largest, logSize(term, logSizes));
    }
    double[] weights = new double[terms.size()];
    for (int k = 0; k < weights.length; k++) {
      double deviation = reweigh ? largest - logSize(terms.get(k), logSizes) : 0;
      weights[k] = 1 / Math.max(1, deviation / HARMLESS_SPREAD);
    }
    return weights;
  }

  private static void accumulate(
      List<Shape.Term> terms, double[] weights, DMatrixRMaj normal, DMatrixRMaj right) {
    int size = right.numRows;
    double total = 0;
    double[] mean = new double[size];
    for (int k = 0; k < weights.length; k++) {
      total += weights[k];
      for (int j = 0; j < size; j++) {
        mean[j] += weights[k] * terms.get(k).exponents()[j];
      }
    }
    for (int k = 0; k < weights.length; k++) {
      int[] powers = terms.get(k).exponents();
      double logCoefficient = log2(terms.get(k).magnitude());
      for (int j = 0; j < size; j++) {
        double centred = weights[k] * (powers[j] - mean[j] / total);
        right.add(j, 0, -centred * logCoefficient);
        for (int l = 0; l < size && centred != 0; l++) {
          normal.add(j, l, centred * powers[l]);
        }
      }
    }
  }

  private static double logSize(Shape.Term term, double[] logSizes) {
    double sum = log2(term.magnitude());
    for (int j = 0; j < logSizes.length; j++) {
      sum += term.exponents()[j] * logSizes[j];
    }
    return sum;
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }

  private static Constant powerOfTwo(int exponent) {
    BigInteger power = BigInteger.ONE.shiftLeft(Math.abs(exponent));
    return Constant.of(
        exponent >= 0 ? new BigFraction(power) : new BigFraction(BigInteger.ONE, power));
  }
}
