package dev.rankdrop.homotopy.track;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.eval.CompiledSystem;
import dev.rankdrop.homotopy.eval.ExtendedPrecision;
import dev.rankdrop.homotopy.eval.Kernel;
import dev.rankdrop.homotopy.eval.LuSolver;

/**
 * A kernel loaded with a homotopy, and what Newton's method needs beside it: the factorisation and
 * a norm that measures each coordinate against its own size.
 */
final class Workspace {
  /** The size of a coordinate that is zero at a point that is zero. */
  private static final double LEAST_SIZE = 1e-12;

  final CompiledSystem system;
  final Kernel kernel;
  final LuSolver lu;
  final ExtendedPrecision extended;
  final int unknowns;

  /** The first slot of the point at which the programs evaluate. */
  final int point;

  /** The first slot of the norm's weights, which are the reciprocals of the squared sizes. */
  final int weights;

  private final int squaredSizes;

  Workspace(CompiledSystem system, Kernel kernel) {
    this.system = system;
    this.kernel = kernel;
    unknowns = system.unknowns();
    point = system.coefficient(0);
    lu = new LuSolver(kernel, system.jacobian(), unknowns);
    extended = new ExtendedPrecision(kernel, system);
    weights = kernel.allocate(unknowns);
    squaredSizes = kernel.allocate(unknowns);
  }

  void setParameters(int lane, ComplexVector parameters) {
    if (parameters.size() > 0) {
      kernel.write(CompiledSystem.PARAMETERS, lane, parameters);
      kernel.run(system.setupProgram());
    }
  }

  /**
   * Takes the sizes from a vector. Coordinates below the floor count as that large; the floor is
   * absolute, unless the whole vector is shorter than one.
   */
  void weigh(int vector, int lane, double floor) {
    double squaredLength = 0;
    for (int i = 0; i < unknowns; i++) {
      squaredLength += kernel.squaredModulus(vector + i, lane);
    }
    double least =
        floor * floor * (squaredLength < 1 ? squaredLength : 1) + LEAST_SIZE * LEAST_SIZE;
    for (int i = 0; i < unknowns; i++) {
      double squaredSize = kernel.squaredModulus(vector + i, lane) + least;
      kernel.set(squaredSizes + i, lane, squaredSize, 0);
      kernel.set(weights + i, lane, 1 / squaredSize, 0);
    }
  }

  double size(int index, int lane) {
    return Math.sqrt(kernel.re(squaredSizes + index, lane));
  }

  /** Stores the squared weighted norm of a vector, for {@link #root} to read. */
  void measure(int target, int vector) {
    kernel.squaredNorm(target, vector, 1, weights, unknowns);
  }

  double root(int slot, int lane) {
    return Math.sqrt(kernel.re(slot, lane));
  }

  /** Evaluates the equations and their Jacobian at the point. */
  void linearize() {
    kernel.run(system.valuesProgram());
    kernel.run(system.jacobianProgram());
  }

  void factorJacobian(boolean choosePivots) {
    if (choosePivots) {
      lu.factor(squaredSizes);
    } else {
      lu.refactor();
    }
  }
}
