package dev.rankdrop.homotopy.solve;

import dev.rankdrop.homotopy.common.KernelChoice;
import dev.rankdrop.homotopy.common.Monitor;
import dev.rankdrop.homotopy.common.StartKind;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.track.Care;
import dev.rankdrop.homotopy.track.TrackOptions;
import java.util.List;

/**
 * How to solve. Begin with {@link #defaults()} and change what you need.
 *
 * @param seed decides every random choice
 * @param threads the most threads to use; the result does not depend on it
 * @param pathLimit a job with more paths is refused with a {@link PathLimitException}
 * @param groups a partition of the unknowns to try for a multihomogeneous start; those left out
 *     form one more group
 */
public record SolveOptions(
    long seed,
    int threads,
    long pathLimit,
    StartKind start,
    List<List<Symbol>> groups,
    KernelChoice kernel,
    Monitor monitor) {
  /** Some minutes of work for a system of moderate size. */
  public static final long DEFAULT_PATH_LIMIT = 1_000_000;

  public SolveOptions {
    if (threads < 1) {
      throw new IllegalArgumentException("at least one thread is needed, not " + threads);
    }
    if (pathLimit < 1) {
      throw new IllegalArgumentException("the path limit must be positive, not " + pathLimit);
    }
    groups = groups.stream().map(List::copyOf).toList();
  }

  /** Seed 1, all cores, and automatic choices. */
  public static SolveOptions defaults() {
    return new SolveOptions(
        1,
        Runtime.getRuntime().availableProcessors(),
        DEFAULT_PATH_LIMIT,
        StartKind.AUTOMATIC,
        List.of(),
        KernelChoice.AUTOMATIC,
        Monitor.NONE);
  }

  public SolveOptions withSeed(long seed) {
    return new SolveOptions(seed, threads, pathLimit, start, groups, kernel, monitor);
  }

  public SolveOptions withThreads(int threads) {
    return new SolveOptions(seed, threads, pathLimit, start, groups, kernel, monitor);
  }

  public SolveOptions withPathLimit(long pathLimit) {
    return new SolveOptions(seed, threads, pathLimit, start, groups, kernel, monitor);
  }

  public SolveOptions withStart(StartKind start) {
    return new SolveOptions(seed, threads, pathLimit, start, groups, kernel, monitor);
  }

  public SolveOptions withGroups(List<List<Symbol>> groups) {
    return new SolveOptions(seed, threads, pathLimit, start, groups, kernel, monitor);
  }

  public SolveOptions withKernel(KernelChoice kernel) {
    return new SolveOptions(seed, threads, pathLimit, start, groups, kernel, monitor);
  }

  public SolveOptions withMonitor(Monitor monitor) {
    return new SolveOptions(seed, threads, pathLimit, start, groups, kernel, monitor);
  }

  TrackOptions tracking() {
    return new TrackOptions(threads, kernel, Care.NORMAL, monitor);
  }
}
