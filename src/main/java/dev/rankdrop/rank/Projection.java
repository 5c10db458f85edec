package dev.rankdrop.rank;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Moves a point onto equations by damped Gauss–Newton steps of least norm. The equations may be
 * fewer or more than the unknowns, redundant, or large and sparse. It is not thread-safe.
 */
public final class Projection {
  /** A residual below this share of its terms counts as solved. */
  public static final double SOLVED = 1e-12;

  private static final int MAX_ITERATIONS = 100;
  private static final int MAX_HALVINGS = 20;

  /** Iterations in a row that may leave the residual nearly as it was. */
  private static final int MAX_STALLS = 5;

  private final Linearization system;

  public Projection(Linearization system) {
    this.system = system;
  }

  /**
   * A projection that moves the given unknowns and leaves every other symbol as it is.
   *
   * @param scale the natural size of each symbol, by which distances are measured
   */
  public Projection(
      List<Expression> equations, List<Symbol> unknowns, ToDoubleFunction<Symbol> scale) {
    this(new Linearization(equations, unknowns, scale));
  }

  /**
   * Changes the unknowns in the point, which must hold every symbol, the time too.
   *
   * @return whether the equations now hold; if not, the point is the best that was reached
   */
  public boolean apply(Map<Symbol, Double> point) {
    Evaluator.Result residuals = system.residualsAt(point);
    for (int i = 0, stalls = 0; i < MAX_ITERATIONS && stalls < MAX_STALLS; i++) {
      if (!(residuals.relative() > 0)) {
        break;
      }
      SizedMatrix jacobian = system.jacobianAt(point);
      if (!jacobian.isFinite()) {
        break;
      }
      boolean polishing = residuals.relative() < SOLVED;
      double reduction = step(new Correction(system, jacobian, point), residuals, polishing, point);
      residuals = system.residualsAt(point);
      stalls = reduction > 0.95 ? stalls + 1 : 0;
      if (reduction >= 1 || (polishing && (reduction > 0.5 || residuals.relative() < 0x1p-52))) {
        break;
      }
    }
    return residuals.relative() < SOLVED;
  }

  /** Takes the longest step that lowers the residual, and tells by what factor it did. */
  private double step(
      Correction correction,
      Evaluator.Result residuals,
      boolean polishing,
      Map<Symbol, Double> point) {
    List<Symbol> unknowns = system.unknowns();
    double[] from = unknowns.stream().mapToDouble(point::get).toArray();
    double[] step = correction.of(residuals.values());
    double before = correction.length(residuals.values());
    for (int halvings = 0; halvings <= (polishing ? 0 : MAX_HALVINGS); halvings++) {
      for (int j = 0; j < from.length; j++) {
        point.put(unknowns.get(j), from[j] - Math.scalb(step[j], -halvings));
      }
      double after = correction.length(system.residualsAt(point).values());
      if (after < before) {
        return after / before;
      }
    }
    for (int j = 0; j < from.length; j++) {
      point.put(unknowns.get(j), from[j]);
    }
    return 1;
  }
}
