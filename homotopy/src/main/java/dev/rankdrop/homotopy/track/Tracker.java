package dev.rankdrop.homotopy.track;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.common.PathEnd;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Follows paths of a homotopy from t = 1 to t = 0, on all the threads and SIMD lanes that repay
 * their cost. Paths that fail, or that meet at a regular root, are tracked again with more care. A
 * tracker is thread-safe, and cheap to use many times.
 */
public final class Tracker {
  private final Homotopy homotopy;
  private final TrackOptions options;
  private final Fleet fleet;
  private @Nullable RootJudge judge;

  public Tracker(Homotopy homotopy, TrackOptions options) {
    this.homotopy = homotopy;
    this.options = options;
    fleet = new Fleet(homotopy.system);
  }

  /** The end of each path, in order. No two starts may be the same. */
  public List<PathEnd> track(List<PathStart> starts) {
    for (PathStart start : starts) {
      requireSizes(start.point(), start.parameters());
    }
    PathSource source =
        (indices, unused) -> {
          List<Optional<PathStart>> chosen = new ArrayList<>();
          for (long index : indices) {
            chosen.add(Optional.of(starts.get((int) index)));
          }
          return chosen;
        };
    return new Campaign(fleet, source, starts.size(), options, false).run().ends();
  }

  /** Tracks all the homotopy's paths, in memory proportional to those that do not diverge. */
  public Census track(PathSource source, long paths) {
    return new Campaign(fleet, source, paths, options, true).run();
  }

  /** The regular root at t = 0 to which Newton's method converges quickly from a point, if any. */
  public synchronized Optional<PathEnd> refine(ComplexVector point, ComplexVector parameters) {
    requireSizes(point, parameters);
    if (judge == null) {
      judge = new RootJudge(homotopy.system);
    }
    return Optional.ofNullable(judge.regularRoot(point, parameters, 0));
  }

  private void requireSizes(ComplexVector point, ComplexVector parameters) {
    int unknowns = homotopy.system.unknowns();
    if (point.size() != unknowns || parameters.size() != homotopy.system.parameters()) {
      throw new IllegalArgumentException(
          String.format(
              "expected %d coordinates and %d parameters, but got %d and %d",
              unknowns, homotopy.system.parameters(), point.size(), parameters.size()));
    }
  }
}
