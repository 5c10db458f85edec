package dev.rankdrop.rank.lu;

/**
 * Factors matrices of one pattern and solves with the last of them. Entries are given in the order
 * of the pattern; a real solve follows a real factorisation, and a complex one a complex.
 */
public interface LinearSolver {

  /** The solver that suits a pattern. */
  static LinearSolver of(SquarePattern pattern) {
    return DenseLu.suits(pattern) ? new DenseLu(pattern) : new SparseLu(pattern);
  }

  /** Factors a real matrix; false if it is singular or not finite. */
  boolean factor(double[] entries);

  /** Factors a complex matrix; false if it is singular or not finite. */
  boolean factor(double[] real, double[] imaginary);

  /** Replaces a right-hand side by the solution. */
  void solve(double[] vector);

  /** Replaces a complex right-hand side by the solution. */
  void solve(double[] real, double[] imaginary);

  /** How often a pivot order that was kept had to be given up for another. */
  long pivotChanges();
}
