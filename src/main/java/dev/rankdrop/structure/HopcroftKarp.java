package dev.rankdrop.structure;

import java.util.Arrays;

/**
 * Maximum bipartite matching after Hopcroft and Karp: each phase sorts the rows into layers by
 * their distance from a free row, then augments along disjoint paths that descend those layers.
 */
final class HopcroftKarp {
  private static final int UNREACHED = -1;

  private final SparsityPattern pattern;
  private final Matching matching;
  private final int[] layer;
  private final int[] nextEntry;
  private final IntList rows = new IntList();

  HopcroftKarp(SparsityPattern pattern) {
    this.pattern = pattern;
    matching = new Matching(pattern.rowCount(), pattern.columnCount());
    layer = new int[pattern.rowCount()];
    nextEntry = new int[pattern.rowCount()];
  }

  Matching match() {
    while (layersReachFreeColumn()) {
      Arrays.setAll(nextEntry, pattern::start);
      for (int row = 0; row < layer.length; row++) {
        if (layer[row] == 0) {
          augmentFrom(row);
        }
      }
    }
    return matching;
  }

  private boolean layersReachFreeColumn() {
    rows.clear();
    for (int row = 0; row < layer.length; row++) {
      layer[row] = UNREACHED;
      if (matching.columnOf(row) == Matching.NONE) {
        layer[row] = 0;
        rows.add(row);
      }
    }
    boolean found = false;
    for (int head = 0; head < rows.size(); head++) {
      int row = rows.get(head);
      for (int entry = pattern.start(row); entry < pattern.end(row); entry++) {
        int owner = matching.rowOf(pattern.column(entry));
        if (owner == Matching.NONE) {
          found = true;
        } else if (layer[owner] == UNREACHED) {
          layer[owner] = layer[row] + 1;
          rows.add(owner);
        }
      }
    }
    return found;
  }

  private void augmentFrom(int freeRow) {
    rows.clear();
    rows.add(freeRow);
    while (!rows.isEmpty()) {
      int row = rows.last();
      if (nextEntry[row] == pattern.end(row)) {
        layer[rows.removeLast()] = UNREACHED;
        continue;
      }
      int owner = matching.rowOf(pattern.column(nextEntry[row]++));
      if (owner == Matching.NONE) {
        flipPath();
      } else if (layer[owner] == layer[row] + 1) {
        rows.add(owner);
      }
    }
  }

  /** Gives each row on the path the column by which the search left it. */
  private void flipPath() {
    while (!rows.isEmpty()) {
      int row = rows.removeLast();
      matching.pair(row, pattern.column(nextEntry[row] - 1));
      layer[row] = UNREACHED;
    }
  }
}
