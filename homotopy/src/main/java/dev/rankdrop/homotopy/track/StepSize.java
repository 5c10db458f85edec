package dev.rankdrop.homotopy.track;

/**
 * Chooses steps as a share of the series' radius of convergence. The radius foresees singularities;
 * the share learns, from how Newton's method fared, how good a prediction has to be.
 */
final class StepSize {
  /** A step is rejected when it does this many times worse than was aimed at. */
  static final double SLACK = 4;

  private static final double MOST_GROWTH = 2;
  private static final double SAFETY = 0.9;

  /** Radii beyond this say only that the series is noise or has ended. */
  private static final double LARGEST_RADIUS = 100;

  private Care care = Care.NORMAL;
  private double share;
  private double radius;
  private double length;

  void reset(Care care) {
    this.care = care;
    share = care.reach / 2;
  }

  /** The length of the next step, which the caller may shorten by {@link #take}. */
  double propose(double radius) {
    this.radius = radius < LARGEST_RADIUS ? radius : LARGEST_RADIUS;
    return share * this.radius;
  }

  double take(double length) {
    this.length = length;
    return length;
  }

  /** The present step relative to the radius; it collapses when a path cannot be followed. */
  double share() {
    return share;
  }

  void accepted(Correction correction) {
    double badness =
        Math.max(
            correction.contraction / care.contraction,
            correction.error * SLACK / Correction.LONGEST_UPDATE);
    // The error is of fifth order in the step; the fourth root is close, and much cheaper.
    double ideal = SAFETY * length / radius / Math.sqrt(Math.sqrt(badness));
    share = Math.min(Math.min(ideal, MOST_GROWTH * share), care.reach);
  }

  void rejected() {
    share = length / radius / 2;
  }
}
