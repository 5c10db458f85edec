package dev.rankdrop.integrate;

import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.rank.lu.LinearSolver;
import dev.rankdrop.rank.lu.SquarePattern;
import java.util.Arrays;

/**
 * Moves a point onto the zeros of some residuals by the shortest way, with each coordinate measured
 * against its own size.
 *
 * <p>Each Gauss-Newton step solves the augmented system {@code [αI Aᵀ; A -δI]}, which unlike the
 * normal equations does not square the condition of the Jacobian {@code A} (Björck, "Numerical
 * Methods for Least Squares Problems"). With a small α its pivots fall in {@code A}: they are the
 * choice of dummy derivatives, and are chosen again whenever one of them becomes small.
 *
 * <p>Unlike the searching projection of the analysis, this one is undamped and must contract at
 * once: it runs after every step, and a point that is not near is a step to be rejected.
 */
final class StepProjection {
  private static final double ALPHA = 1e-6;

  /** The δ that keeps the system regular where residuals are redundant; no more than noise. */
  private static final double DAMPING = 1e-20;

  /** After a relative correction this small, the next would be lost in rounding. */
  private static final double LAST_CORRECTION = 1e-8;

  private static final int MAX_ITERATIONS = 12;
  private static final int MAX_STAGES = 500;
  private static final double MAX_CONTRACTION = 0.7;

  private final Residuals residuals;
  private final int[] slots;
  private final double[] freedom;
  private final LinearSolver solver;
  private final double[] augmented;

  /** For each entry of the Jacobian, its index in the augmented matrix and its transpose's. */
  private final int[] places;

  private final double[] entries;
  private final double[] values;
  private final double[] targets;
  private final double[] scales;
  private final double[] vector;

  /**
   * Prepares the projection.
   *
   * @param freedom by column of the residuals' Jacobian, how readily that coordinate moves
   */
  StepProjection(Residuals residuals, double[] freedom) {
    this.residuals = residuals;
    this.freedom = freedom;
    slots = residuals.slots();
    SparseJacobian jacobian = residuals.jacobian();
    entries = new double[jacobian.entries().size()];
    values = new double[residuals.count()];
    targets = new double[values.length];
    scales = new double[slots.length];
    vector = new double[slots.length + values.length];

    int[] rows = new int[2 * entries.length + vector.length];
    int[] columns = new int[rows.length];
    for (int i = 0; i < values.length; i++) {
      for (int e = jacobian.rowStarts()[i]; e < jacobian.rowStarts()[i + 1]; e++) {
        rows[2 * e] = columns[2 * e + 1] = slots.length + i;
        columns[2 * e] = rows[2 * e + 1] = jacobian.columns()[e];
      }
    }
    for (int k = 0; k < vector.length; k++) {
      rows[2 * entries.length + k] = columns[2 * entries.length + k] = k;
    }
    SquarePattern pattern = SquarePattern.of(vector.length, rows, columns);
    solver = LinearSolver.of(pattern);
    places = new int[2 * entries.length];
    Arrays.setAll(places, e -> pattern.indexOf(rows[e], columns[e]));
    augmented = new double[pattern.entryCount()];
    for (int k = 0; k < vector.length; k++) {
      augmented[pattern.indexOf(k, k)] = k < slots.length ? ALPHA : -DAMPING;
    }
  }

  /** A projection that treats all the residuals' slots alike. */
  static StepProjection uniform(Residuals residuals) {
    double[] freedom = new double[residuals.slots().length];
    Arrays.fill(freedom, 1);
    return new StepProjection(residuals, freedom);
  }

  /**
   * Projects a point that may be far off, by shrinking its residuals to zero in stages that each
   * converge. The point so follows one root, and does not leap to another.
   *
   * @return whether it arrived
   */
  boolean approach(double[] point, Tolerance tolerance) {
    double[] initial = new double[values.length];
    residuals.evaluate(point, initial);
    double remaining = 1;
    double stride = 1;
    for (int stage = 0; stage < MAX_STAGES && remaining > 0; stage++) {
      double next = Math.max(0, remaining - stride);
      Arrays.setAll(targets, i -> next * initial[i]);
      double[] trial = point.clone();
      if (Double.isNaN(apply(trial, tolerance))) {
        stride = (remaining - next) / 4;
      } else {
        System.arraycopy(trial, 0, point, 0, point.length);
        remaining = next;
        stride *= 2;
      }
    }
    Arrays.fill(targets, 0);
    return remaining == 0;
  }

  /**
   * Projects a point in place.
   *
   * @return the largest move of a coordinate as a share of its size and freedom; NaN, with the
   *     point spoilt, if the iteration did not converge
   */
  double apply(double[] point, Tolerance tolerance) {
    for (int j = 0; j < slots.length; j++) {
      scales[j] = freedom[j] * (Math.abs(point[slots[j]]) + tolerance.floor());
    }
    double distance = 0;
    double previous = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      if (!findCorrection(point)) {
        return Double.NaN;
      }
      double size = 0;
      double change = 0;
      for (int j = 0; j < slots.length; j++) {
        size = Math.max(size, Math.abs(vector[j]));
        change = Math.max(change, Math.abs(vector[j]) * freedom[j]);
      }
      if (!(size <= MAX_CONTRACTION * previous)) {
        break;
      }
      for (int j = 0; j < slots.length; j++) {
        point[slots[j]] -= scales[j] * vector[j];
      }
      distance += size;
      if (change <= Math.min(LAST_CORRECTION, tolerance.relative())) {
        return distance;
      }
      previous = size;
    }
    return residuals.areRoundingNoise(point, tolerance.floor()) ? distance : Double.NaN;
  }

  private boolean findCorrection(double[] point) {
    residuals.evaluate(point, values);
    residuals.differentiate(point, entries);
    int[] rowStarts = residuals.jacobian().rowStarts();
    int[] columns = residuals.jacobian().columns();
    Arrays.fill(vector, 0);
    for (int i = 0; i < values.length; i++) {
      double largest = Double.MIN_NORMAL;
      for (int e = rowStarts[i]; e < rowStarts[i + 1]; e++) {
        entries[e] *= scales[columns[e]];
        largest = Math.max(largest, Math.abs(entries[e]));
      }
      for (int e = rowStarts[i]; e < rowStarts[i + 1]; e++) {
        augmented[places[2 * e]] = augmented[places[2 * e + 1]] = entries[e] / largest;
      }
      vector[slots.length + i] = (values[i] - targets[i]) / largest;
    }
    if (!solver.factor(augmented)) {
      return false;
    }
    solver.solve(vector);
    return true;
  }

  Residuals residuals() {
    return residuals;
  }

  long pivotChanges() {
    return solver.pivotChanges();
  }
}
