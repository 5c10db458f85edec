package dev.rankdrop.locus;

import java.util.List;

/**
 * A designer's safety margin: the degenerate parameter point nearest to the model's own.
 *
 * @param own the model's values, in the order of the ranges
 */
public record Margin(List<ParameterRange> ranges, double[] own, double[] degenerate) {
  /** The Euclidean distance, with each parameter measured in widths of its range. */
  public double distance() {
    return distance(ranges, own, degenerate);
  }

  static double distance(List<ParameterRange> ranges, double[] from, double[] to) {
    double distance = 0;
    for (int i = 0; i < ranges.size(); i++) {
      distance = Math.hypot(distance, (to[i] - from[i]) / ranges.get(i).width());
    }
    return distance;
  }
}
