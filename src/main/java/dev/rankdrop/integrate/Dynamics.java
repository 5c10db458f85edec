package dev.rankdrop.integrate;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.regularize.Prolongation;
import dev.rankdrop.regularize.RegularSystem;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A regular system made ready for numbers. Each part is built when it is first needed and then
 * kept, with its pivot orders and compiled code, so one thread may use it for many runs.
 */
final class Dynamics {
  /**
   * How much more readily an algebraic variable moves than a state when both are projected. The
   * states, which are the more accurate, give way only where the top block is so ill-conditioned
   * that their last digits would decide the algebraic variables.
   */
  private static final double ALGEBRAIC_FREEDOM = 1e4;

  /** The same for a highest derivative, which is inaccurate and large in a fast model. */
  private static final double RATE_FREEDOM = 1e9;

  /** An algebraic variable that moves by no more tolerances than this has not been spoilt. */
  private static final double PLAUSIBLE_CHANGE = 10;

  private final RegularSystem system;
  private final Prolongation prolongation;
  private final Layout layout;
  private final int largestOffset;
  private final Map<Integer, NewtonMatrices> newtonMatrices = new HashMap<>();
  private @Nullable TopBlock topBlock;
  private @Nullable Residuals collocated;
  private @Nullable StepProjection ontoConstraints;
  private @Nullable StepProjection ontoTopBlock;
  private @Nullable StepProjection ontoAll;

  Dynamics(RegularSystem system) {
    this.system = system;
    prolongation = system.prolongation();
    int[] orders = IntStream.range(0, prolongation.size()).map(prolongation::d).toArray();
    layout = Layout.of(prolongation.system().time(), prolongation.system().variables(), orders);
    largestOffset = IntStream.range(0, prolongation.size()).map(prolongation::c).max().orElse(0);
  }

  RegularSystem system() {
    return system;
  }

  Layout layout() {
    return layout;
  }

  /** How often the most differentiated equation is differentiated. */
  int largestOffset() {
    return largestOffset;
  }

  TopBlock topBlock() {
    if (topBlock == null) {
      topBlock = new TopBlock(layout, prolongation.topBlock());
    }
    return topBlock;
  }

  /**
   * What an implicit method solves: the top block with each differentiated equation taken one
   * derivative lower. That system has index two at most, on which Radau IIA keeps its order in the
   * states, and it is cheaper and less nonlinear than the top block.
   */
  Residuals collocated() {
    if (collocated == null) {
      List<Expression> rows =
          IntStream.range(0, prolongation.size())
              .mapToObj(i -> prolongation.derivative(i, Math.max(0, prolongation.c(i) - 1)))
              .toList();
      collocated = new Residuals(layout.symbols(), rows, layout.coordinates());
    }
    return collocated;
  }

  NewtonMatrices newtonMatrices(RadauTableau tableau) {
    return newtonMatrices.computeIfAbsent(
        tableau.stages(), stages -> new NewtonMatrices(layout, collocated(), tableau));
  }

  /** Moves the states onto the constraints. */
  StepProjection ontoConstraints() {
    if (ontoConstraints == null) {
      ontoConstraints =
          StepProjection.uniform(
              new Residuals(layout.symbols(), prolongation.constraints(), layout.states()));
    }
    return ontoConstraints;
  }

  /** Moves the highest derivatives onto the top block, which may be far off or singular. */
  StepProjection ontoTopBlock() {
    if (ontoTopBlock == null) {
      ontoTopBlock = StepProjection.uniform(topBlock().equations());
    }
    return ontoTopBlock;
  }

  /** Moves all coordinates onto the constraints and the top block together. */
  private StepProjection ontoAll() {
    if (ontoAll == null) {
      double[] freedom = new double[layout.time()];
      Arrays.fill(freedom, 1);
      for (int slot : layout.tops()) {
        freedom[slot] = RATE_FREEDOM;
      }
      for (int slot : layout.algebraic()) {
        freedom[slot] = ALGEBRAIC_FREEDOM;
      }
      Residuals all =
          new Residuals(layout.symbols(), prolongation.allEquations(), layout.coordinates());
      ontoAll = new StepProjection(all, freedom);
    }
    return ontoAll;
  }

  /** A consistent point next to an approximate one; at a singular point, the given one. */
  double[] settle(double[] point, Tolerance tolerance) {
    double[] settled = point.clone();
    if (settleInStages(settled, tolerance) && keepsAlgebraic(point, settled, tolerance)) {
      return settled;
    }
    settled = point.clone();
    return Double.isNaN(ontoAll().apply(settled, tolerance)) ? point : settled;
  }

  private boolean settleInStages(double[] point, Tolerance tolerance) {
    return (largestOffset == 0 || !Double.isNaN(ontoConstraints().apply(point, tolerance)))
        && topBlock().solve(point, tolerance);
  }

  private boolean keepsAlgebraic(double[] before, double[] after, Tolerance tolerance) {
    return Arrays.stream(layout.algebraic())
        .allMatch(
            slot ->
                Math.abs(after[slot] - before[slot])
                    <= PLAUSIBLE_CHANGE * tolerance.allowance(before[slot]));
  }

  /** The largest residual of a constraint, or of the top block, as a share of its terms. */
  double largestResidual(double[] point, Tolerance tolerance) {
    return Math.max(
        ontoConstraints().residuals().largestRelative(point, tolerance.floor()),
        topBlock().equations().largestRelative(point, tolerance.floor()));
  }

  /** How often the projection or the top block has had to choose other pivots. */
  long pivotChanges() {
    return (topBlock == null ? 0 : topBlock.pivotChanges())
        + (ontoConstraints == null ? 0 : ontoConstraints.pivotChanges());
  }
}
