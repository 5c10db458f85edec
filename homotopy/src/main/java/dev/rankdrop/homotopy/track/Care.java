package dev.rankdrop.homotopy.track;

/** How much speed a tracker gives up for safety. A path that goes wrong moves to the next level. */
public enum Care {
  NORMAL(0.6, 0.0125, 2_000, 1e-3),
  HIGH(0.25, 1e-3, 10_000, 0.05),
  /** The shortest steps, with residuals in double-double precision all the way. */
  UTMOST(0.1, 1e-4, 40_000, 1e-3);

  /** The longest step, as a share of the distance to the nearest singularity. */
  final double reach;

  /** The ratio of the second Newton update to the first at which the step size aims. */
  final double contraction;

  /** The steps after which one stage of a path is given up. */
  final int mostSteps;

  /**
   * The time from which a path is watched for a pole. A steep one exhausts the precision early, so
   * the second attempt watches sooner; the third does not, in case that was what misled it.
   */
  final double approachTime;

  Care(double reach, double contraction, int mostSteps, double approachTime) {
    this.reach = reach;
    this.contraction = contraction;
    this.mostSteps = mostSteps;
    this.approachTime = approachTime;
  }
}
