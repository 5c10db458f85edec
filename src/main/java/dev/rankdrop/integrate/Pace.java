package dev.rankdrop.integrate;

/**
 * Notices a run that still takes steps but gets nowhere, as happens next to a pole, where rounding
 * errors pass for truncation errors.
 */
final class Pace {
  private final int steps;
  private final double share;
  private int taken;
  private double mark;

  /** Demands that so many steps cover a share of the way behind or ahead, whichever is less. */
  Pace(int steps, double share, double startTime) {
    this.steps = steps;
    this.share = share;
    mark = startTime;
  }

  /** Counts a step, and tells whether it ends a stretch that was too slow. */
  boolean isTooSlow(double time, double way) {
    if (++taken < steps) {
      return false;
    }
    boolean slow = time - mark < share * way;
    taken = 0;
    mark = time;
    return slow;
  }
}
