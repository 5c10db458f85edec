package dev.rankdrop.integrate;

import dev.rankdrop.homotopy.eval.RealKernel;
import dev.rankdrop.homotopy.eval.Tape;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.Arrays;
import java.util.List;

/** Expressions that should vanish, with their exact Jacobian in some of a point's slots. */
final class Residuals {
  /** A residual this far below the size of its terms is all that rounding allows. */
  private static final double ROUNDING_NOISE = 1e-14;

  private final int[] slots;
  private final SparseJacobian jacobian;
  private final TieredKernel values;
  private final TieredKernel derivatives;
  private final RealKernel measure;

  /**
   * Prepares the expressions for evaluation.
   *
   * @param symbols what each slot of a point holds
   * @param slots the slot that belongs to each column of the Jacobian
   */
  Residuals(List<Symbol> symbols, List<Expression> expressions, int[] slots) {
    this.slots = slots;
    jacobian = SparseJacobian.of(expressions, Arrays.stream(slots).mapToObj(symbols::get).toList());
    Tape tape = Tape.of(symbols, expressions);
    values = new TieredKernel(tape);
    derivatives = new TieredKernel(Tape.of(symbols, jacobian.entries()));
    measure = new RealKernel(tape);
  }

  int count() {
    return jacobian.rowCount();
  }

  int[] slots() {
    return slots;
  }

  SparseJacobian jacobian() {
    return jacobian;
  }

  void evaluate(double[] point, double[] residuals) {
    values.evaluate(point, residuals);
  }

  void differentiate(double[] point, double[] entries) {
    derivatives.evaluate(point, entries);
  }

  /**
   * The largest residual as a share of the terms that make it up.
   *
   * @param floor the least size that a coordinate counts with
   */
  double largestRelative(double[] point, double floor) {
    double[] residuals = new double[count()];
    double[] sizes = new double[count()];
    measure.evaluate(point, residuals);
    measure.termSizes(Arrays.stream(point).map(x -> Math.max(Math.abs(x), floor)).toArray(), sizes);
    double largest = 0;
    for (int i = 0; i < residuals.length; i++) {
      largest = Math.max(largest, residuals[i] == 0 ? 0 : Math.abs(residuals[i]) / sizes[i]);
    }
    return largest;
  }

  /** Whether no iteration could bring the residuals nearer to zero. */
  boolean areRoundingNoise(double[] point, double floor) {
    return largestRelative(point, floor) <= ROUNDING_NOISE;
  }
}
