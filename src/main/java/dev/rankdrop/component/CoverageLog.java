package dev.rankdrop.component;

import dev.rankdrop.verdict.Coverage;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects what a search could not cover, as it goes. */
public final class CoverageLog {
  private final Set<String> gaps = new LinkedHashSet<>();
  private long failedPaths;

  /** Records why something may have been missed. */
  public void addGap(String reason) {
    gaps.add(reason);
  }

  public void addFailedPaths(long count) {
    failedPaths += count;
  }

  /** Records the shortcomings of a search that was part of this one. */
  public void add(Coverage part) {
    gaps.addAll(part.gaps());
    failedPaths += part.failedPaths();
  }

  public Coverage coverage() {
    return new Coverage(List.copyOf(gaps), Math.toIntExact(failedPaths));
  }
}
