package dev.rankdrop.structure;

import java.util.ArrayDeque;
import java.util.Queue;

/**
 * The iteration of Pryce, "A Simple Structural Analysis Method for DAEs": from c = 0, raise d until
 * it is valid, raise c to equality on a transversal of highest value, and repeat. Only the rows
 * whose offset changed are visited again.
 */
final class FixedPoint {
  private FixedPoint() {}

  static Offsets offsets(Signature signature, int[] lowerBounds) {
    SparsityPattern pattern = signature.pattern();
    Matching transversal = Assignment.highestValueTransversal(signature);
    int size = pattern.rowCount();
    int[] c = new int[size];
    int[] d = lowerBounds.clone();
    Queue<Integer> pending = new ArrayDeque<>();
    boolean[] isPending = new boolean[size];
    for (int row = 0; row < size; row++) {
      pending.add(row);
      isPending[row] = true;
    }
    while (!pending.isEmpty()) {
      int row = pending.remove();
      int own = transversal.columnOf(row);
      c[row] = Math.max(0, d[own] - signature.order(row, own));
      for (int entry = pattern.start(row); entry < pattern.end(row); entry++) {
        int column = pattern.column(entry);
        int owner = transversal.rowOf(column);
        if (signature.orderAt(entry) + c[row] > d[column]) {
          d[column] = signature.orderAt(entry) + c[row];
          if (!isPending[owner]) {
            isPending[owner] = true;
            pending.add(owner);
          }
        }
      }
      isPending[row] = false;
    }
    return new Offsets(c, d, transversal);
  }
}
