package dev.rankdrop.regularity;

import dev.rankdrop.model.Point;
import dev.rankdrop.regularize.Prolongation;
import dev.rankdrop.regularize.RegularSystem;
import dev.rankdrop.taylor.SolutionSeries;
import dev.rankdrop.verdict.Characteristic;
import java.util.Optional;

/**
 * Computes characteristic values from the ranks of derivative arrays, by Theorem 6.32 of Estévez
 * Schwarz, Lamour and März, "The common ground of DAE approaches".
 *
 * <p>The arrays are those of the component's own equations, so the degrees of freedom that they
 * give owe nothing to the offsets or the embedding.
 */
public final class Characteristics {
  /** The most unknowns in the first-order form of a system that counts as small. */
  public static final int SMALL = 64;

  /** A core with more rows than this does not fit a dense elimination. */
  private static final int MAX_CORE_ROWS = 3000;

  /** The order of the series that carries a point away from the given one. */
  private static final int ORDER = 14;

  /** The longest such step; it is not round, since critical times often are. */
  private static final double MAX_STEP = 0.0731;

  private static final double ROUNDING = 0x1p-53;

  private Characteristics() {}

  /** Whether the values cost so little that they need not be asked for. */
  public static boolean isSmall(RegularSystem system) {
    return FirstOrderForm.sizeOf(system.own()) <= SMALL;
  }

  /**
   * The values along the solution through a consistent point, or nothing if a rank is unclear. The
   * point itself may be critical, so the ranks are taken a little further along.
   */
  public static Optional<Characteristic> of(RegularSystem system, Point point) {
    double[] values = point.valuesOf(system.prolongation().coordinates());
    var series = new SolutionSeries(system);
    if (!series.expand(point.time(), values, ORDER)) {
      return Optional.empty();
    }
    double step = exactStep(series, system.prolongation());
    series.evaluate(step, values);
    return new DerivativeArrays(
            system, new FirstOrderForm(system.own()), point.time(), MAX_CORE_ROWS)
        .characteristicAt(point.time() + step, values);
  }

  /** A step over which the last terms of the series are lost in the rounding of earlier ones. */
  private static double exactStep(SolutionSeries series, Prolongation prolongation) {
    double step = MAX_STEP;
    for (int j = 0; j < prolongation.size(); j++) {
      int highest = prolongation.d(j) + ORDER;
      for (int last = highest - 1; last <= highest; last++) {
        double tail =
            Math.abs(series.coefficient(j, last))
                * SolutionSeries.fallingFactorial(last, prolongation.d(j));
        double allowed = 0;
        for (int k = 0; k <= prolongation.d(j) + ORDER / 2; k++) {
          double ratio = ROUNDING * Math.abs(series.coefficient(j, k)) / tail;
          allowed = Math.max(allowed, Math.pow(ratio, 1.0 / (last - k)));
        }
        step = allowed > 0 ? Math.min(step, allowed) : step;
      }
    }
    return step;
  }
}
