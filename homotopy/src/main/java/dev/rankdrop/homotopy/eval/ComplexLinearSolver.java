package dev.rankdrop.homotopy.eval;

import dev.rankdrop.homotopy.common.ComplexVector;
import java.util.Optional;

/** Solves dense complex linear systems of one size. An instance belongs to one thread. */
public final class ComplexLinearSolver {
  private final Kernel kernel = new ScalarKernel();
  private final int size;
  private final int matrix;
  private final int vector;
  private final int unitSizes;
  private final LuSolver lu;

  public ComplexLinearSolver(int size) {
    this.size = size;
    matrix = kernel.allocate(size * size);
    vector = kernel.allocate(size);
    unitSizes = kernel.allocate(size);
    lu = new LuSolver(kernel, matrix, size);
    for (int i = 0; i < size; i++) {
      kernel.set(unitSizes + i, 0, 1, 0);
    }
  }

  /** Factors a matrix given row after row, with real and imaginary parts alternating. */
  public void factor(double[] entries) {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        int at = 2 * (i * size + j);
        kernel.set(matrix + j * size + i, 0, entries[at], entries[at + 1]);
      }
    }
    lu.factor(unitSizes);
  }

  /** The solution for a right-hand side; empty if a pivot of the last matrix was zero. */
  public Optional<ComplexVector> solve(ComplexVector right) {
    kernel.write(vector, 0, right);
    lu.solve(vector);
    ComplexVector solution = kernel.read(vector, 0, size);
    return Double.isFinite(solution.norm()) ? Optional.of(solution) : Optional.empty();
  }
}
