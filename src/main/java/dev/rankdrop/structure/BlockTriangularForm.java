package dev.rankdrop.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The irreducible diagonal blocks of a square pattern: the strong components, found by Tarjan's
 * algorithm, of the graph in which a row points to the rows matched with its columns.
 */
public final class BlockTriangularForm {
  private static final int UNVISITED = 0;
  private static final int FINISHED = Integer.MAX_VALUE;

  private final SparsityPattern pattern;
  private final Matching matching;
  private final int[] visitNumber;
  private final int[] lowestReachable;
  private final int[] nextEntry;
  private final IntList path = new IntList();
  private final IntList unassigned = new IntList();
  private final IntList members = new IntList();
  private final List<Block> blocks = new ArrayList<>();
  private int visits;

  private BlockTriangularForm(SparsityPattern pattern, Matching matching) {
    this.pattern = pattern;
    this.matching = matching;
    visitNumber = new int[pattern.rowCount()];
    lowestReachable = new int[pattern.rowCount()];
    nextEntry = new int[pattern.rowCount()];
  }

  /**
   * The blocks in the order in which they can be solved: the rows of each have entries only in its
   * own columns and those of earlier blocks.
   *
   * @param matching a perfect matching of the pattern
   */
  public static List<Block> blocks(SparsityPattern pattern, Matching matching) {
    if (!matching.isPerfect()) {
      throw new IllegalArgumentException("a block triangular form needs a perfect matching");
    }
    BlockTriangularForm form = new BlockTriangularForm(pattern, matching);
    for (int row = 0; row < pattern.rowCount(); row++) {
      if (form.visitNumber[row] == UNVISITED) {
        form.searchFrom(row);
      }
    }
    return Collections.unmodifiableList(form.blocks);
  }

  private void searchFrom(int root) {
    enter(root);
    while (!path.isEmpty()) {
      int row = path.last();
      if (nextEntry[row] == pattern.end(row)) {
        leave();
        continue;
      }
      int needed = matching.rowOf(pattern.column(nextEntry[row]++));
      if (visitNumber[needed] == UNVISITED) {
        enter(needed);
      } else {
        lowestReachable[row] = Math.min(lowestReachable[row], visitNumber[needed]);
      }
    }
  }

  private void enter(int row) {
    visitNumber[row] = ++visits;
    lowestReachable[row] = visits;
    nextEntry[row] = pattern.start(row);
    path.add(row);
    unassigned.add(row);
  }

  private void leave() {
    int row = path.removeLast();
    if (lowestReachable[row] == visitNumber[row]) {
      closeBlock(row);
    } else {
      int parent = path.last();
      lowestReachable[parent] = Math.min(lowestReachable[parent], lowestReachable[row]);
    }
  }

  private void closeBlock(int root) {
    members.clear();
    do {
      members.add(unassigned.removeLast());
      visitNumber[members.last()] = FINISHED;
    } while (members.last() != root);
    int[] rows = members.toArray();
    int[] columns = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      columns[i] = matching.columnOf(rows[i]);
    }
    Arrays.sort(rows);
    Arrays.sort(columns);
    blocks.add(new Block(rows, columns));
  }
}
