package dev.rankdrop.analysis.start;

import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Decides which starts fit a request best, and which of equally good ones comes first. */
final class Ranking {
  /** Distances that differ by less than this share of the guessed values are equal. */
  private static final double TIE = 1e-7;

  /** Points that differ by less than this share of their size are the same. */
  private static final double SAME = 1e-9;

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
    List<Start> distinct = new ArrayList<>();
    for (Start fit :
        nearest.stream().sorted(Comparator.comparingDouble(Ranking::gapToComponent)).toList()) {
      if (nearest.stream().noneMatch(rival -> supersedes(rival, fit))
          && distinct.stream().noneMatch(kept -> isSameStart(kept, fit))) {
        distinct.add(fit);
      }
    }
    distinct.sort(
        Comparator.comparing((Start start) -> !start.regular())
            .thenComparing(start -> (float) size(start))
            .thenComparing(Ranking::negatedVariables, Arrays::compare));
    return distinct;
  }

  /** Whether two points agree in the coordinates that they share. */
  static boolean coincide(Point a, Point b) {
    return a.time() == b.time() && gap(a, b) < SAME;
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

  /** Components without equations of their own share one system, and so find the same starts. */
  private static boolean isSameStart(Start a, Start b) {
    return !a.component().id().equals(b.component().id())
        && a.system().own().residuals().equals(b.system().own().residuals())
        && a.component().dof().equals(b.component().dof())
        && coincide(a.point(), b.point());
  }

  private static double gapToComponent(Start start) {
    return start.component().points().stream()
        .mapToDouble(known -> gap(known, start.point()))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The largest difference in a shared coordinate, as a share of the largest coordinate. */
  private static double gap(Point a, Point b) {
    double largest = Double.MIN_NORMAL;
    double difference = 0;
    for (Map.Entry<Symbol, Double> entry : a.values().entrySet()) {
      double other = b.values().getOrDefault(entry.getKey(), entry.getValue());
      largest = Math.max(largest, Math.max(Math.abs(entry.getValue()), Math.abs(other)));
      difference = Math.max(difference, Math.abs(entry.getValue() - other));
    }
    return difference / largest;
  }

  private static double size(Start start) {
    return variables(start).map(Math::abs).sum();
  }

  private static long[] negatedVariables(Start start) {
    double unit = TIE * size(start);
    return variables(start).mapToLong(value -> -Math.round(value / unit)).toArray();
  }

  private static DoubleStream variables(Start start) {
    return Arrays.stream(start.point().valuesOf(start.system().own().variables()));
  }
}
