package dev.rankdrop.regularity;

import java.util.List;
import java.util.function.IntFunction;

/**
 * How far each watched derivative array is from losing rank at one place of a run.
 *
 * @param place the time, negated if the run goes backwards, so that it always increases
 * @param logVolumes for each array, the logarithm of the product of its kept singular values; empty
 *     in a hole, where some array has lost rank to working precision or cannot be evaluated
 * @param logPivots for each array, the logarithm of its smallest pivot
 * @param pivots works out the pivots of an array there, to name the equations at fault
 */
record Sample(
    double place, double[] logVolumes, double[] logPivots, IntFunction<List<Pivot>> pivots) {
  static Sample hole(double place) {
    return new Sample(place, new double[0], new double[0], array -> List.of());
  }

  boolean isHole() {
    return logVolumes.length == 0;
  }
}
