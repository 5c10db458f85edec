package dev.rankdrop.integrate;

import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.rank.lu.LinearSolver;
import dev.rankdrop.rank.lu.SquarePattern;
import java.util.Arrays;

/**
 * The linear algebra of a Radau step.
 *
 * <p>The unknowns are the highest derivatives at the stages, and a derivative m orders lower
 * follows from them by the m-th power of h times the Runge-Kutta matrix. In that matrix's
 * eigenbasis Newton's equations fall apart into one real system and a complex one for each pair of
 * eigenvalues μ, with entries {@code Σ ∂f/∂x⁽ᵈ⁻ᵐ⁾ (hμ)ᵐ}. Each has one row for each equation,
 * whatever the order of the derivatives.
 */
final class NewtonMatrices {
  private final Residuals equations;
  private final double[] eigenvalues;
  private final LinearSolver[] solvers;

  /** For each partial derivative: its value, its place in the matrices, and its power m. */
  private final double[] partials;

  private final int[] places;
  private final int[] powers;

  private final double[] real;
  private final double[] imaginary;
  private final double[] powersRe;
  private final double[] powersIm;

  NewtonMatrices(Layout layout, Residuals equations, RadauTableau tableau) {
    this.equations = equations;
    eigenvalues = tableau.eigenvalues();
    SparseJacobian jacobian = equations.jacobian();
    int count = jacobian.entries().size();
    int[] rows = new int[count];
    int[] variables = new int[count];
    powers = new int[count];
    for (int i = 0; i < jacobian.rowCount(); i++) {
      for (int e = jacobian.rowStarts()[i]; e < jacobian.rowStarts()[i + 1]; e++) {
        int slot = jacobian.columns()[e];
        int found = Arrays.binarySearch(layout.tops(), slot);
        rows[e] = i;
        variables[e] = found < 0 ? -found - 1 : found;
        powers[e] = layout.tops()[variables[e]] - slot;
      }
    }
    SquarePattern pattern = SquarePattern.of(jacobian.rowCount(), rows, variables);
    places = new int[count];
    Arrays.setAll(places, e -> pattern.indexOf(rows[e], variables[e]));
    solvers = new LinearSolver[(tableau.stages() + 1) / 2];
    Arrays.setAll(solvers, k -> LinearSolver.of(pattern));
    partials = new double[count];
    real = new double[pattern.entryCount()];
    imaginary = new double[pattern.entryCount()];
    powersRe = new double[Arrays.stream(powers).max().orElse(0) + 1];
    powersIm = new double[powersRe.length];
    powersRe[0] = 1;
  }

  /**
   * Factors the matrices of a step size, with the Jacobian at a point; false if one is singular.
   */
  boolean factor(double[] point, double size) {
    equations.differentiate(point, partials);
    assemble(size * eigenvalues[0], 0);
    boolean regular = solvers[0].factor(real);
    for (int k = 1; regular && k < solvers.length; k++) {
      assemble(size * eigenvalues[2 * k - 1], size * eigenvalues[2 * k]);
      regular = solvers[k].factor(real, imaginary);
    }
    return regular;
  }

  private void assemble(double re, double im) {
    for (int m = 1; m < powersRe.length; m++) {
      powersRe[m] = powersRe[m - 1] * re - powersIm[m - 1] * im;
      powersIm[m] = powersRe[m - 1] * im + powersIm[m - 1] * re;
    }
    Arrays.fill(real, 0);
    Arrays.fill(imaginary, 0);
    for (int e = 0; e < partials.length; e++) {
      real[places[e]] += partials[e] * powersRe[powers[e]];
      imaginary[places[e]] += partials[e] * powersIm[powers[e]];
    }
  }

  /** Solves in place for right-hand sides, one for each stage, that are in the eigenbasis. */
  void solve(double[][] vectors) {
    solvers[0].solve(vectors[0]);
    for (int k = 1; k < solvers.length; k++) {
      solvers[k].solve(vectors[2 * k - 1], vectors[2 * k]);
    }
  }

  /**
   * Finds the change of the highest derivatives that makes up, in the real system, for a change of
   * the coordinates.
   */
  void compensate(double[] change, double[] response) {
    int[] rowStarts = equations.jacobian().rowStarts();
    int[] slots = equations.jacobian().columns();
    for (int i = 0; i < response.length; i++) {
      double sum = 0;
      for (int e = rowStarts[i]; e < rowStarts[i + 1]; e++) {
        sum -= partials[e] * change[slots[e]];
      }
      response[i] = sum;
    }
    solvers[0].solve(response);
  }
}
