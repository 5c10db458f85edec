package dev.rankdrop.taylor;

import dev.rankdrop.homotopy.eval.RealKernel;
import dev.rankdrop.homotopy.eval.Tape;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.rank.lu.LinearSolver;
import dev.rankdrop.rank.lu.SquarePattern;
import dev.rankdrop.regularize.Prolongation;
import dev.rankdrop.regularize.RegularSystem;
import java.util.ArrayList;
import java.util.List;

/**
 * The Taylor series of the solution through a consistent point, by the solution scheme of Nedialkov
 * and Pryce, "Solving differential-algebraic equations by Taylor series".
 *
 * <p>A consistent point settles the stages up to zero. Each later stage is linear in its new
 * coefficients, and its matrix is the system Jacobian, which is factored once. A point lists the
 * values of {@link Prolongation#coordinates()}. This is a workspace, so each thread needs its own.
 */
public final class SolutionSeries {
  /** The solves that estimate how rounding spreads; one alone may cancel by chance. */
  private static final int PROBES = 2;

  /** Where each variable's coordinates begin in a point, and then the point's length. */
  private final int[] offsets;

  private final int timeInput;
  private final TaylorKernel topBlock;
  private final RealKernel jacobian;
  private final LinearSolver solver;
  private final double[] inputs;
  private final double[] entries;
  private final double[] stage;
  private final double[][] probes;
  private int order;

  public SolutionSeries(RegularSystem system) {
    Prolongation prolongation = system.prolongation();
    offsets = new int[prolongation.size() + 1];
    for (int j = 0; j < prolongation.size(); j++) {
      offsets[j + 1] = offsets[j] + prolongation.d(j) + 1;
    }
    List<Symbol> symbols = new ArrayList<>(prolongation.coordinates());
    timeInput = symbols.size();
    symbols.add(prolongation.system().time());
    List<Expression> equations = prolongation.topBlock();
    SparseJacobian partials = SparseJacobian.of(equations, prolongation.leadingDerivatives());
    topBlock = new TaylorKernel(Tape.of(symbols, equations));
    jacobian = new RealKernel(Tape.of(symbols, partials.entries()));
    solver = LinearSolver.of(new SquarePattern(partials.rowStarts(), partials.columns()));
    inputs = new double[symbols.size()];
    entries = new double[partials.entries().size()];
    stage = new double[prolongation.size()];
    probes = new double[PROBES][stage.length];
    for (int p = 0; p < PROBES; p++) {
      for (int i = 0; i < stage.length; i++) {
        probes[p][i] = Math.cos((p + 1.0) * i * i + p);
      }
    }
  }

  /**
   * Expands the solution through a point, to this many orders past each leading derivative.
   *
   * @return false if the system Jacobian is singular or a coefficient is not finite
   */
  public boolean expand(double time, double[] point, int order) {
    this.order = order;
    topBlock.reserve(order);
    System.arraycopy(point, 0, inputs, 0, timeInput);
    inputs[timeInput] = time;
    for (int i = 0; i < inputs.length; i++) {
      topBlock.setInput(i, 0, inputs[i]);
    }
    if (order == 0) {
      return true;
    }
    jacobian.evaluate(inputs, entries);
    if (!solver.factor(entries)) {
      return false;
    }
    for (int k = 1; k <= order; k++) {
      topBlock.evaluate(k - 1);
      if (!solveStage(k)) {
        return false;
      }
    }
    return true;
  }

  /** The Taylor coefficient of a variable, for {@code k} up to its offset plus the order. */
  public double coefficient(int variable, int k) {
    int derivative = Math.min(k, offset(variable));
    return topBlock.input(offsets[variable] + derivative, k - derivative)
        / fallingFactorial(k, derivative);
  }

  /** The size of the terms that made up a coefficient, after {@link #measure}. */
  public double size(int variable, int k) {
    int derivative = Math.min(k, offset(variable));
    return topBlock.inputSize(offsets[variable] + derivative, k - derivative)
        / fallingFactorial(k, derivative);
  }

  /** Sums the series of every coordinate at a step from the time of the expansion. */
  public void evaluate(double step, double[] point) {
    for (int j = 0; j < stage.length; j++) {
      for (int derivative = 0; derivative <= offset(j); derivative++) {
        double sum = 0;
        for (int k = offset(j) + order; k >= derivative; k--) {
          sum = sum * step + coefficient(j, k) * fallingFactorial(k, derivative);
        }
        point[offsets[j] + derivative] = sum;
      }
    }
  }

  /**
   * Finds how rounding in the point spreads to the coefficients of the last expansion.
   *
   * @param scales the natural size of each coordinate, to which its value is taken to be accurate
   */
  public void measure(double[] scales) {
    measurePoint(scales);
    if (order == 0) {
      return;
    }
    topBlock.evaluate(order);
    // The highest derivatives are only as good as the top block makes them, and the rest inherit
    // it.
    spreadRounding(0);
    for (int k = 1; k <= order; k++) {
      topBlock.measure(k - 1);
      measureStage(k);
    }
    measurePoint(scales);
  }

  private void measurePoint(double[] scales) {
    for (int i = 0; i < inputs.length; i++) {
      topBlock.setInputSize(i, 0, Math.max(Math.abs(inputs[i]), i < timeInput ? scales[i] : 0));
    }
  }

  /** The product of {@code count} factors from {@code top} down. */
  public static double fallingFactorial(int top, int count) {
    double product = 1;
    for (int i = 0; i < count; i++) {
      product *= top - i;
    }
    return product;
  }

  private int offset(int variable) {
    return leading(variable) - offsets[variable];
  }

  private int leading(int variable) {
    return offsets[variable + 1] - 1;
  }

  /** With the new coefficients at zero, what is left of the top block is the right-hand side. */
  private boolean solveStage(int k) {
    topBlock.setInput(timeInput, k, k == 1 ? 1 : 0);
    for (int j = 0; j < stage.length; j++) {
      for (int i = offsets[j]; i < leading(j); i++) {
        topBlock.setInput(i, k, topBlock.input(i + 1, k - 1) / k);
      }
      topBlock.setInput(leading(j), k, 0);
    }
    topBlock.evaluate(k);
    for (int i = 0; i < stage.length; i++) {
      stage[i] = -topBlock.output(i, k);
    }
    solver.solve(stage);
    boolean finite = true;
    for (int j = 0; j < stage.length; j++) {
      topBlock.setInput(leading(j), k, stage[j]);
      finite &= Double.isFinite(stage[j]);
    }
    return finite;
  }

  private void measureStage(int k) {
    topBlock.setInputSize(timeInput, k, k == 1 ? 1 : 0);
    for (int j = 0; j < stage.length; j++) {
      for (int i = offsets[j]; i < leading(j); i++) {
        topBlock.setInputSize(i, k, topBlock.inputSize(i + 1, k - 1) / k);
      }
      topBlock.setInputSize(leading(j), k, Math.abs(topBlock.input(leading(j), k)));
    }
    spreadRounding(k);
  }

  /**
   * Raises the sizes of a stage's unknowns to their response to the terms of its equations. A few
   * solves with irregular weights estimate that, where the exact bound would need the inverse.
   */
  private void spreadRounding(int k) {
    topBlock.measure(k);
    for (double[] weights : probes) {
      for (int i = 0; i < stage.length; i++) {
        stage[i] = weights[i] * topBlock.outputSize(i, k);
      }
      solver.solve(stage);
      for (int j = 0; j < stage.length; j++) {
        topBlock.setInputSize(
            leading(j), k, Math.max(topBlock.inputSize(leading(j), k), Math.abs(stage[j])));
      }
    }
  }
}
