package dev.rankdrop.homotopy.common;

/**
 * How a path ends.
 *
 * @param point the root, or the last point reached if there is none
 * @param accuracy the estimated error of a root, relative to its size; else infinite
 * @param condition the condition number of the scaled Jacobian at a regular root; else infinite
 * @param winding how many paths form a cycle with this one around t = 0; zero if there is no root
 * @param steps the predictor steps taken, rejected ones included
 */
public record PathEnd(
    Status status, ComplexVector point, double accuracy, double condition, int winding, int steps) {

  /** The ways in which a path can end. */
  public enum Status {
    /** At a root where the Jacobian has full rank. */
    REGULAR,
    /** At a multiple root, or on a solution set of positive dimension. */
    SINGULAR,
    /** At infinity. */
    DIVERGED,
    /** Lost, or at a regular root that another path reaches too. A root may be missing. */
    FAILED
  }

  /** The end of a path that reached no root. */
  public static PathEnd rootless(Status status, ComplexVector last, int steps) {
    return new PathEnd(status, last, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0, steps);
  }

  /** Whether the path ends at a root, regular or singular. */
  public boolean isFinite() {
    return status == Status.REGULAR || status == Status.SINGULAR;
  }

  public boolean isRegular() {
    return status == Status.REGULAR;
  }
}
