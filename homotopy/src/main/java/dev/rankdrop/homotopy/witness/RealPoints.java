package dev.rankdrop.homotopy.witness;

import java.util.List;

/**
 * The real witness points of a component: at least one on every connected piece of its real set.
 *
 * @param points the smooth ones first; none if the component has no real point
 * @param failedPaths the paths that were lost; unless this is zero, a piece may lack its point
 */
public record RealPoints(List<RealPoint> points, long failedPaths) {
  public RealPoints {
    points = List.copyOf(points);
  }

  /** The points around which the real set has the dimension of the component. */
  public List<RealPoint> smooth() {
    return points.stream().filter(point -> !point.singular()).toList();
  }
}
