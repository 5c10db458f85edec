package dev.rankdrop.integrate;

import java.util.Arrays;
import java.util.Objects;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.sampling.ODEStateInterpolator;
import org.jspecify.annotations.Nullable;

/**
 * The explicit method of Dormand and Prince of order 8, from Hipparchus, on the ordinary
 * differential equation that the top block defines.
 *
 * <p>An algebraic variable is integrated too, as its mean over the span. That puts it under error
 * control, so that a jump to another root is a rejected step, and gives it dense output.
 */
final class RungeKutta implements Integrator {
  private static final int ORDER = 8;
  private static final double MAX_GROWTH = 6;

  /** The method runs at its full order, so this share keeps the global error near the tolerance. */
  private static final double CAUTION = 0.05;

  /** Step size times eigenvalue past which a mode is no longer resolved, only kept stable. */
  private static final double STIFFNESS_BOUNDARY = 3;

  /** So many signs of stiffness, with no calm stretch between them, settle the question. */
  private static final int STIFF_STEPS = 15;

  private static final int CALM_STEPS = 6;

  private final Layout layout;
  private final TopBlock topBlock;
  private final Tolerance tolerance;
  private final double span;
  private final SingleStep method;
  private final Rates rates = new Rates();
  private int stiffSteps;
  private int calmSteps;

  RungeKutta(Dynamics dynamics, Tolerance tolerance, double span) {
    layout = dynamics.layout();
    topBlock = dynamics.topBlock();
    this.tolerance = tolerance;
    this.span = span;
    method = new SingleStep(tolerance);
  }

  @Override
  public @Nullable Attempt attempt(double[] from, double endTime) {
    double size = endTime - Layout.timeOf(from);
    rates.begin(from, size);
    method.setInitialStepSize(size);
    // Hipparchus counts time from the start of the step, where it can resolve any step size.
    method.integrate(rates, new ODEState(0, stateOf(from)), size);
    if (rates.failed) {
      noteStiffness(true);
      return null;
    }
    double[] end = rates.end;
    end[layout.time()] = endTime;
    ODEStateInterpolator dense = Objects.requireNonNull(method.dense);
    Step.Interpolant interpolant = (at, point) -> unpack(dense.getInterpolatedState(at), point);
    return new Attempt(new Step(Layout.timeOf(from), end, interpolant), method.error, MAX_GROWTH);
  }

  @Override
  public void accept() {
    noteStiffness(rates.stiffness > STIFFNESS_BOUNDARY);
  }

  @Override
  public int estimateOrder() {
    return ORDER;
  }

  /** Whether stability or the top block, and not accuracy, has been limiting the steps. */
  boolean findsStiffness() {
    return stiffSteps >= STIFF_STEPS;
  }

  private void noteStiffness(boolean stiff) {
    calmSteps = stiff ? 0 : calmSteps + 1;
    stiffSteps = calmSteps >= CALM_STEPS ? 0 : stiffSteps + (stiff ? 1 : 0);
  }

  private double[] stateOf(double[] point) {
    int[] states = layout.states();
    double[] state = new double[rates.getDimension()];
    Arrays.setAll(
        state, k -> point[k < states.length ? states[k] : layout.algebraic()[k - states.length]]);
    return state;
  }

  private void unpack(ODEStateAndDerivative interpolated, double[] point) {
    double[] state = interpolated.getPrimaryState();
    double[] rate = interpolated.getPrimaryDerivative();
    int[] states = layout.states();
    for (int k = 0; k < states.length; k++) {
      point[states[k]] = state[k];
      point[states[k] + 1] = rate[k];
    }
    for (int k = 0; k < layout.algebraic().length; k++) {
      point[layout.algebraic()[k]] = rate[states.length + k] * span;
    }
  }

  /** The right-hand side during one step. */
  private final class Rates implements OrdinaryDifferentialEquation {
    private double[] from = {};
    private double[] stage = {};
    private double[] end = {};
    private double size;
    private double elapsed;
    private double stiffness;
    private boolean failed;

    void begin(double[] start, double stepSize) {
      from = start;
      stage = start.clone();
      end = start;
      size = stepSize;
      elapsed = 0;
      failed = false;
    }

    @Override
    public int getDimension() {
      return layout.states().length + layout.algebraic().length;
    }

    @Override
    public double[] computeDerivatives(double time, double[] state) {
      double[] rate = new double[state.length];
      failed = failed || !solveStage(time, state);
      if (failed) {
        return rate;
      }
      int[] states = layout.states();
      for (int k = 0; k < states.length; k++) {
        rate[k] = stage[states[k] + 1];
      }
      for (int k = 0; k < layout.algebraic().length; k++) {
        rate[states.length + k] = stage[layout.algebraic()[k]] / span;
      }
      if (time == size) {
        stiffness = size * dominantEigenvalue(end, stage);
        end = stage.clone();
      }
      return rate;
    }

    private boolean solveStage(double time, double[] state) {
      double stretch = elapsed > 0 ? time / elapsed : 1;
      for (int slot : layout.tops()) {
        stage[slot] = from[slot] + stretch * (stage[slot] - from[slot]);
      }
      for (int k = 0; k < layout.states().length; k++) {
        stage[layout.states()[k]] = state[k];
      }
      stage[layout.time()] = Layout.timeOf(from) + time;
      elapsed = time;
      return topBlock.solve(stage, tolerance);
    }

    /** Estimated from the last two stages, which share their time (Hairer and Wanner, IV.2). */
    private double dominantEigenvalue(double[] one, double[] other) {
      double stateGap = 0;
      double rateGap = 0;
      for (int slot : layout.states()) {
        double scale = Math.abs(one[slot]) + tolerance.floor();
        stateGap = Math.max(stateGap, Math.abs(one[slot] - other[slot]) / scale);
        rateGap = Math.max(rateGap, Math.abs(one[slot + 1] - other[slot + 1]) / scale);
      }
      return stateGap > 0 ? rateGap / stateGap : 0;
    }
  }

  /** Takes the step that it is given, and reports the error instead of acting on it. */
  private static final class SingleStep extends DormandPrince853Integrator {
    private double error;
    private @Nullable ODEStateInterpolator dense;

    SingleStep(Tolerance tolerance) {
      super(0, Double.MAX_VALUE, CAUTION * tolerance.absolute(), CAUTION * tolerance.relative());
      addStepHandler(interpolator -> dense = interpolator);
    }

    @Override
    protected double estimateError(double[][] rates, double[] from, double[] to, double size) {
      error = super.estimateError(rates, from, to, size);
      return 0;
    }
  }
}
