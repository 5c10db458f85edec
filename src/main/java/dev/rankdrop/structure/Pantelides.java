package dev.rankdrop.structure;

import java.util.List;

/**
 * Algorithms 3 to 5 of Tang and Rao, "A New Block Structural Index Reduction Approach for
 * Large-Scale Differential Algebraic Equations". Each equation in turn searches for a leading
 * derivative of its own. A search that fails has visited a minimal structurally singular set, which
 * is differentiated until it gains another leading derivative.
 *
 * <p>The signature must have a transversal. The search is breadth first, and only the offsets that
 * it visited are updated.
 */
final class Pantelides {
  private final Signature signature;
  private final SparsityPattern pattern;
  private final int[] c;
  private final int[] d;
  private final Matching matching;

  /** The columns of the block in hand. */
  private final boolean[] open;

  private final int[] reachedFromRow;
  private final boolean[] reached;
  private final IntList searchedRows = new IntList();

  private Pantelides(Signature signature, int[] lowerBounds) {
    this.signature = signature;
    pattern = signature.pattern();
    int size = pattern.rowCount();
    c = new int[size];
    d = lowerBounds.clone();
    matching = new Matching(size, size);
    open = new boolean[size];
    reachedFromRow = new int[size];
    reached = new boolean[size];
  }

  static Offsets whole(Signature signature, int[] lowerBounds) {
    int[] all = new int[lowerBounds.length];
    for (int i = 0; i < all.length; i++) {
      all[i] = i;
    }
    return byBlocks(signature, lowerBounds, List.of(new Block(all, all)));
  }

  /** Takes the blocks backwards, so that the users of a variable bound its offset from below. */
  static Offsets byBlocks(Signature signature, int[] lowerBounds, List<Block> solutionOrder) {
    Pantelides state = new Pantelides(signature, lowerBounds);
    for (int i = solutionOrder.size() - 1; i >= 0; i--) {
      state.solve(solutionOrder.get(i));
    }
    return new Offsets(state.c, state.d, state.matching);
  }

  private void solve(Block block) {
    setOpen(block, true);
    raiseVariableOffsets(block);
    for (int row : block.rows()) {
      while (!findLeadingDerivative(row)) {
        differentiateSearchedRows();
      }
    }
    raiseVariableOffsets(block);
    setOpen(block, false);
  }

  private void setOpen(Block block, boolean value) {
    for (int column : block.columns()) {
      open[column] = value;
    }
  }

  private void raiseVariableOffsets(Block block) {
    for (int row : block.rows()) {
      for (int entry = pattern.start(row); entry < pattern.end(row); entry++) {
        int column = pattern.column(entry);
        d[column] = Math.max(d[column], signature.orderAt(entry) + c[row]);
      }
    }
  }

  private boolean findLeadingDerivative(int freeRow) {
    searchedRows.clear();
    searchedRows.add(freeRow);
    for (int head = 0; head < searchedRows.size(); head++) {
      int row = searchedRows.get(head);
      for (int entry = pattern.start(row); entry < pattern.end(row); entry++) {
        int column = pattern.column(entry);
        if (!isCandidate(column) || slack(row, entry) > 0) {
          continue;
        }
        reachedFromRow[column] = row;
        if (matching.rowOf(column) == Matching.NONE) {
          forgetSearch();
          matching.augment(column, reachedFromRow);
          return true;
        }
        reached[column] = true;
        searchedRows.add(matching.rowOf(column));
      }
    }
    return false;
  }

  private void differentiateSearchedRows() {
    int times = Integer.MAX_VALUE;
    for (int i = 0; i < searchedRows.size(); i++) {
      int row = searchedRows.get(i);
      for (int entry = pattern.start(row); entry < pattern.end(row); entry++) {
        if (isCandidate(pattern.column(entry))) {
          times = Math.min(times, slack(row, entry));
        }
      }
    }
    c[searchedRows.get(0)] += times;
    for (int i = 1; i < searchedRows.size(); i++) {
      int row = searchedRows.get(i);
      c[row] += times;
      d[matching.columnOf(row)] += times;
    }
    forgetSearch();
  }

  private boolean isCandidate(int column) {
    return open[column] && !reached[column];
  }

  private int slack(int row, int entry) {
    return d[pattern.column(entry)] - c[row] - signature.orderAt(entry);
  }

  private void forgetSearch() {
    for (int i = 1; i < searchedRows.size(); i++) {
      reached[matching.columnOf(searchedRows.get(i))] = false;
    }
  }
}
