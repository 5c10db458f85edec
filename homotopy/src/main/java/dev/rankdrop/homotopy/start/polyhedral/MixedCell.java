package dev.rankdrop.homotopy.start.polyhedral;

/**
 * One edge from each support, with the exact inverse of the matrix whose rows are those edges.
 *
 * @param tails for each support, the index of the point at which its edge begins
 * @param heads for each support, the index of the point at which its edge ends
 * @param adjugate the columns of the inverse, times the determinant
 * @param determinant the determinant of the edges, with its sign
 */
record MixedCell(int[] tails, int[] heads, long[][] adjugate, long determinant) {

  /** The cell whose edges lead from the origin, point 0, to the unit vectors, points 1 to n. */
  static MixedCell unitCube(int dimension) {
    int[] heads = new int[dimension];
    long[][] identity = new long[dimension][dimension];
    for (int i = 0; i < dimension; i++) {
      heads[i] = i + 1;
      identity[i][i] = 1;
    }
    return new MixedCell(new int[dimension], heads, identity, 1);
  }

  long volume() {
    return Math.absExact(determinant);
  }

  /** The direction from which both ends of every edge are seen at the same level. */
  double[] normal(LiftedPoint[][] supports) {
    double[] drops = new double[tails.length];
    for (int i = 0; i < drops.length; i++) {
      drops[i] = supports[i][tails[i]].height() - supports[i][heads[i]].height();
    }
    return solve(drops);
  }

  /** The vector whose inner products with the edges are the given ones. */
  double[] solve(double[] products) {
    double[] solution = new double[products.length];
    for (int i = 0; i < products.length; i++) {
      double weight = products[i] / determinant;
      long[] column = adjugate[i];
      for (int j = 0; j < solution.length; j++) {
        solution[j] += weight * column[j];
      }
    }
    return solution;
  }

  /**
   * The cell with another edge for one support. The update is Bareiss's: every division is exact,
   * and an overflow throws {@link ArithmeticException}.
   */
  MixedCell withEdge(int support, LiftedPoint[] points, int tail, int head) {
    long[] kept = adjugate[support];
    long pivot = Math.subtractExact(points[head].dot(kept), points[tail].dot(kept));
    long[][] columns = adjugate.clone();
    for (int i = 0; i < columns.length; i++) {
      long share = Math.subtractExact(points[head].dot(columns[i]), points[tail].dot(columns[i]));
      if (i != support && (share != 0 || pivot != determinant)) {
        columns[i] = eliminate(columns[i], pivot, kept, share);
      }
    }
    int[] newTails = tails.clone();
    int[] newHeads = heads.clone();
    newTails[support] = tail;
    newHeads[support] = head;
    return new MixedCell(newTails, newHeads, columns, pivot);
  }

  private long[] eliminate(long[] column, long pivot, long[] kept, long share) {
    long[] result = new long[column.length];
    for (int j = 0; j < result.length; j++) {
      long scaled = Math.multiplyExact(pivot, column[j]);
      result[j] = Math.subtractExact(scaled, Math.multiplyExact(share, kept[j])) / determinant;
    }
    return result;
  }
}
