package dev.rankdrop.homotopy.track;

/**
 * Judges the Newton iterations of one lane in one step. There is no fixed tolerance to meet: the
 * updates must shrink quickly, which shows that the prediction lay well inside the basin of one
 * root (Timme, <i>Mixed Precision Path Tracking for Polynomial Homotopy Continuation</i>).
 */
final class Correction {
  enum State {
    ITERATING,
    CONVERGED,
    /** The prediction was too far off. */
    REJECTED,
    /** The updates were tiny but did not shrink, which is the mark of rounding errors. */
    STALLED
  }

  /** The largest first update that is accepted, relative to the point. */
  static final double LONGEST_UPDATE = 0.15;

  /** The contraction past which one update says that the next will hardly change the Jacobian. */
  private static final double SETTLED_CONTRACTION = 0.15;

  private static final double STALLING_UPDATE = 1e-6;
  private static final int MOST_ITERATIONS = 7;

  State state = State.REJECTED;
  boolean isExtended;

  /** Whether extended precision covers the Jacobian too, whose terms can also cancel. */
  boolean extendsJacobian;

  /** The norm of the first update, which is the error of the prediction. */
  double error;

  /** The ratio of the second update to the first, or zero if that was only noise. */
  double contraction;

  private boolean isThorough;
  private double tolerance;
  private double weakestContraction;
  private double lastUpdate;
  private int iterations;

  /**
   * Prepares for a step.
   *
   * @param tolerance an update that is small enough in any case
   * @param thorough whether to iterate down to the tolerance, or only until convergence is evident
   */
  void begin(double tolerance, double weakestContraction, boolean thorough, boolean extended) {
    this.tolerance = tolerance;
    this.weakestContraction = weakestContraction;
    isThorough = thorough;
    isExtended = extended;
    state = State.ITERATING;
    iterations = 0;
    contraction = 0;
  }

  /** Takes the norm of the next update. */
  void observe(double update) {
    double ratio = update / lastUpdate;
    lastUpdate = update;
    iterations++;
    if (iterations == 1) {
      error = update;
    }
    if (update <= tolerance) {
      state = State.CONVERGED;
    } else if (iterations == 1) {
      state = update <= LONGEST_UPDATE ? State.ITERATING : State.REJECTED;
    } else {
      judge(update, ratio);
    }
  }

  private void judge(double update, double ratio) {
    if (iterations == 2) {
      contraction = ratio;
    }
    boolean contracts = ratio <= (iterations == 2 ? weakestContraction : SETTLED_CONTRACTION);
    if (!contracts || iterations == MOST_ITERATIONS) {
      state = update <= STALLING_UPDATE ? State.STALLED : State.REJECTED;
    } else if (!isThorough) {
      state = State.CONVERGED;
    }
  }
}
