package dev.rankdrop.integrate;

import dev.rankdrop.taylor.SolutionSeries;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Steps by the Taylor series of the solution, as in Nedialkov and Pryce, "Solving
 * Differential-Algebraic Equations by Taylor Series". The order follows from the tolerance and the
 * step from the last terms, after Jorba and Zou.
 */
final class TaylorSeries implements Integrator {
  /** The share of the tolerance that the last term may have. */
  private static final double CAUTION = 0.05;

  /** More than one, since a series may have gaps: an odd function lacks every second term. */
  private static final int TERMS_JUDGED = 3;

  private static final double MAX_GROWTH = 10;

  private final Layout layout;
  private final TopBlock topBlock;
  private final SolutionSeries series;
  private final Tolerance tolerance;
  private final int order;

  /** The series has terms up to {@code order} for a highest derivative, and more for the others. */
  TaylorSeries(Dynamics dynamics, Tolerance tolerance, int order) {
    layout = dynamics.layout();
    topBlock = dynamics.topBlock();
    series = new SolutionSeries(dynamics.system());
    this.tolerance = tolerance;
    this.order = order;
  }

  /** The order that is cheapest at a tolerance. */
  static int orderFor(Tolerance tolerance) {
    return (int) Math.ceil(-Math.log(CAUTION * tolerance.relative()) / 2) + TERMS_JUDGED;
  }

  @Override
  public @Nullable Attempt attempt(double[] from, double endTime) {
    double[] start = from.clone();
    double time = Layout.timeOf(from);
    if (!topBlock.solve(start, tolerance)
        || !series.expand(time, Arrays.copyOf(start, layout.time()), order)) {
      return null;
    }
    double[][] coefficients = coefficientsBySlot();
    double reached = Math.min(endTime, time + allowedSize(coefficients));
    double[] end = layout.newPoint();
    sum(coefficients, reached - time, end);
    end[layout.time()] = reached;
    double[] solved = end.clone();
    if (!topBlock.solve(solved, tolerance)) {
      return null;
    }
    Step step = new Step(time, solved, (elapsed, point) -> sum(coefficients, elapsed, point));
    return new Attempt(step, defect(end, solved, reached - time), MAX_GROWTH);
  }

  @Override
  public int estimateOrder() {
    return order + 1;
  }

  private double[][] coefficientsBySlot() {
    double[][] coefficients = new double[layout.time()][];
    for (int j = 0, slot = 0; j < layout.tops().length; j++) {
      int variable = j;
      double[] terms = new double[layout.tops()[j] - slot + order + 1];
      Arrays.setAll(terms, k -> series.coefficient(variable, k));
      for (; slot <= layout.tops()[j]; slot++) {
        coefficients[slot] = terms;
        terms = differentiate(terms);
      }
    }
    return coefficients;
  }

  private static double[] differentiate(double[] terms) {
    double[] derivative = new double[terms.length - 1];
    Arrays.setAll(derivative, k -> (k + 1) * terms[k + 1]);
    return derivative;
  }

  private double allowedSize(double[][] coefficients) {
    double size = Double.POSITIVE_INFINITY;
    for (int[] slots : new int[][] {layout.states(), layout.algebraic()}) {
      for (int slot : slots) {
        double[] terms = coefficients[slot];
        double allowed = CAUTION * tolerance.allowance(terms[0]);
        for (int k = Math.max(1, terms.length - TERMS_JUDGED); k < terms.length; k++) {
          size = Math.min(size, Math.pow(allowed / Math.abs(terms[k]), 1.0 / k));
        }
      }
    }
    return size;
  }

  /**
   * What the series misses of the top block at the end, as an error of the states. It catches what
   * the last terms cannot show, such as a forcing that is flat at the start of the step.
   */
  private double defect(double[] summed, double[] solved, double size) {
    double worst = 0;
    for (int slot : layout.states()) {
      double missed = Math.abs(summed[slot + 1] - solved[slot + 1]) * size / (order + 1);
      worst = Math.max(worst, missed / tolerance.allowance(solved[slot]));
    }
    return worst;
  }

  private static void sum(double[][] coefficients, double elapsed, double[] point) {
    for (int slot = 0; slot < coefficients.length; slot++) {
      double sum = 0;
      for (int k = coefficients[slot].length - 1; k >= 0; k--) {
        sum = sum * elapsed + coefficients[slot][k];
      }
      point[slot] = sum;
    }
  }
}
