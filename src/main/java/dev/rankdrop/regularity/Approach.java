package dev.rankdrop.regularity;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BisectionSolver;

/**
 * Samples on one side of a suspected critical point, at distances that grow geometrically. They
 * show whether an array loses rank there without evaluating at the point itself, where the
 * solution's derivatives need not exist: an analytic function vanishes like a power of the
 * distance, and one that is merely steep, such as a diode's conductance, does not.
 */
record Approach(double centre, List<Sample> samples) {
  /** The least ratio of the distances of neighbouring samples. */
  private static final double STRIDE = 1.4;

  /** The least ratio of the farthest distance to the nearest. */
  private static final double DEPTH = 4;

  /** The lowest order of vanishing that counts. An impasse has one half. */
  private static final double MIN_ORDER = 0.2;

  /** The order of a simple zero, less what a smooth factor may take from it. */
  private static final double STEEP_ORDER = 0.7;

  /** Estimates of an order agree if the least is this share of the greatest. */
  private static final double AGREEING = 0.7;

  /** Below this share they disagree; those of a smooth function grow like the distance. */
  private static final double DISAGREEING = 0.55;

  /** How an array behaves towards the point. */
  enum Trend {
    /** A singular value vanishes like a power of the distance. */
    FALLS,
    /** It falls, roughly like a power. */
    MAY_FALL,
    /** The volume has a limit that is not zero. */
    STEADY,
    IRREGULAR;

    boolean isDownwards() {
      return this == FALLS || this == MAY_FALL;
    }
  }

  /** The approach whose nearest sample is just beyond a signed offset from the centre. */
  static Optional<Approach> of(Profile profile, double centre, double offset) {
    List<Sample> samples = new ArrayList<>();
    double depth = 1;
    while (samples.size() < 3 || depth < DEPTH) {
      Optional<Sample> sample = profile.beyond(centre, offset);
      if (sample.isEmpty()) {
        return Optional.empty();
      }
      samples.add(sample.get());
      offset = STRIDE * (sample.get().place() - centre);
      depth = (sample.get().place() - centre) / (samples.get(0).place() - centre);
    }
    return Optional.of(new Approach(centre, samples));
  }

  Sample near() {
    return samples.get(0);
  }

  Sample middle() {
    return samples.get(samples.size() / 2);
  }

  Trend trend(int array) {
    ToDoubleFunction<Sample> volume = sample -> sample.logVolumes()[array];
    // Near a pole, growing entries can outweigh the vanishing singular value in the volume.
    double agreement = Math.max(agreement(volume), agreement(sample -> sample.logPivots()[array]));
    if (agreement >= DISAGREEING) {
      return agreement >= AGREEING ? Trend.FALLS : Trend.MAY_FALL;
    }
    return Math.abs(order(volume, near(), middle())) < MIN_ORDER ? Trend.STEADY : Trend.IRREGULAR;
  }

  /** Whether a volume falls fast enough to end below rounding, as from a simple zero on. */
  boolean isSteep(int array) {
    Sample far = samples.get(samples.size() - 1);
    return order(sample -> sample.logVolumes()[array], near(), far) >= STEEP_ORDER;
  }

  /**
   * The place, from the nearest sample up to a limit ahead of it, at which a power of the distance
   * that passes through three volumes of an array has its zero or its pole.
   */
  OptionalDouble extrapolate(int array, double limit) {
    ToDoubleFunction<Sample> volume = sample -> sample.logVolumes()[array];
    Sample far = samples.get(samples.size() - 1);
    UnivariateFunction mismatch =
        place -> {
          var moved = new Approach(place, samples);
          return Math.abs(moved.order(volume, near(), middle()))
              - Math.abs(moved.order(volume, middle(), far));
        };
    double first = Math.nextUp(near().place());
    if (!(mismatch.value(first) < 0 && mismatch.value(limit) > 0)) {
      return OptionalDouble.empty();
    }
    double accuracy = 4 * Math.ulp(Math.abs(first) + Math.abs(limit));
    return OptionalDouble.of(
        new BisectionSolver(accuracy).solve(Integer.MAX_VALUE, mismatch, first, limit));
  }

  /** The least estimate of the order of vanishing as a share of the greatest; zero if none. */
  private double agreement(ToDoubleFunction<Sample> logarithm) {
    DoubleSummaryStatistics orders =
        IntStream.range(1, samples.size())
            .mapToDouble(i -> order(logarithm, samples.get(i - 1), samples.get(i)))
            .summaryStatistics();
    return orders.getMin() >= MIN_ORDER ? orders.getMin() / orders.getMax() : 0;
  }

  private double order(ToDoubleFunction<Sample> logarithm, Sample inner, Sample outer) {
    return (logarithm.applyAsDouble(outer) - logarithm.applyAsDouble(inner))
        / Math.log((outer.place() - centre) / (inner.place() - centre));
  }
}
