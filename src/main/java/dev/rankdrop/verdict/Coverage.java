package dev.rankdrop.verdict;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How much was searched.
 *
 * @param gaps each reason why a component or a piece of one may have been missed
 */
public record Coverage(List<String> gaps, int failedPaths) {
  public Coverage {
    gaps = List.copyOf(gaps);
  }

  /** Whether every component was searched for and no path failed. */
  public boolean isGlobal() {
    return gaps.isEmpty() && failedPaths == 0;
  }

  /** The name in reports: {@code global} or {@code local}. */
  public String label() {
    return isGlobal() ? "global" : "local";
  }

  /** Why the search was not global; empty if it was. */
  public String reason() {
    Stream<String> failures =
        failedPaths == 0 ? Stream.empty() : Stream.of("failed homotopy paths: " + failedPaths);
    return Stream.concat(gaps.stream(), failures).collect(Collectors.joining("; "));
  }
}
