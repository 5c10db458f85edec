package dev.rankdrop.regularity;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Collectors;

/**
 * A pivot of a derivative array, with the equations that become dependent if it vanishes.
 *
 * @param row the row of the array in which it stands
 * @param equations the labels of those equations, by their position
 */
record Pivot(int row, double logSize, SortedMap<Integer, String> equations) {
  /** A pivot is vanishing if its logarithm falls by this much as the distance halves. */
  private static final double MIN_FALL = 0.14;

  /**
   * Those that shrink from one sample to a nearer one; a pivot may be small from its units alone.
   * If the rows changed roles so that none is seen to shrink, the smallest is the best guess.
   */
  static List<Pivot> vanishing(List<Pivot> near, List<Pivot> farther) {
    Map<Integer, Double> before =
        farther.stream().collect(Collectors.toMap(Pivot::row, Pivot::logSize));
    List<Pivot> shrinking =
        near.stream()
            .filter(now -> before.getOrDefault(now.row, now.logSize) - now.logSize > MIN_FALL)
            .toList();
    return shrinking.isEmpty()
        ? near.stream().min(Comparator.comparingDouble(Pivot::logSize)).stream().toList()
        : shrinking;
  }
}
