package dev.rankdrop.homotopy.start.polyhedral;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * The equations {@code x^edge = exp(i angle)}, one for each edge of a mixed cell.
 *
 * <p>All roots lie on the unit torus, and their arguments solve a linear system up to whole turns.
 * Turns that differ by a combination of the matrix's columns give the same root, so the diagonal of
 * its Hermite normal form says how many turns each equation needs.
 */
final class BinomialSystem {

  private final MixedCell cell;
  private final double[] principalArguments;
  private final long[] turnCounts;

  BinomialSystem(MixedCell cell, double[] angles, LiftedPoint[][] supports) {
    this.cell = cell;
    principalArguments = cell.solve(angles);
    turnCounts = hermiteDiagonal(edges(cell, supports), BigInteger.valueOf(cell.volume()));
  }

  /** The arguments of the coordinates of one root; the index is below the cell's volume. */
  double[] arguments(long index) {
    double[] arguments = principalArguments.clone();
    long volume = cell.volume();
    long rest = index;
    for (int i = 0; i < turnCounts.length; i++) {
      long turns = rest % turnCounts[i];
      rest /= turnCounts[i];
      for (int j = 0; j < arguments.length; j++) {
        long share = Math.multiplyExact(cell.adjugate()[i][j] % volume, turns) % volume;
        arguments[j] += 2 * Math.PI * (double) share / (double) cell.determinant();
      }
    }
    return arguments;
  }

  /** The matrix of edges, column by column. */
  private static BigInteger[][] edges(MixedCell cell, LiftedPoint[][] supports) {
    int n = supports.length;
    BigInteger[][] columns = new BigInteger[n][n];
    for (int j = 0; j < n; j++) {
      long[] axis = new long[n];
      axis[j] = 1;
      for (int i = 0; i < n; i++) {
        long entry =
            supports[i][cell.heads()[i]].dot(axis) - supports[i][cell.tails()[i]].dot(axis);
        columns[j][i] = BigInteger.valueOf(entry);
      }
    }
    return columns;
  }

  /** Euclid's algorithm on the columns, row by row, until the diagonal accounts for the volume. */
  private static long[] hermiteDiagonal(BigInteger[][] columns, BigInteger volume) {
    int n = columns.length;
    long[] diagonal = new long[n];
    Arrays.fill(diagonal, 1);
    BigInteger remaining = volume;
    for (int i = 0; !remaining.equals(BigInteger.ONE); i++) {
      for (int j = i + 1; j < n; j++) {
        while (columns[j][i].signum() != 0) {
          BigInteger[] reduced = columns[i];
          BigInteger quotient = reduced[i].divide(columns[j][i]);
          for (int row = i; row < n; row++) {
            reduced[row] = reduced[row].subtract(quotient.multiply(columns[j][row]));
          }
          columns[i] = columns[j];
          columns[j] = reduced;
        }
      }
      diagonal[i] = columns[i][i].abs().longValueExact();
      remaining = remaining.divide(columns[i][i].abs());
    }
    return diagonal;
  }
}
