package dev.rankdrop.analysis;

import dev.rankdrop.homotopy.common.Monitor;
import dev.rankdrop.homotopy.solve.SolveOptions;
import java.time.Duration;

/**
 * How to analyse. Begin with {@link #defaults()} and change what you need.
 *
 * @param solving the seed, the threads and the monitor
 * @param rankTolerance if positive, a Jacobian whose scaled singular value is below it counts as
 *     degenerate; it should be the relative uncertainty of the parameters
 * @param characteristics when to compute characteristic values
 * @param searchTime how long the homotopies of one connected subsystem may take before the search
 *     goes on locally
 */
public record AnalysisOptions(
    SolveOptions solving, double rankTolerance, When characteristics, Duration searchTime) {

  public static final int DEFAULT_SEARCH_SECONDS = 10;

  /** When to compute the characteristic values, whose cost grows fast with the size. */
  public enum When {
    NEVER,
    IF_SMALL,
    ALWAYS
  }

  public AnalysisOptions {
    if (searchTime.isNegative() || searchTime.isZero()) {
      throw new IllegalArgumentException("the search time must be positive");
    }
    if (!(rankTolerance >= 0 && rankTolerance < 1)) {
      throw new IllegalArgumentException("the rank tolerance must be at least 0 and below 1");
    }
  }

  /** Seed 1, all cores, exact ranks, and characteristic values for small models. */
  public static AnalysisOptions defaults() {
    return new AnalysisOptions(
        SolveOptions.defaults(), 0, When.IF_SMALL, Duration.ofSeconds(DEFAULT_SEARCH_SECONDS));
  }

  public long seed() {
    return solving.seed();
  }

  public AnalysisOptions withSeed(long seed) {
    return new AnalysisOptions(solving.withSeed(seed), rankTolerance, characteristics, searchTime);
  }

  public AnalysisOptions withThreads(int threads) {
    return new AnalysisOptions(
        solving.withThreads(threads), rankTolerance, characteristics, searchTime);
  }

  public AnalysisOptions withMonitor(Monitor monitor) {
    return new AnalysisOptions(
        solving.withMonitor(monitor), rankTolerance, characteristics, searchTime);
  }

  public AnalysisOptions withRankTolerance(double rankTolerance) {
    return new AnalysisOptions(solving, rankTolerance, characteristics, searchTime);
  }

  public AnalysisOptions withCharacteristics(When characteristics) {
    return new AnalysisOptions(solving, rankTolerance, characteristics, searchTime);
  }

  public AnalysisOptions withSearchTime(Duration searchTime) {
    return new AnalysisOptions(solving, rankTolerance, characteristics, searchTime);
  }
}
