package dev.rankdrop.locus;

import java.util.function.DoubleUnaryOperator;

/** Golden-section search. It needs no smoothness, and the minima sought here are mostly kinks. */
final class Minimum {
  private static final double GOLDEN_SHARE = (3 - Math.sqrt(5)) / 2;

  /** The share of an interval at which a parabola takes over from the search. */
  private static final double COARSE = 3e-5;

  private Minimum() {}

  /**
   * Where a function is least between two ends.
   *
   * @param start a point between them that is better than either
   * @param accuracy the share of the distance between the ends that may remain uncertain
   */
  static double of(DoubleUnaryOperator f, double low, double start, double high, double accuracy) {
    double best = start;
    double least = f.applyAsDouble(best);
    double tolerance = accuracy * (high - low);
    while (high - low > Math.max(tolerance, 4 * Math.ulp(best))) {
      double trial = best + GOLDEN_SHARE * ((high - best > best - low ? high : low) - best);
      double value = f.applyAsDouble(trial);
      double worse = trial;
      if (value < least) {
        worse = best;
        best = trial;
        least = value;
      }
      if (worse < best) {
        low = worse;
      } else {
        high = worse;
      }
    }
    return best;
  }

  /**
   * The same for a function that is usually smooth at its minimum. Its values are too flat to
   * compare there, so the vertex of a parabola through three of them is more accurate.
   */
  static double ofSmooth(DoubleUnaryOperator f, double low, double start, double high) {
    double coarse = of(f, low, start, high, COARSE);
    double step = COARSE * (high - low);
    double before = f.applyAsDouble(coarse - step);
    double after = f.applyAsDouble(coarse + step);
    if (!Double.isFinite(before + after)) {
      return of(f, coarse - step, coarse, coarse + step, COARSE * COARSE);
    }
    double curvature = before - 2 * f.applyAsDouble(coarse) + after;
    double shift = (before - after) / (2 * curvature);
    return Math.abs(shift) < 1 ? coarse + shift * step : coarse;
  }
}
