package dev.rankdrop.regularity;

import dev.rankdrop.regularity.FirstOrderForm.Dependence;
import dev.rankdrop.verdict.Characteristic;
import java.util.stream.IntStream;

/** Measures the arrays whose rank can change, given the ranks that they have at regular points. */
final class Gauge {
  /** What is left after the expected pivots is no rounding error above this share of its terms. */
  private static final double SURPLUS = 1e-6;

  private final DerivativeArrays arrays;
  private final Characteristic regular;
  private final int[] orders;
  private final int highestCoefficient;
  private final boolean needsSolution;
  private boolean outdated;

  Gauge(DerivativeArrays arrays, Characteristic regular) {
    this.arrays = arrays;
    this.regular = regular;
    orders =
        IntStream.rangeClosed(0, regular.index())
            .filter(k -> varies(k, Dependence.TIME) || varies(k, Dependence.SOLUTION))
            .toArray();
    highestCoefficient =
        IntStream.of(orders).map(k -> arrays.ofOrder(k).highestOrder()).max().orElse(0);
    needsSolution = IntStream.of(orders).anyMatch(k -> varies(k, Dependence.SOLUTION));
  }

  /** The number of arrays that are watched. They come in ascending order. */
  int count() {
    return orders.length;
  }

  int order(int array) {
    return orders[array];
  }

  /** The index, which is the order of the array whose rank decides whether a point is harmless. */
  int index() {
    return regular.index();
  }

  boolean expects(Characteristic values) {
    return regular.equals(values);
  }

  boolean needsSolution() {
    return needsSolution;
  }

  /** Whether a rank in the last sample exceeded the value that was taken for the regular one. */
  boolean isOutdated() {
    return outdated;
  }

  Sample sample(double place, double time, double[] point) {
    if (!arrays.coefficients().expand(time, point, highestCoefficient)) {
      return Sample.hole(place);
    }
    outdated = false;
    double[] logVolumes = new double[orders.length];
    double[] logPivots = new double[orders.length];
    // The highest array is the likeliest to make a hole, which spares the others.
    for (int i = orders.length - 1; i >= 0; i--) {
      DerivativeArray array = arrays.ofOrder(orders[i]);
      int rank = regular.arrayRank(orders[i]) - array.peeledCount();
      Elimination elimination = array.eliminate(arrays.coefficients(), rank);
      if (!elimination.isFinite() || elimination.rank() < rank) {
        return Sample.hole(place);
      }
      outdated |= elimination.largestRemainder() > SURPLUS;
      logVolumes[i] = elimination.logVolume();
      logPivots[i] = elimination.logSmallestPivot();
    }
    return new Sample(
        place,
        logVolumes,
        logPivots,
        i -> arrays.pivots(orders[i], regular.arrayRank(orders[i]), time, point));
  }

  /** The same gauge for another embedding of the same equations. */
  Gauge on(DerivativeArrays other) {
    return new Gauge(other, regular);
  }

  private boolean varies(int order, Dependence dependence) {
    return arrays.ofOrder(order).varies(dependence);
  }
}
