package dev.rankdrop.homotopy.witness;

import dev.rankdrop.homotopy.common.ComplexVector;
import java.util.List;

/**
 * A point of a witness set.
 *
 * @param accuracy its estimated error, relative to the size of each coordinate
 */
record WitnessPoint(ComplexVector point, double accuracy) {
  /** Refined points nearer than this are one, whatever their estimated errors. */
  private static final double RESOLUTION = 1e-11;

  static WitnessPoint of(Linearization root) {
    return new WitnessPoint(root.point(), root.accuracy());
  }

  static List<ComplexVector> coordinates(List<WitnessPoint> points) {
    return points.stream().map(WitnessPoint::point).toList();
  }

  boolean coincides(WitnessPoint other) {
    return Vectors.separation(point, other.point)
        <= RESOLUTION + Linearization.SAFETY * (accuracy + other.accuracy);
  }
}
