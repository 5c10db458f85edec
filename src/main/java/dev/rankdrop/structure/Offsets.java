package dev.rankdrop.structure;

/**
 * Valid offsets of a signature matrix: d[j] − c[i] ≥ σ(i, j) everywhere, with equality on the
 * transversal. The arrays are shared and must not be changed.
 *
 * @param c how often each equation is differentiated
 * @param d the highest derivative of each variable that then occurs
 * @param transversal a transversal of highest value
 */
public record Offsets(int[] c, int[] d, Matching transversal) {
  /** The value of the signature matrix, Σd − Σc. */
  public int value() {
    long value = 0;
    for (int i = 0; i < c.length; i++) {
      value += d[i] - c[i];
    }
    return Math.toIntExact(value);
  }

  /** The structural index: the greatest c, plus 1 if some d is 0. */
  public int index() {
    int mostDifferentiated = 0;
    boolean algebraic = false;
    for (int i = 0; i < c.length; i++) {
      mostDifferentiated = Math.max(mostDifferentiated, c[i]);
      algebraic |= d[i] == 0;
    }
    return mostDifferentiated + (algebraic ? 1 : 0);
  }
}
