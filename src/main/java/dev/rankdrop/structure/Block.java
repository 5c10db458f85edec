package dev.rankdrop.structure;

/**
 * Some rows and columns of a matrix, each ascending. In a DAE they are equations and variables. The
 * arrays are shared and must not be changed.
 */
public record Block(int[] rows, int[] columns) {
  /** The number of rows. */
  public int size() {
    return rows.length;
  }
}
