package dev.rankdrop.rank.lu;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where a square matrix has entries, stored by rows.
 *
 * @param rowStarts row {@code i} has the entries from {@code rowStarts[i]} up to the next start
 * @param columns the column of each entry, ascending within a row
 */
public record SquarePattern(int[] rowStarts, int[] columns) {

  /** The pattern that has the given positions, which may repeat. */
  public static SquarePattern of(int size, int[] rows, int[] columns) {
    long[] sorted =
        IntStream.range(0, rows.length)
            .mapToLong(e -> (long) rows[e] * size + columns[e])
            .sorted()
            .toArray();
    long[] keys =
        IntStream.range(0, sorted.length)
            .filter(e -> e == 0 || sorted[e] != sorted[e - 1])
            .mapToLong(e -> sorted[e])
            .toArray();
    int[] rowStarts = new int[size + 1];
    for (long key : keys) {
      rowStarts[(int) (key / size) + 1]++;
    }
    for (int row = 0; row < size; row++) {
      rowStarts[row + 1] += rowStarts[row];
    }
    return new SquarePattern(
        rowStarts, Arrays.stream(keys).mapToInt(k -> (int) (k % size)).toArray());
  }

  /** The number of rows, and of columns. */
  public int size() {
    return rowStarts.length - 1;
  }

  public int entryCount() {
    return columns.length;
  }

  /** The index of the entry at a position of this pattern. */
  public int indexOf(int row, int column) {
    return Arrays.binarySearch(columns, rowStarts[row], rowStarts[row + 1], column);
  }
}
