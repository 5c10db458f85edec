package dev.rankdrop.homotopy.track;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.common.PathEnd;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds the paths that end at the same root, by sorting the ends along one direction. */
public final class Coincidence {
  /** Regular roots are accurate to rounding, and distinct ones are farther apart than this. */
  private static final double REGULAR_TOLERANCE = 1e-10;

  private static final double SINGULAR_TOLERANCE = 1e-8;

  /** What counts as the size of a zero coordinate: beside larger ones, and at the origin. */
  private static final double RELATIVE_FLOOR = 1e-6;

  private static final double ABSOLUTE_FLOOR = 1e-12;

  private record Projection(int index, double position) {}

  private Coincidence() {}

  /**
   * For each end, the position of the first one at the same root, which is its own if there is no
   * earlier one or it has no root.
   */
  public static int[] firstAtSameRoot(List<PathEnd> ends) {
    int[] first = new int[ends.size()];
    List<Projection> sorted = new ArrayList<>();
    for (int i = 0; i < first.length; i++) {
      first[i] = i;
      if (ends.get(i).isFinite()) {
        sorted.add(new Projection(i, project(ends.get(i).point())));
      }
    }
    sorted.sort(Comparator.comparingDouble(Projection::position));
    for (int at = 0; at < sorted.size(); at++) {
      int index = sorted.get(at).index();
      PathEnd end = ends.get(index);
      double reach = tolerance(end) * (1 + end.point().norm());
      for (int way = -1; way <= 1; way += 2) {
        for (int near = at + way; isWithin(sorted, at, near, reach); near += way) {
          int other = sorted.get(near).index();
          if (coincide(end, ends.get(other))) {
            merge(first, index, other);
          }
        }
      }
    }
    for (int i = 0; i < first.length; i++) {
      first[i] = first[first[i]];
    }
    return first;
  }

  /** Whether the root is its own complex conjugate, as far as its accuracy tells. */
  public static boolean isReal(PathEnd end) {
    for (int i = 0; i < end.point().size(); i++) {
      if (2 * Math.abs(end.point().im(i)) > tolerance(end) * size(end, i)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isWithin(List<Projection> sorted, int at, int near, double reach) {
    return near >= 0
        && near < sorted.size()
        && Math.abs(sorted.get(near).position() - sorted.get(at).position()) <= reach;
  }

  private static void merge(int[] first, int a, int b) {
    int rootOfA = find(first, a);
    int rootOfB = find(first, b);
    first[Math.max(rootOfA, rootOfB)] = Math.min(rootOfA, rootOfB);
  }

  private static int find(int[] first, int index) {
    int root = index;
    while (first[root] != root) {
      root = first[root];
    }
    first[index] = root;
    return root;
  }

  private static boolean coincide(PathEnd a, PathEnd b) {
    if (a.status() != b.status()) {
      return false;
    }
    for (int i = 0; i < a.point().size(); i++) {
      if (a.point().distance(b.point(), i) > tolerance(a) * size(a, i)) {
        return false;
      }
    }
    return true;
  }

  private static double tolerance(PathEnd end) {
    return end.isRegular() ? REGULAR_TOLERANCE : SINGULAR_TOLERANCE + 10 * end.accuracy();
  }

  private static double size(PathEnd end, int index) {
    double norm = end.point().norm();
    return end.isRegular()
        ? end.point().abs(index) + RELATIVE_FLOOR * Math.min(1, norm) + ABSOLUTE_FLOOR
        : Math.max(1, norm);
  }

  /** A linear form with no pattern, which no more than the largest coordinate can change. */
  private static double project(ComplexVector point) {
    double sum = 0;
    for (int i = 0; i < point.size(); i++) {
      sum += point.re(i) / Math.sqrt(4 * i + 5) + point.im(i) / Math.sqrt(4 * i + 7);
    }
    return sum / point.size();
  }
}
