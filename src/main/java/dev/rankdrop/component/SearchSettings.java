package dev.rankdrop.component;

import dev.rankdrop.homotopy.solve.SolveOptions;
import dev.rankdrop.model.Point;
import dev.rankdrop.rank.RankTest;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.SplittableRandom;

/**
 * What a search for components needs besides the equations.
 *
 * @param hints values near which to look first, at the start time
 * @param span the length of the model's span, to which the generic time keeps
 * @param solving the seed, the threads and the monitor
 * @param searchTime how long the homotopies of one connected system may take
 */
public record SearchSettings(
    Point hints, double span, RankTest rankTest, SolveOptions solving, Duration searchTime) {
  /**
   * A generic time a little after the start. It has few digits, so that exact arithmetic with it
   * stays cheap.
   */
  public double genericTime() {
    double share = 0.01 + 0.01 * new SplittableRandom(solving.seed()).nextDouble();
    double offset = share * (span == 0 ? 1 : Math.max(-1, Math.min(1, span)));
    return hints.time() + BigDecimal.valueOf(offset).round(new MathContext(5)).doubleValue();
  }

  /** The same with a generic time that is a hundred times nearer to the start. */
  SearchSettings nearerToStart() {
    return new SearchSettings(
        hints,
        Math.signum(span) * Math.min(1, Math.abs(span)) / 100,
        rankTest,
        solving,
        searchTime);
  }
}
