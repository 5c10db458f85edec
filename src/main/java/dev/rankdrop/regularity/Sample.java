package dev.rankdrop.regularity;

/**
 * How far each watched derivative array is from losing rank at one place of a run.
 *
 * @param place the time, negated if the run goes backwards, so that it always increases
 * @param logVolumes for each array, the logarithm of the product of its kept singular values; empty
 *     in a hole, where some array has lost rank to working precision or cannot be evaluated
 * @param logPivots for each array, the logarithm of its smallest pivot
 * @param point the solution there, or empty if the arrays do not depend on it
 */
record Sample(double place, double[] logVolumes, double[] logPivots, double[] point) {
  static Sample hole(double place) {
    return new Sample(place, new double[0], new double[0], new double[0]);
  }

  boolean isHole() {
    return logVolumes.length == 0;
  }
}
