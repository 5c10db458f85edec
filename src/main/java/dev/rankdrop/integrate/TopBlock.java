package dev.rankdrop.integrate;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.rank.lu.LinearSolver;
import dev.rankdrop.rank.lu.SquarePattern;
import java.util.List;
import java.util.Set;

/**
 * Solves the top block for the highest derivatives by Newton's method.
 *
 * <p>The iteration must contract from its first step on. By the Newton-Kantorovich theorem that is
 * the sign of a single root near the guess, so a solve fails rather than wander to another root.
 */
final class TopBlock {
  private static final int MAX_ITERATIONS = 12;
  private static final double MAX_CONTRACTION = 0.5;

  /** The share of the tolerance that the iteration may leave as error. */
  private static final double ACCURACY = 1e-3;

  private final Residuals equations;
  private final LinearSolver solver;
  private final boolean linear;
  private final boolean constant;
  private final double[] entries;
  private final double[] correction;
  private boolean factored;

  TopBlock(Layout layout, List<Expression> rows) {
    equations = new Residuals(layout.symbols(), rows, layout.tops());
    SparseJacobian jacobian = equations.jacobian();
    solver = LinearSolver.of(new SquarePattern(jacobian.rowStarts(), jacobian.columns()));
    Set<Symbol> inJacobian = Graph.symbols(jacobian.entries());
    linear = layout.symbolsAt(layout.tops()).stream().noneMatch(inJacobian::contains);
    constant = inJacobian.isEmpty();
    entries = new double[jacobian.entries().size()];
    correction = new double[rows.size()];
  }

  /** Replaces the guessed highest derivatives of a point by the true ones, if it can. */
  boolean solve(double[] point, Tolerance tolerance) {
    double previous = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      if ((iteration == 0 || !linear) && !factorAt(point)) {
        return false;
      }
      double size = correct(point, tolerance.floor());
      if (!Double.isFinite(size)) {
        return false;
      }
      double left = iteration == 0 ? size : size * size / previous;
      // A second step on a linear block only refines what the kept pivots lost.
      if (left <= ACCURACY * tolerance.relative() || (linear && iteration > 0)) {
        return true;
      }
      if (size > MAX_CONTRACTION * previous) {
        return equations.areRoundingNoise(point, tolerance.floor());
      }
      previous = size;
    }
    return false;
  }

  /** Factors the system Jacobian; false if it is singular. */
  boolean factorAt(double[] point) {
    if (!(constant && factored)) {
      equations.differentiate(point, entries);
      factored = solver.factor(entries);
    }
    return factored;
  }

  private double correct(double[] point, double floor) {
    equations.evaluate(point, correction);
    solver.solve(correction);
    int[] slots = equations.slots();
    double size = 0;
    for (int j = 0; j < slots.length; j++) {
      point[slots[j]] -= correction[j];
      size = Math.max(size, Math.abs(correction[j]) / (Math.abs(point[slots[j]]) + floor));
    }
    return size;
  }

  Residuals equations() {
    return equations;
  }

  long pivotChanges() {
    return solver.pivotChanges();
  }
}
