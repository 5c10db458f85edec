package dev.rankdrop.integrate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** The times at which a run writes points. They have no effect on its steps. */
public final class OutputGrid {
  /** Grid times are worked out in decimal, so that the third of step 0.1 is 0.3. */
  private static final MathContext DIGITS = MathContext.DECIMAL64;

  private interface Times {
    double at(long index, double start, double end);
  }

  private final Times times;
  private final boolean followsSteps;
  private final boolean includesLast;

  private OutputGrid(Times times, boolean followsSteps, boolean includesLast) {
    this.times = times;
    this.followsSteps = followsSteps;
    this.includesLast = includesLast;
  }

  /** Equally spaced points, of which the first is the start and the last the end. */
  public static OutputGrid points(long count) {
    if (count < 2) {
      throw new IllegalArgumentException("a grid needs at least 2 points, not " + count);
    }
    return regular(
        (index, start, end) -> {
          BigDecimal length = BigDecimal.valueOf(end).subtract(BigDecimal.valueOf(start));
          BigDecimal offset =
              length
                  .multiply(BigDecimal.valueOf(index))
                  .divide(BigDecimal.valueOf(count - 1), DIGITS);
          return index < count - 1 ? after(start, offset) : Double.POSITIVE_INFINITY;
        });
  }

  /** The start, the multiples of an interval after it, and the end. */
  public static OutputGrid every(double interval) {
    if (!(interval > 0 && Double.isFinite(interval))) {
      throw new IllegalArgumentException("an interval must be positive, not " + interval);
    }
    return regular(
        (index, start, end) ->
            after(start, BigDecimal.valueOf(interval).multiply(BigDecimal.valueOf(index))));
  }

  /** The given times and no others; a run skips those outside its span. */
  public static OutputGrid at(double... times) {
    if (!Arrays.stream(times).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("output times must be finite");
    }
    double[] sorted = Arrays.stream(times).sorted().distinct().toArray();
    return new OutputGrid(
        (index, start, end) ->
            index < sorted.length ? sorted[(int) index] : Double.POSITIVE_INFINITY,
        false,
        false);
  }

  /** The start and the end of every step. */
  public static OutputGrid steps() {
    return new OutputGrid(
        (index, start, end) -> index == 0 ? start : Double.POSITIVE_INFINITY, true, true);
  }

  private static OutputGrid regular(Times times) {
    return new OutputGrid(times, false, true);
  }

  private static double after(double start, BigDecimal offset) {
    return BigDecimal.valueOf(start).add(offset).doubleValue();
  }

  /** A time of the grid, counted from zero; one past the end when there are no more. */
  double time(long index, double start, double end) {
    return times.at(index, start, end);
  }

  boolean followsSteps() {
    return followsSteps;
  }

  /** Whether the last point reached is written, wherever it lies. */
  boolean includesLast() {
    return includesLast;
  }
}
