package dev.rankdrop.integrate;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Radau IIA of order 5, 9 or 13, after Hairer and Wanner, "Solving Ordinary Differential Equations
 * II", section IV.8: simplified Newton iterations in the eigenbasis of the Runge-Kutta matrix, and
 * an embedded error estimate that is filtered through the real Newton matrix.
 *
 * <p>It collocates the implicit equations, and never solves the top block alone. So it needs no
 * regular system Jacobian at the start of a step, and does not mind one that is nearly singular.
 */
final class Radau implements Integrator {
  /** The share of the tolerance that Newton's method may leave as error. */
  private static final double NEWTON_ACCURACY = 0.01;

  /** The contraction of Newton's method at which steps stop growing. */
  private static final double WANTED_CONTRACTION = 0.2;

  /**
   * An algebraic variable's error counts fully in a step longer than the span over this, and in
   * proportion in a shorter one. At index two, where the method has a lower order in it and the
   * output is settled anyway, the factor is one, as in Hairer and Wanner.
   */
  private static final double ALGEBRAIC_WEIGHT = 100;

  /** The factor by which Hairer and Wanner tighten the tolerance of the estimate. */
  private static final double CAUTION = 0.1;

  /** A relative Newton step above this is divergence, however small the residuals. */
  private static final double MAX_NOISE = 1e-4;

  /** The relative rounding error of an algebraic variable, in a step as long as the span. */
  private static final double ROUNDING = 1e-14;

  private static final double MAX_GROWTH = 8;

  private final Layout layout;
  private final Residuals equations;
  private final RadauTableau tableau;
  private final NewtonMatrices matrices;
  private final Tolerance tolerance;
  private final double span;
  private final int stageCount;
  private final int maxIterations;
  private final double estimateTolerance;
  private final double goal;
  private final boolean indexTwo;

  /** Through the stages, and through the start of the step and the stages. */
  private final LagrangeBasis stageBasis;

  private final LagrangeBasis denseBasis;

  private final double[][] residuals;
  private final double[][] transformed;
  private final double[] weights;
  private final double[] column;
  private final double[] inverseScales;
  private final double[] error;

  /** The start and the stages of the attempt in hand, and of the last accepted step. */
  private double[][] points = {};

  private double[][] previous = {};
  private double contraction;

  Radau(Dynamics dynamics, Tolerance tolerance, double span, int stageCount) {
    layout = dynamics.layout();
    equations = dynamics.collocated();
    tableau = RadauTableau.withStages(stageCount);
    matrices = dynamics.newtonMatrices(tableau);
    this.tolerance = tolerance;
    this.span = span;
    this.stageCount = stageCount;
    maxIterations = 4 + 2 * stageCount;
    goal = Math.max(NEWTON_ACCURACY * tolerance.relative(), Tolerance.MIN_RELATIVE / 10);
    indexTwo = dynamics.largestOffset() > 0;
    // The estimate has a lower order than the step, so it may exceed the tolerance; but it is
    // also the error of the dense output, so not by as much as the orders would allow.
    estimateTolerance = CAUTION * Math.pow(tolerance.relative(), 2.0 / 3);
    double[] denseNodes = new double[stageCount + 1];
    System.arraycopy(tableau.nodes(), 0, denseNodes, 1, stageCount);
    stageBasis = new LagrangeBasis(tableau.nodes());
    denseBasis = new LagrangeBasis(denseNodes);
    residuals = new double[stageCount][equations.count()];
    transformed = new double[stageCount][equations.count()];
    weights = new double[stageCount + 1];
    column = new double[stageCount];
    inverseScales = layout.newPoint();
    error = layout.newPoint();
  }

  /** The number of stages that is cheapest at a tolerance. */
  static int stagesFor(Tolerance tolerance) {
    if (tolerance.relative() > 1e-4) {
      return 3;
    }
    return tolerance.relative() > 1e-12 ? 5 : 7;
  }

  @Override
  public @Nullable Attempt attempt(double[] from, double endTime) {
    double size = endTime - Layout.timeOf(from);
    predict(from, size);
    points[stageCount][layout.time()] = endTime;
    integrateStates(size);
    measureScales(newtonShare(size));
    if (!matrices.factor(points[(stageCount + 1) / 2], size) || !solveStages(size)) {
      return null;
    }
    measureScales(Math.min(1, (indexTwo ? 1 : ALGEBRAIC_WEIGHT) * size / span));
    double[][] solved = points;
    Step step =
        new Step(
            Layout.timeOf(from),
            solved[stageCount].clone(),
            (elapsed, point) -> interpolate(solved, elapsed / size, point));
    double maxGrowth = Math.min(MAX_GROWTH, Math.sqrt(WANTED_CONTRACTION / contraction));
    return new Attempt(step, estimateError(size), maxGrowth);
  }

  @Override
  public void accept() {
    previous = points;
  }

  @Override
  public int estimateOrder() {
    return stageCount + 1;
  }

  /** Guesses the highest derivatives at the stages by extrapolating those of the last step. */
  private void predict(double[] from, double size) {
    points = new double[stageCount + 1][];
    points[0] = from;
    for (int i = 1; i <= stageCount; i++) {
      double[] stage = from.clone();
      points[i] = stage;
      stage[layout.time()] += tableau.nodes()[i - 1] * size;
      if (previous.length == 0) {
        continue;
      }
      double previousSize = Layout.timeOf(previous[stageCount]) - Layout.timeOf(previous[0]);
      stageBasis.evaluate(1 + tableau.nodes()[i - 1] * size / previousSize, weights);
      for (int slot : layout.tops()) {
        stage[slot] = combine(previous, slot);
      }
    }
  }

  /** The sum of one coordinate over the stages, by the current weights. */
  private double combine(double[][] stages, int slot) {
    double sum = 0;
    for (int l = 0; l < stageCount; l++) {
      sum += weights[l] * stages[l + 1][slot];
    }
    return sum;
  }

  /** Sets the scales of the norm, in which an algebraic variable counts with the given share. */
  private void measureScales(double share) {
    double[] from = points[0];
    double[] to = points[stageCount];
    double floor = tolerance.floor();
    for (int slot : layout.states()) {
      inverseScales[slot] = 1 / (Math.max(Math.abs(from[slot]), Math.abs(to[slot])) + floor);
    }
    for (int slot : layout.algebraic()) {
      inverseScales[slot] = share / (Math.max(Math.abs(from[slot]), Math.abs(to[slot])) + floor);
    }
  }

  /**
   * Newton's method needs an algebraic variable only as accurately as the estimate does. At index
   * two its rounding error grows as the step shrinks, and no more than that can be asked.
   */
  private double newtonShare(double size) {
    double share = Math.min(1, tolerance.relative() / estimateTolerance);
    return indexTwo ? Math.min(share, goal * size / (ROUNDING * span)) : share;
  }

  private boolean solveStages(double size) {
    double last = iterate(size);
    contraction = 0;
    if (last <= goal) {
      return true;
    }
    for (int iteration = 1; iteration < maxIterations; iteration++) {
      double change = iterate(size);
      double rate = change / last;
      if (!(rate < 1)) {
        // An iteration that stalls within the tolerance has reached the rounding errors.
        return change <= tolerance.relative() || (change < MAX_NOISE && stagesAreRoundingNoise());
      }
      contraction = iteration == 1 ? rate : Math.sqrt(rate * contraction);
      double left = change * rate / (1 - rate);
      if (left <= goal) {
        return true;
      }
      if (iteration > 1 && left * Math.pow(contraction, maxIterations - 1 - iteration) > goal) {
        return false;
      }
      last = change;
    }
    return false;
  }

  private boolean stagesAreRoundingNoise() {
    return Arrays.stream(points, 1, points.length)
        .allMatch(stage -> equations.areRoundingNoise(stage, tolerance.floor()));
  }

  /** Makes one Newton step, and returns its relative size. */
  private double iterate(double size) {
    for (int i = 0; i < stageCount; i++) {
      equations.evaluate(points[i + 1], residuals[i]);
    }
    multiply(tableau.inverse(), residuals, transformed);
    matrices.solve(transformed);
    multiply(tableau.eigenvectors(), transformed, residuals);
    int[] tops = layout.tops();
    double squares = 0;
    for (int i = 0; i < stageCount; i++) {
      double[] stage = points[i + 1];
      double[] correction = residuals[i];
      for (int j = 0; j < tops.length; j++) {
        stage[tops[j]] -= correction[j];
        double scaled = correction[j] * inverseScales[tops[j]];
        squares += scaled * scaled;
      }
    }
    return Math.sqrt((squares + integrateStates(size)) / (stageCount * tops.length));
  }

  /** Several terms at a time, since the loops are short; the number of stages is odd. */
  private static void multiply(double[][] matrix, double[][] vectors, double[][] products) {
    for (int i = 0; i < matrix.length; i++) {
      double[] row = matrix[i];
      double[] product = products[i];
      double[] first = vectors[0];
      double[] second = vectors[1];
      double[] third = vectors[2];
      for (int j = 0; j < product.length; j++) {
        product[j] = row[0] * first[j] + row[1] * second[j] + row[2] * third[j];
      }
      for (int l = 3; l < row.length; l += 2) {
        double[] one = vectors[l];
        double[] other = vectors[l + 1];
        for (int j = 0; j < product.length; j++) {
          product[j] += row[l] * one[j] + row[l + 1] * other[j];
        }
      }
    }
  }

  /** Gets the lower derivatives from the highest, and returns the sum of their squared changes. */
  private double integrateStates(double size) {
    int[] states = layout.states();
    double squares = 0;
    for (int k = states.length - 1; k >= 0; k--) {
      int slot = states[k];
      for (int l = 0; l < stageCount; l++) {
        column[l] = points[l + 1][slot + 1];
      }
      for (int i = 0; i < stageCount; i++) {
        double[] row = tableau.matrix()[i];
        double sum = 0;
        for (int l = 0; l < stageCount; l++) {
          sum += row[l] * column[l];
        }
        double value = points[0][slot] + size * sum;
        double scaled = (value - points[i + 1][slot]) * inverseScales[slot];
        squares += scaled * scaled;
        points[i + 1][slot] = value;
      }
    }
    return squares;
  }

  /**
   * The rates at the stages, extrapolated back to the start of the step, miss the rates there. The
   * estimate is the effect of that defect in one implicit Euler step, which damps its stiff part.
   */
  private double estimateError(double size) {
    double reach = size * tableau.eigenvalues()[0];
    stageBasis.evaluate(0, weights);
    Arrays.fill(error, 0);
    propagateDefect(reach);
    double[] response = residuals[0];
    matrices.compensate(error, response);
    for (int j = 0; j < response.length; j++) {
      error[layout.tops()[j]] = response[j];
    }
    propagateDefect(reach);
    for (int slot : layout.algebraic()) {
      error[slot] = Math.abs(error[slot]) + tableau.eigenvalues()[0] * Math.abs(defect(slot));
    }
    double squares = 0;
    for (int slot = 0; slot < error.length; slot++) {
      double scaled = error[slot] * inverseScales[slot];
      squares += scaled * scaled;
    }
    return Math.sqrt(squares / response.length) / estimateTolerance;
  }

  private void propagateDefect(double reach) {
    int[] states = layout.states();
    for (int k = states.length - 1; k >= 0; k--) {
      int rate = states[k] + 1;
      error[states[k]] = reach * (error[rate] + defect(rate));
    }
  }

  private double defect(int slot) {
    return points[0][slot] - combine(points, slot);
  }

  private void interpolate(double[][] solved, double fraction, double[] point) {
    double[] basis = new double[solved.length];
    denseBasis.evaluate(fraction, basis);
    for (int slot = 0; slot < point.length; slot++) {
      double sum = 0;
      for (int l = 0; l < solved.length; l++) {
        sum += basis[l] * solved[l][slot];
      }
      point[slot] = sum;
    }
  }
}
