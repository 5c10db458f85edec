package dev.rankdrop.rank;

import dev.rankdrop.homotopy.expression.Symbol;
import java.util.Arrays;
import java.util.Map;

/** The Gauss–Newton correction at one point, in the natural sizes of equations and unknowns. */
final class Correction {
  private final SizedMatrix.Scaling scaling;
  private final LeastNorm solver;

  Correction(Linearization system, SizedMatrix jacobian, Map<Symbol, Double> point) {
    // With no freedom left the metric cannot matter, so the best conditioned one will do.
    scaling =
        jacobian.rowCount() >= jacobian.columnCount()
            ? jacobian.equilibration()
            : naturalScaling(system, jacobian, point);
    solver = new LeastNorm(jacobian.scaled(scaling));
  }

  private static SizedMatrix.Scaling naturalScaling(
      Linearization system, SizedMatrix jacobian, Map<Symbol, Double> point) {
    double[] columns =
        system.unknowns().stream()
            .mapToDouble(
                unknown ->
                    Math.max(
                        system.scale().applyAsDouble(unknown),
                        Math.abs(point.getOrDefault(unknown, 0.0))))
            .toArray();
    double[] rows = new double[jacobian.rowCount()];
    for (int i = 0; i < rows.length; i++) {
      double largest = 0;
      for (int e = jacobian.rowStarts()[i]; e < jacobian.rowStarts()[i + 1]; e++) {
        largest = Math.max(largest, jacobian.sizes()[e] * columns[jacobian.columns()[e]]);
      }
      rows[i] = largest > 0 ? 1 / largest : 1;
    }
    return new SizedMatrix.Scaling(rows, columns);
  }

  /** What to subtract from the unknowns to remove the residuals, to first order. */
  double[] of(double[] residuals) {
    double[] step = solver.solve(weighted(residuals));
    Arrays.setAll(step, j -> step[j] * scaling.columns()[j]);
    return step;
  }

  /** The length of the residuals in this point's scaling. */
  double length(double[] residuals) {
    return LeastNorm.norm(weighted(residuals));
  }

  private double[] weighted(double[] residuals) {
    double[] weighted = new double[residuals.length];
    Arrays.setAll(weighted, i -> residuals[i] * scaling.rows()[i]);
    return weighted;
  }
}
