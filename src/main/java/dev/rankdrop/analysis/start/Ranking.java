package dev.rankdrop.analysis.start;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Decides which starts fit a request best, and which of equally good ones comes first. */
final class Ranking {
  /** Distances that differ by less than this share of the guessed values are equal. */
  private static final double TIE = 1e-7;

  private Ranking() {}

  /**
   * The starts that are nearest to the guess. Among them regular ones come first, then small ones,
   * then positive ones. Sizes are compared in single precision, so that rounding does not decide.
   */
  static List<Start> best(List<Start> starts, Request request) {
    List<Start> nearest =
        starts.stream()
            .filter(fit -> starts.stream().noneMatch(rival -> isNearer(rival, fit, request)))
            .toList();
    return nearest.stream()
        .filter(fit -> nearest.stream().noneMatch(rival -> supersedes(rival, fit)))
        .sorted(
            Comparator.comparing((Start start) -> !start.regular())
                .thenComparing(start -> (float) sum(start, true))
                .thenComparing(start -> (float) -sum(start, false)))
        .toList();
  }

  static boolean isNearer(Start start, Start other, Request request) {
    return start.distance() < other.distance() - TIE * (request.guessLength() + other.distance());
  }

  static boolean choseOnlyZeros(Start start) {
    return start.chosen().stream().allMatch(s -> start.point().values().getOrDefault(s, 0.0) == 0);
  }

  /** A start with arbitrary values adds nothing to a regular one that has zeros in their place. */
  private static boolean supersedes(Start start, Start other) {
    return start.component().id().equals(other.component().id())
        && start.regular()
        && !start.chosen().isEmpty()
        && choseOnlyZeros(start)
        && !choseOnlyZeros(other);
  }

  /** The sum of the variables, without their derivatives, or of their absolute values. */
  private static double sum(Start start, boolean absolute) {
    double[] values = start.point().valuesOf(start.system().own().variables());
    return Arrays.stream(values).map(value -> absolute ? Math.abs(value) : value).sum();
  }
}
