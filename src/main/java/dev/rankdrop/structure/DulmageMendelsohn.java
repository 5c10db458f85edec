package dev.rankdrop.structure;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/**
 * The Dulmage–Mendelsohn decomposition of a pattern of any shape. Its three parts do not depend on
 * the matching that finds them.
 *
 * @param overdetermined more rows than columns, or empty; these rows have no other columns
 * @param square as many rows as columns; these rows may also use the overdetermined columns
 * @param underdetermined more columns than rows, or empty; these columns occur in no other rows
 * @param matching a maximum matching
 */
public record DulmageMendelsohn(
    Block overdetermined, Block square, Block underdetermined, Matching matching) {

  public static DulmageMendelsohn of(SparsityPattern pattern) {
    Matching matching = Matching.maximum(pattern);
    Block over = reachedFromFreeRows(pattern, matching::columnOf, matching::rowOf);
    Block transposed =
        reachedFromFreeRows(pattern.transpose(), matching::rowOf, matching::columnOf);
    Block under = new Block(/* rows= */ transposed.columns(), /* columns= */ transposed.rows());
    Block square =
        new Block(
            remaining(pattern.rowCount(), over.rows(), under.rows()),
            remaining(pattern.columnCount(), over.columns(), under.columns()));
    return new DulmageMendelsohn(over, square, under, matching);
  }

  private static Block reachedFromFreeRows(
      SparsityPattern pattern, IntUnaryOperator columnOf, IntUnaryOperator rowOf) {
    IntList pending = new IntList();
    for (int row = 0; row < pattern.rowCount(); row++) {
      if (columnOf.applyAsInt(row) == Matching.NONE) {
        pending.add(row);
      }
    }
    BitSet rows = new BitSet();
    BitSet columns = new BitSet();
    while (!pending.isEmpty()) {
      int row = pending.removeLast();
      rows.set(row);
      for (int column : pattern.columnsOf(row)) {
        if (!columns.get(column)) {
          columns.set(column);
          pending.add(rowOf.applyAsInt(column));
        }
      }
    }
    return new Block(rows.stream().toArray(), columns.stream().toArray());
  }

  private static int[] remaining(int count, int[]... taken) {
    BitSet left = new BitSet();
    left.set(0, count);
    for (int[] indices : taken) {
      for (int index : indices) {
        left.clear(index);
      }
    }
    return left.stream().toArray();
  }
}
