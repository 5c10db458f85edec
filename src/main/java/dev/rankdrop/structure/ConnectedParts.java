package dev.rankdrop.structure;

import java.util.ArrayList;
import java.util.List;

/** Splits a pattern into the parts that share no row and no column. */
public final class ConnectedParts {
  private ConnectedParts() {}

  /** The parts in the order of their first rows. A column without entries is in none. */
  public static List<Block> of(SparsityPattern pattern) {
    SparsityPattern transpose = pattern.transpose();
    boolean[] rowSeen = new boolean[pattern.rowCount()];
    boolean[] columnSeen = new boolean[pattern.columnCount()];
    List<Block> parts = new ArrayList<>();
    for (int first = 0; first < rowSeen.length; first++) {
      if (rowSeen[first]) {
        continue;
      }
      rowSeen[first] = true;
      List<Integer> rows = new ArrayList<>(List.of(first));
      List<Integer> columns = new ArrayList<>();
      for (int next = 0; next < rows.size(); next++) {
        int known = columns.size();
        addUnseen(pattern.columnsOf(rows.get(next)), columnSeen, columns);
        for (int column : columns.subList(known, columns.size())) {
          addUnseen(transpose.columnsOf(column), rowSeen, rows);
        }
      }
      parts.add(new Block(sorted(rows), sorted(columns)));
    }
    return parts;
  }

  private static void addUnseen(int[] indices, boolean[] seen, List<Integer> found) {
    for (int index : indices) {
      if (!seen[index]) {
        seen[index] = true;
        found.add(index);
      }
    }
  }

  private static int[] sorted(List<Integer> indices) {
    return indices.stream().mapToInt(Integer::intValue).sorted().toArray();
  }
}
