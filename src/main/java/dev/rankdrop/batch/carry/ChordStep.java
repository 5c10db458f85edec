package dev.rankdrop.batch.carry;

import dev.rankdrop.homotopy.eval.RealKernel;
import dev.rankdrop.homotopy.eval.Tape;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.rank.Linearization;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Corrects a point that is nearly consistent by steps of least norm, all with one Cholesky factor.
 * That suits the short steps of a fine sweep, where the general projection's SVD at every iteration
 * would be much of the cost.
 */
final class ChordStep {
  /** An update below this share of each coordinate's size is rounding. */
  private static final double SETTLED = 1e-14;

  /** Slower convergence than this is left to the general projection. */
  private static final double CONTRACTION = 0.05;

  private final SparseJacobian pattern;
  private final RealKernel residuals;
  private final RealKernel entries;
  private final DMatrixRMaj jacobian;
  private final DMatrixRMaj gram;
  private final LinearSolverDense<DMatrixRMaj> solver;

  /** The inputs are the system's unknowns, followed by its other symbols. */
  ChordStep(Linearization system, List<Symbol> inputs) {
    pattern = system.jacobian();
    residuals = new RealKernel(Tape.of(inputs, system.equations()));
    entries = new RealKernel(Tape.of(inputs, pattern.entries()));
    jacobian = new DMatrixRMaj(pattern.rowCount(), pattern.columnCount());
    gram = new DMatrixRMaj(pattern.rowCount(), pattern.rowCount());
    solver = LinearSolverFactory_DDRM.chol(pattern.rowCount());
  }

  /** Moves the unknowns, measured in the given sizes, and tells whether they settled. */
  boolean correct(double[] point, double[] sizes) {
    if (!factor(point, sizes)) {
      return false;
    }
    DMatrixRMaj residual = new DMatrixRMaj(pattern.rowCount(), 1);
    DMatrixRMaj multipliers = new DMatrixRMaj(pattern.rowCount(), 1);
    DMatrixRMaj update = new DMatrixRMaj(sizes.length, 1);
    for (double allowed = CONTRACTION; ; ) {
      residuals.evaluate(point, residual.data);
      solver.solve(residual, multipliers);
      CommonOps_DDRM.multTransA(jacobian, multipliers, update);
      double length = 0;
      for (int j = 0; j < sizes.length; j++) {
        point[j] -= sizes[j] * update.get(j);
        length = Math.max(length, Math.abs(update.get(j)));
      }
      if (length < SETTLED || !(length < allowed)) {
        return length < SETTLED;
      }
      allowed = CONTRACTION * length;
    }
  }

  private boolean factor(double[] point, double[] sizes) {
    double[] values = new double[pattern.columns().length];
    entries.evaluate(point, values);
    for (int i = 0; i < pattern.rowCount(); i++) {
      for (int e = pattern.rowStarts()[i]; e < pattern.rowStarts()[i + 1]; e++) {
        jacobian.set(i, pattern.columns()[e], values[e] * sizes[pattern.columns()[e]]);
      }
    }
    CommonOps_DDRM.multTransB(jacobian, jacobian, gram);
    return solver.setA(gram);
  }
}
