package dev.rankdrop.homotopy.track;

import dev.rankdrop.homotopy.common.PathEnd;
import java.util.List;

/**
 * What became of a stream of paths.
 *
 * @param ends the ends of those that did not diverge, in the order of the paths
 * @param diverged how many did
 * @param retracked how often a path was tracked again
 * @param steps the steps of all attempts
 */
public record Census(List<PathEnd> ends, long diverged, long retracked, long steps) {
  public Census {
    ends = List.copyOf(ends);
  }
}
