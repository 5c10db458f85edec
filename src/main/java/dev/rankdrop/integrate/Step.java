package dev.rankdrop.integrate;

/**
 * A piece of a trajectory.
 *
 * @param end the point at which it ends, with its time
 */
record Step(double startTime, double[] end, Interpolant interpolant) {

  /** Dense output, which stays valid after the integrator has moved on. */
  interface Interpolant {
    /** Writes every coordinate at the given time since the step's start. */
    void evaluate(double elapsed, double[] point);
  }

  double endTime() {
    return Layout.timeOf(end);
  }

  /** The part of this piece up to a time. */
  Step until(double time) {
    return new Step(startTime, at(time), interpolant);
  }

  /** A new point on the piece, which is accurate but not projected. */
  double[] at(double time) {
    if (time == endTime()) {
      return end.clone();
    }
    double[] point = new double[end.length];
    interpolant.evaluate(time - startTime, point);
    point[point.length - 1] = time;
    return point;
  }
}
