package dev.rankdrop.regularity;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BisectionSolver;

/**
 * Three samples on one side of a suspected critical point, each at least twice as far from it as
 * the one before. They show whether an array loses rank there without evaluating at the point
 * itself, where the solution's derivatives need not exist.
 */
record Approach(double centre, Sample near, Sample middle, Sample far) {
  /** The lowest order of vanishing that counts. An impasse has one half. */
  private static final double MIN_ORDER = 0.2;

  /** How far two estimates of an order may differ. For a smooth function one is twice the other. */
  private static final double ORDER_SPREAD = 0.3;

  /** How an array behaves towards the point. */
  enum Trend {
    /** A singular value vanishes like a power of the distance. */
    FALLS,
    /** The volume has a limit that is not zero. */
    STEADY,
    UNCLEAR
  }

  /** The approach whose nearest sample is just beyond a signed offset from the centre. */
  static Optional<Approach> of(Profile profile, double centre, double offset) {
    Sample[] samples = new Sample[3];
    for (int i = 0; i < samples.length; i++) {
      Optional<Sample> sample = profile.beyond(centre, offset);
      if (sample.isEmpty()) {
        return Optional.empty();
      }
      samples[i] = sample.get();
      offset = 2 * (samples[i].place() - centre);
    }
    return Optional.of(new Approach(centre, samples[0], samples[1], samples[2]));
  }

  Trend trend(int array) {
    ToDoubleFunction<Sample> volume = sample -> sample.logVolumes()[array];
    // Near a pole, growing entries can outweigh the vanishing singular value in the volume.
    if (vanishes(volume) || vanishes(sample -> sample.logPivots()[array])) {
      return Trend.FALLS;
    }
    return Math.abs(order(volume, near, middle)) < MIN_ORDER ? Trend.STEADY : Trend.UNCLEAR;
  }

  /**
   * The place, from the nearest sample up to a limit ahead of it, at which a power of the distance
   * that passes through all three volumes of an array has its zero or its pole.
   */
  OptionalDouble extrapolate(int array, double limit) {
    ToDoubleFunction<Sample> volume = sample -> sample.logVolumes()[array];
    UnivariateFunction mismatch =
        place -> {
          var moved = new Approach(place, near, middle, far);
          return Math.abs(moved.order(volume, near, middle))
              - Math.abs(moved.order(volume, middle, far));
        };
    double first = Math.nextUp(near.place());
    if (!(mismatch.value(first) < 0 && mismatch.value(limit) > 0)) {
      return OptionalDouble.empty();
    }
    double accuracy = 4 * Math.ulp(Math.abs(first) + Math.abs(limit));
    return OptionalDouble.of(
        new BisectionSolver(accuracy).solve(Integer.MAX_VALUE, mismatch, first, limit));
  }

  private boolean vanishes(ToDoubleFunction<Sample> logarithm) {
    double inner = order(logarithm, near, middle);
    double outer = order(logarithm, middle, far);
    return Math.min(inner, outer) >= MIN_ORDER
        && Math.abs(inner - outer) <= ORDER_SPREAD * Math.max(inner, outer);
  }

  private double order(ToDoubleFunction<Sample> logarithm, Sample inner, Sample outer) {
    return (logarithm.applyAsDouble(outer) - logarithm.applyAsDouble(inner))
        / Math.log((outer.place() - centre) / (inner.place() - centre));
  }
}
