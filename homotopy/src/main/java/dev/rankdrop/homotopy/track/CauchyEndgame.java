package dev.rankdrop.homotopy.track;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.common.PathEnd;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Computes a singular end of a path as the mean of its values on a circle around t = 0, which is
 * followed until the path closes (Morgan, Sommese and Wampler, <i>Computing Singular Solutions to
 * Nonlinear Analytic Systems</i>). The circle shrinks until two means agree. This class keeps the
 * books and says where to go; {@link Pilot} does the travelling.
 */
final class CauchyEndgame {
  /** Where to take the next sample. */
  enum Move {
    AROUND,
    INWARD,
    NONE
  }

  private static final int SAMPLES_PER_TURN = 8;

  /** The angle between samples. */
  static final double ARC = 2 * Math.PI / SAMPLES_PER_TURN;

  /** The logarithm of the ratio of successive radii. */
  static final double DESCENT = Math.log(8);

  private static final int MOST_TURNS = 64;
  private static final int MOST_CIRCLES = 12;

  /** How near the path must come back to its start, relative to how far it went. */
  private static final double CLOSURE = 1e-5;

  private static final double AGREEMENT = 1e-12;

  /** The relative errors that are reported at best, and at worst. */
  private static final double BEST_ACCURACY = 1e-15;

  private static final double WORST_ACCURACY = 1e-5;

  /** The distance, beyond its estimated error, within which a mean must have a root. */
  private static final double ROOT_MARGIN = 1e-10;

  /** How far the end can be from where the path came to rest, relative to its size. */
  private static final double REST_DISTANCE = 1e-5;

  private final ComplexVector rest;
  private final double[] sum;
  private ComplexVector first = ComplexVector.EMPTY;
  private ComplexVector lastMean = ComplexVector.EMPTY;
  private double extent;
  private int samples;
  private int circles;

  /** The best estimate so far, its absolute error, and the turns that its circle took. */
  private ComplexVector estimate = ComplexVector.EMPTY;

  private double error = Double.POSITIVE_INFINITY;
  private int winding;

  /** An endgame for a path that came to rest at the given point, which is empty if it did not. */
  CauchyEndgame(int unknowns, ComplexVector rest) {
    this.rest = rest;
    sum = new double[2 * unknowns];
  }

  /** Takes the path's value at the place last asked for; the first is anywhere near the end. */
  Move sample(ComplexVector point) {
    if (samples == 0) {
      first = point;
      extent = 0;
      Arrays.fill(sum, 0);
    } else if (samples % SAMPLES_PER_TURN == 0) {
      if (point.distance(first) <= CLOSURE * extent + AGREEMENT * first.norm()) {
        return closeCircle();
      }
      if (samples == MOST_TURNS * SAMPLES_PER_TURN) {
        return nextCircle();
      }
    }
    for (int i = 0; i < point.size(); i++) {
      sum[2 * i] += point.re(i);
      sum[2 * i + 1] += point.im(i);
    }
    extent = Math.max(extent, point.distance(first));
    samples++;
    return Move.AROUND;
  }

  /**
   * The root that was found, if any. A circle that encloses other branch points has a steady mean
   * too, but that is no root.
   */
  @Nullable PathEnd conclude(RootJudge judge, ComplexVector parameters, int steps) {
    double size = Math.max(1, estimate.norm());
    double accuracy = Math.max(error / size, BEST_ACCURACY);
    if (accuracy > WORST_ACCURACY
        || !judge.isNearRoot(estimate, parameters, (10 * accuracy + ROOT_MARGIN) * size)) {
      return null;
    }
    PathEnd regular = winding == 1 ? judge.regularRoot(estimate, parameters, steps) : null;
    return regular != null
        ? regular
        : new PathEnd(
            PathEnd.Status.SINGULAR, estimate, accuracy, Double.POSITIVE_INFINITY, winding, steps);
  }

  /** Forgets a mean that was no root, and says whether smaller circles may still be tried. */
  boolean startOver() {
    estimate = ComplexVector.EMPTY;
    error = Double.POSITIVE_INFINITY;
    return circles < MOST_CIRCLES && nextCircle() == Move.INWARD;
  }

  private Move closeCircle() {
    for (int i = 0; i < sum.length; i++) {
      sum[i] /= samples;
    }
    ComplexVector mean = ComplexVector.of(sum);
    boolean isPlausible = rest.distance(mean) <= REST_DISTANCE * Math.max(1, rest.norm());
    if (isPlausible && lastMean.size() > 0 && mean.distance(lastMean) < error) {
      estimate = mean;
      error = mean.distance(lastMean);
      winding = samples / SAMPLES_PER_TURN;
    }
    lastMean = mean;
    return error <= AGREEMENT * first.norm() ? Move.NONE : nextCircle();
  }

  private Move nextCircle() {
    samples = 0;
    return ++circles < MOST_CIRCLES ? Move.INWARD : Move.NONE;
  }
}
