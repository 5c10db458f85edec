package dev.rankdrop.homotopy.track;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.common.PathEnd;
import dev.rankdrop.homotopy.eval.CompiledSystem;
import dev.rankdrop.homotopy.eval.ComplexEvaluator;
import dev.rankdrop.homotopy.eval.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * Refines a point at t = 0 and decides whether it is a regular root.
 *
 * <p>A condition number cannot decide that, since it depends on the scaling. So the judge makes an
 * experiment: once Newton's method has converged, with residuals in extended precision, it moves
 * the point a little and takes one more step with the same Jacobian. That step leads back only if
 * the Jacobian is invertible and nearly constant over the distance moved.
 */
final class RootJudge {
  /** How far the point is moved. Roots that are less than about ten times this apart are one. */
  private static final double PROBE = 1e-9;

  /** How much of the move may remain after each step back. */
  private static final double LARGEST_REMAINDER = 0.05;

  private static final int STEPS_BACK = 3;
  private static final double CONVERGED_UPDATE = 1e-3 * PROBE;
  private static final double WORST_CONDITION = 1e14;
  private static final double LAST_BIT = 2e-16;
  private static final int MOST_ITERATIONS = 10;

  /** Regularity in any scaling is regularity; these floors on the sizes are tried in turn. */
  private static final double[] FLOORS = {1, 1e-3, 1e-6};

  private final Workspace space;
  private final Kernel kernel;
  private final int update;
  private final int root;
  private final int norm;
  private @Nullable ComplexEvaluator evaluator;

  RootJudge(CompiledSystem system) {
    kernel = Kernel.scalar(system);
    space = new Workspace(system, kernel);
    update = system.values();
    root = kernel.allocate(space.unknowns);
    norm = kernel.allocate(1);
  }

  /**
   * The regular root to which Newton's method quickly converges from the point, if there is one.
   */
  @Nullable PathEnd regularRoot(ComplexVector point, ComplexVector parameters, int steps) {
    space.setParameters(0, parameters);
    kernel.write(space.point, 0, point);
    for (double floor : FLOORS) {
      double lastUpdate = converge(floor);
      if (Double.isNaN(lastUpdate)) {
        return null;
      }
      space.lu.estimateCondition(norm, space.weights);
      double condition = Math.max(1, space.root(norm, 0));
      double remainder = probe();
      if (condition <= WORST_CONDITION && !Double.isNaN(remainder)) {
        ComplexVector refined = kernel.read(space.point, 0, space.unknowns);
        double accuracy = LAST_BIT + lastUpdate * remainder;
        return new PathEnd(PathEnd.Status.REGULAR, refined, accuracy, condition, 1, steps);
      }
    }
    return null;
  }

  /** Whether a root within the radius of the point would explain the residual. */
  boolean isNearRoot(ComplexVector point, ComplexVector parameters, double radius) {
    if (evaluator == null) {
      evaluator = new ComplexEvaluator(space.system);
    }
    evaluator.setParameters(parameters);
    return evaluator.vanishesNear(point, radius);
  }

  /** Runs Newton's method; returns the norm of its last update, or NaN if it is not converging. */
  private double converge(double floor) {
    double previous = Double.POSITIVE_INFINITY;
    space.weigh(space.point, 0, floor);
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      space.linearize();
      space.factorJacobian(true);
      double length = step();
      if (length <= CONVERGED_UPDATE) {
        return length;
      }
      if (!(length < 0.4 * previous)) {
        break;
      }
      previous = length;
    }
    return Double.NaN;
  }

  private double step() {
    space.extended.evaluate(0);
    space.lu.solve(update);
    kernel.subtractMultiple(space.point, update, CompiledSystem.ONE, space.unknowns);
    space.measure(norm, update);
    return space.root(norm, 0);
  }

  /**
   * The share of a small move that Newton steps fail to undo, or NaN if they do not lead back. Near
   * an ill-conditioned root the first step overshoots along the weak direction, so a few may
   * follow.
   */
  private double probe() {
    kernel.copy(root, space.point, space.unknowns);
    for (int i = 0; i < space.unknowns; i++) {
      double move = PROBE * space.size(i, 0);
      kernel.set(
          space.point + i,
          0,
          kernel.re(root + i, 0) + move * space.lu.probeRe(i),
          kernel.im(root + i, 0) + move * space.lu.probeIm(i));
    }
    double remainder = Double.NaN;
    double allowed = LARGEST_REMAINDER;
    for (int back = 0; back < STEPS_BACK && Double.isNaN(remainder); back++) {
      step();
      kernel.copy(update, space.point, space.unknowns);
      kernel.subtractMultiple(update, root, CompiledSystem.ONE, space.unknowns);
      space.measure(norm, update);
      double share = space.root(norm, 0) / PROBE;
      remainder = share <= allowed ? share : Double.NaN;
      allowed *= LARGEST_REMAINDER;
    }
    kernel.copy(space.point, root, space.unknowns);
    return remainder;
  }
}
