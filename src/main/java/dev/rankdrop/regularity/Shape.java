package dev.rankdrop.regularity;

import java.util.List;

/**
 * Judges by divided differences whether an interval between samples may hold a zero of a volume. An
 * interval has the index of the sample at which it begins.
 *
 * @param samples a live view, in the order of their places
 */
record Shape(List<Sample> samples) {
  /** The bend that makes an interval suspect. A simple zero gives at least 0.54 on an even grid. */
  private static final double MAX_BEND = 0.2;

  /** The misfit of a cubic that keeps it so. A simple zero gives at least 0.039 on an even grid. */
  private static final double MAX_MISFIT = 0.01;

  /** The samples that a cubic and its misfit take. */
  static final int WINDOW = 5;

  boolean bends(int interval) {
    double curvature = Math.max(curvature(interval), curvature(interval + 1));
    return curvature * width(interval) * width(interval) > MAX_BEND;
  }

  /**
   * Whether the cubic through the samples around an interval also fits the next on either side, as
   * it does where a volume is steep but far from zero, like a diode's conductance.
   */
  boolean isSmooth(int interval) {
    if (interval < 2 || interval + 3 >= samples.size()) {
      return false;
    }
    double middle = (place(interval) + place(interval + 1)) / 2;
    double reach = 1;
    for (int i = interval - 1; i <= interval + 2; i++) {
      reach *= Math.abs(place(i) - middle);
    }
    return fourthDifference(interval - 2) * reach <= MAX_MISFIT
        && fourthDifference(interval - 1) * reach <= MAX_MISFIT;
  }

  /** The largest divided difference of a window of samples; infinite if one is a hole. */
  private double fourthDifference(int first) {
    double[] sums = new double[samples.get(first).logVolumes().length];
    for (int i = first; i < first + WINDOW; i++) {
      if (samples.get(i).isHole()) {
        return Double.POSITIVE_INFINITY;
      }
      double product = 1;
      for (int j = first; j < first + WINDOW; j++) {
        product *= i == j ? 1 : place(i) - place(j);
      }
      for (int k = 0; k < sums.length; k++) {
        sums[k] += (samples.get(i).logVolumes()[k] - samples.get(first).logVolumes()[k]) / product;
      }
    }
    double largest = 0;
    for (double sum : sums) {
      largest = Math.max(largest, Math.abs(sum));
    }
    return largest;
  }

  /** The largest second divided difference around a sample, or zero if there is none. */
  private double curvature(int index) {
    if (index < 1 || index + 1 >= samples.size()) {
      return 0;
    }
    double[] before = samples.get(index - 1).logVolumes();
    double[] here = samples.get(index).logVolumes();
    double[] after = samples.get(index + 1).logVolumes();
    double largest = 0;
    for (int k = 0; k < Math.min(here.length, Math.min(before.length, after.length)); k++) {
      double turn = (after[k] - here[k]) / width(index) - (here[k] - before[k]) / width(index - 1);
      largest = Math.max(largest, Math.abs(turn));
    }
    return largest / (width(index - 1) + width(index));
  }

  private double place(int index) {
    return samples.get(index).place();
  }

  private double width(int interval) {
    return place(interval + 1) - place(interval);
  }
}
