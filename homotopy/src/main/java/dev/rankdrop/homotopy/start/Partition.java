package dev.rankdrop.homotopy.start;

import dev.rankdrop.homotopy.eval.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A division of the unknowns into groups, with its Bézout number: the ways to give each equation to
 * a group, weighted by its degree there, so that every group gets as many equations as it has
 * unknowns.
 */
final class Partition {
  /** The largest table of partial counts. */
  private static final int MOST_STATES = 1 << 14;

  /** The table entries and terms that one search may visit; a few hundredths of a second. */
  private static final long SEARCH_BUDGET = 5_000_000;

  /** The group of each unknown; groups are numbered from zero without gaps. */
  final int[] groupOf;

  final int[] sizes;

  /** The degree of each equation in each group. */
  final int[][] degrees;

  /** A state says how many equations each group still needs, in this mixed radix. */
  private final int[] strides;

  /** For each state, the ways to fill it with the last equations. */
  private final long[] ways;

  private Partition(int[] groupOf, int[] sizes, int[] strides, List<Shape> shapes) {
    this.groupOf = groupOf;
    this.sizes = sizes;
    this.strides = strides;
    degrees = new int[shapes.size()][];
    for (int i = 0; i < degrees.length; i++) {
      degrees[i] = degreesOf(shapes.get(i));
    }
    ways = new long[strides[sizes.length]];
    countWays();
  }

  /** The partition in which unknowns with equal labels share a group, unless it is too fine. */
  static Optional<Partition> of(int[] labels, List<Shape> shapes) {
    int[] groupOf = new int[labels.length];
    int[] sizes = new int[labels.length];
    int groups = 0;
    for (int j = 0; j < labels.length; j++) {
      int earliest = 0;
      while (labels[earliest] != labels[j]) {
        earliest++;
      }
      groupOf[j] = earliest == j ? groups++ : groupOf[earliest];
      sizes[groupOf[j]]++;
    }
    int[] strides = new int[groups + 1];
    strides[0] = 1;
    for (int g = 0; g < groups; g++) {
      strides[g + 1] = strides[g] * (sizes[g] + 1);
      if (strides[g + 1] > MOST_STATES) {
        return Optional.empty();
      }
    }
    return Optional.of(new Partition(groupOf, Arrays.copyOf(sizes, groups), strides, shapes));
  }

  /** The partition reached by moving single unknowns for as long as that lowers the count. */
  Partition improved(List<Shape> shapes) {
    long terms = 0;
    for (Shape shape : shapes) {
      terms += (long) shape.terms().size() * groupOf.length;
    }
    Partition best = this;
    long budget = SEARCH_BUDGET;
    int unchanged = 0;
    for (int j = 0; unchanged < groupOf.length && budget > 0; j = (j + 1) % groupOf.length) {
      Partition before = best;
      for (int group = 0; group <= before.sizes.length; group++) {
        int[] labels = before.groupOf.clone();
        labels[j] = group;
        Partition candidate = of(labels, shapes).orElse(before);
        budget -= terms + (long) candidate.ways.length * candidate.sizes.length;
        best = candidate.count() < best.count() ? candidate : best;
      }
      unchanged = best.count() < before.count() ? 0 : unchanged + 1;
    }
    return best;
  }

  long count() {
    return ways[ways.length - 1];
  }

  /** Fills in, for the root with an index, each equation's group and its factor in that group. */
  void unrank(long index, int[] group, int[] factor) {
    long rest = index;
    int state = ways.length - 1;
    for (int i = 0; i < degrees.length; i++) {
      int g = 0;
      while (rest >= waysThrough(state, i, g)) {
        rest -= waysThrough(state, i, g++);
      }
      group[i] = g;
      factor[i] = (int) (rest % degrees[i][g]);
      rest /= degrees[i][g];
      state -= strides[g];
    }
  }

  private void countWays() {
    ways[0] = 1;
    for (int state = 1; state < ways.length; state++) {
      int equation = degrees.length;
      for (int g = 0; g < sizes.length; g++) {
        equation -= needs(state, g);
      }
      for (int g = 0; g < sizes.length; g++) {
        ways[state] = Counts.add(ways[state], waysThrough(state, equation, g));
      }
    }
  }

  private long waysThrough(int state, int equation, int group) {
    return needs(state, group) == 0
        ? 0
        : Counts.multiply(ways[state - strides[group]], degrees[equation][group]);
  }

  private int needs(int state, int group) {
    return state / strides[group] % (sizes[group] + 1);
  }

  private int[] degreesOf(Shape shape) {
    int[] highest = new int[sizes.length];
    Arrays.fill(highest, shape.isExpanded() ? 0 : shape.degree());
    int[] own = new int[sizes.length];
    for (Shape.Term term : shape.terms()) {
      Arrays.fill(own, 0);
      for (int j = 0; j < groupOf.length; j++) {
        own[groupOf[j]] += term.exponents()[j];
        highest[groupOf[j]] = Math.max(highest[groupOf[j]], own[groupOf[j]]);
      }
    }
    return highest;
  }
}
