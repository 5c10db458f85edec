package dev.rankdrop.verdict;

import java.util.List;

/**
 * A time at which a derivative array loses rank along a solution.
 *
 * @param equations the labels of the equations that become dependent there
 * @param reason what was observed, in words
 */
public record CriticalPoint(double time, Kind kind, List<String> equations, String reason) {
  /** What a critical point means for the solution. */
  public enum Kind {
    /** The characteristic values change, but solutions pass through uniquely. */
    HARMLESS,
    /** Solutions end, branch or merge, or nearby problems have none. */
    SERIOUS,
    /** Rounding hides which of the two it is, or whether the point is only nearly critical. */
    UNDECIDED
  }

  public CriticalPoint {
    equations = List.copyOf(equations);
  }
}
