package dev.rankdrop.homotopy.track;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.common.PathEnd;
import dev.rankdrop.homotopy.common.PathEnd.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * One run over a stream of paths: tracks them chunk by chunk, then tracks again, with more care,
 * those that failed or met at a regular root. Only one path leads to such a root, so of two that
 * end there one has jumped.
 */
final class Campaign {
  /** The paths in memory at a time; enough that lanes and threads seldom idle at a chunk's end. */
  private static final int CHUNK = 8192;

  private record Attempt(long path, Care care, PathEnd end) {}

  private final Fleet fleet;
  private final PathSource source;
  private final long paths;
  private final TrackOptions options;

  /** Whether the paths are all that the homotopy has; then those that diverge are only counted. */
  private final boolean isWholeSystem;

  private final SortedMap<Long, Attempt> attempts = new TreeMap<>();
  private long done;
  private long retracked;
  private long steps;

  Campaign(
      Fleet fleet, PathSource source, long paths, TrackOptions options, boolean isWholeSystem) {
    this.fleet = fleet;
    this.source = source;
    this.paths = paths;
    this.options = options;
    this.isWholeSystem = isWholeSystem;
  }

  Census run() {
    for (long first = 0; first < paths; first += CHUNK) {
      long[] chunk = new long[(int) Math.min(CHUNK, paths - first)];
      for (int i = 0; i < chunk.length; i++) {
        chunk[i] = first + i;
      }
      track(chunk, options.care());
    }
    while (true) {
      List<Attempt> latest = new ArrayList<>(attempts.values());
      List<PathEnd> ends = new ArrayList<>();
      for (Attempt attempt : latest) {
        ends.add(attempt.end());
      }
      int[] first = Coincidence.firstAtSameRoot(ends);
      boolean[] suspect = suspects(ends, first);
      if (isWholeSystem) {
        markBrokenCycles(latest, first, suspect);
      }
      if (!retrack(latest, suspect)) {
        return new Census(withoutRepeats(ends, first), paths - ends.size(), retracked, steps);
      }
    }
  }

  private static boolean[] suspects(List<PathEnd> ends, int[] first) {
    boolean[] suspect = new boolean[first.length];
    for (int i = 0; i < first.length; i++) {
      boolean repeats = ends.get(i).isRegular() && first[i] != i;
      suspect[i] |= repeats || ends.get(i).status() == Status.FAILED;
      suspect[first[i]] |= repeats;
    }
    return suspect;
  }

  /**
   * Paths reach a singular root in whole cycles. Where those with winding number m are not a
   * multiple of m, one has jumped in or out, and all get a second, more careful attempt.
   */
  private void markBrokenCycles(List<Attempt> latest, int[] first, boolean[] suspect) {
    Map<List<Integer>, List<Integer>> cycles = new HashMap<>();
    for (int i = 0; i < first.length; i++) {
      int winding = latest.get(i).end().winding();
      if (winding > 1) {
        cycles.computeIfAbsent(List.of(first[i], winding), key -> new ArrayList<>()).add(i);
      }
    }
    for (List<Integer> members : cycles.values()) {
      for (int i : members) {
        Attempt attempt = latest.get(i);
        suspect[i] |=
            members.size() % attempt.end().winding() != 0 && attempt.care() == options.care();
      }
    }
  }

  /** Tracks again the suspects that have had the least care; false if all have had the utmost. */
  private boolean retrack(List<Attempt> latest, boolean[] suspect) {
    Care[] levels = Care.values();
    for (int level = 0; level + 1 < levels.length; level++) {
      long[] chosen = new long[Math.min(CHUNK, suspect.length)];
      int count = 0;
      for (int i = 0; i < suspect.length && count < chosen.length; i++) {
        if (suspect[i] && latest.get(i).care() == levels[level]) {
          chosen[count++] = latest.get(i).path();
        }
      }
      if (count > 0) {
        retracked += count;
        track(Arrays.copyOf(chosen, count), levels[level + 1]);
        return true;
      }
    }
    return false;
  }

  private void track(long[] chunk, Care care) {
    TrackOptions careful = options.withCare(care);
    List<Optional<PathStart>> starts = source.starts(chunk, careful.withoutProgress());
    List<PathStart> present = new ArrayList<>();
    for (Optional<PathStart> start : starts) {
      if (start.isPresent()) {
        present.add(start.get());
      }
    }
    Iterator<PathEnd> ends = fleet.track(present, careful, this::countPath).iterator();
    for (int i = 0; i < chunk.length; i++) {
      PathEnd end =
          starts.get(i).isPresent()
              ? ends.next()
              : PathEnd.rootless(Status.FAILED, ComplexVector.EMPTY, 0);
      steps += end.steps();
      if (!isWholeSystem || end.status() != Status.DIVERGED) {
        attempts.put(chunk[i], new Attempt(chunk[i], care, end));
      } else {
        attempts.remove(chunk[i]);
      }
    }
  }

  private void countPath() {
    if (done < paths) {
      options.monitor().progress(++done, paths);
    }
  }

  /** Of paths that still share a regular root, all but the first count as failed. */
  private static List<PathEnd> withoutRepeats(List<PathEnd> ends, int[] first) {
    for (int i = 0; i < first.length; i++) {
      PathEnd end = ends.get(i);
      if (end.isRegular() && first[i] != i) {
        ends.set(i, PathEnd.rootless(Status.FAILED, end.point(), end.steps()));
      }
    }
    return ends;
  }
}
