package dev.rankdrop.integrate;

import dev.rankdrop.integrate.Integrator.Attempt;
import org.jspecify.annotations.Nullable;

/**
 * The step loop that all integrators share: try a step, judge its error, project it onto the
 * constraints, and size the next. It also decides which integrator steps.
 */
final class Stepper {
  /** A projection may move a point by this many tolerances; a longer move is no mere drift. */
  private static final double MAX_DRIFT = 1e3;

  /** However loose the tolerance, a move of this share of a value may reach another component. */
  private static final double MAX_MOVE = 0.05;

  /** By how much the noise of one projection may exceed that of those before it. */
  private static final double NOISE_MARGIN = 30;

  private final Dynamics dynamics;
  private final Method wanted;
  private final Tolerance tolerance;
  private final double span;
  private final Tally tally;
  private final StepSize stepSize;
  private Method method;
  private Integrator integrator;
  private double[] point;
  private boolean moved;
  private double noise;
  private double refusedMove = Double.POSITIVE_INFINITY;
  private double lastFreshStart = Double.NEGATIVE_INFINITY;

  /** Whether Radau IIA is only standing in for one step, to leave a singular start. */
  private boolean standingIn;

  /**
   * Prepares to step from a consistent point.
   *
   * @param span the length of the whole run, of which this may be a part
   */
  Stepper(
      Dynamics dynamics,
      Method wanted,
      Tolerance tolerance,
      double[] start,
      double endTime,
      double span,
      Tally tally) {
    this.dynamics = dynamics;
    this.wanted = wanted;
    this.tolerance = tolerance;
    this.span = span;
    this.tally = tally;
    point = start;
    stepSize = new StepSize(Layout.timeOf(start), endTime, span);
    method = firstChoice();
    integrator = create(method);
  }

  /** The end of the last step. */
  double[] point() {
    return point;
  }

  /** Takes one step; null if no step, however short, succeeds. */
  @Nullable Step advance() {
    while (true) {
      if (stepSize.hasCollapsed(Layout.timeOf(point)) && !fallBack()) {
        return null;
      }
      Step step = tryStep();
      if (step != null) {
        reconsiderMethod();
        return step;
      }
      tally.rejection();
    }
  }

  /** Why the last call took no step, for a user. */
  String whyStalled() {
    return "the step size collapsed: the solution may grow without bound or leave the domain of an"
        + " equation here"
        + (method == Method.RADAU ? "" : ", or the model may be too stiff for this method");
  }

  private @Nullable Step tryStep() {
    double time = Layout.timeOf(point);
    double target = stepSize.target(time);
    Attempt attempt = integrator.attempt(point, target);
    if (attempt == null || Double.isNaN(attempt.error())) {
      stepSize.afterFailure(target - time);
      return null;
    }
    Step step = attempt.step();
    if (attempt.error() > 1) {
      stepSize.afterRejection(step.endTime() - time, attempt.error(), integrator.estimateOrder());
      return null;
    }
    if (!(step.endTime() > time) || !project(step.end())) {
      stepSize.afterFailure(step.endTime() - time);
      return null;
    }
    integrator.accept();
    stepSize.afterAcceptance(attempt, integrator.estimateOrder());
    tally.step(method);
    point = step.end();
    moved = true;
    return step;
  }

  private boolean project(double[] end) {
    // Collocation has already imposed the constraints that are one derivative below the top block.
    if (dynamics.largestOffset() <= (method == Method.RADAU ? 1 : 0)) {
      return true;
    }
    StepProjection projection = dynamics.ontoConstraints();
    double distance = projection.apply(end, tolerance);
    if (!isDrift(distance)) {
      return false;
    }
    tally.residual(projection.residuals().largestRelative(end, tolerance.floor()));
    return true;
  }

  /**
   * A move that a shorter step has not shortened is no error of the step: near a singular point the
   * constraints magnify rounding errors. Moves of that size are then allowed.
   */
  private boolean isDrift(double distance) {
    double allowed = Math.max(MAX_DRIFT * tolerance.relative(), NOISE_MARGIN * noise);
    boolean drift = distance <= MAX_MOVE && (distance <= allowed || distance > refusedMove / 2);
    if (drift) {
      noise = distance > MAX_DRIFT * tolerance.relative() ? Math.max(noise, distance) : noise / 2;
    }
    refusedMove = drift ? Double.POSITIVE_INFINITY : distance;
    return drift;
  }

  /**
   * The last resorts: Radau IIA, which asks the least of a system, where that is allowed; and for
   * Radau IIA itself, a fresh start from an exactly consistent point.
   */
  private boolean fallBack() {
    if (method != Method.RADAU) {
      standingIn = !moved;
      if (moved && wanted != Method.AUTO) {
        return false;
      }
    } else if (stepSize.hasAdvancedSince(lastFreshStart, Layout.timeOf(point))) {
      lastFreshStart = Layout.timeOf(point);
      point = dynamics.settle(point, tolerance);
    } else {
      return false;
    }
    changeTo(Method.RADAU);
    return true;
  }

  private void reconsiderMethod() {
    if (standingIn) {
      standingIn = false;
      changeTo(firstChoice());
    } else if (wanted == Method.AUTO
        && integrator instanceof RungeKutta explicit
        && explicit.findsStiffness()) {
      changeTo(Method.RADAU);
    }
  }

  private Method firstChoice() {
    return wanted == Method.AUTO ? Method.RK : wanted;
  }

  private void changeTo(Method next) {
    method = next;
    integrator = create(next);
    stepSize.reset();
  }

  private Integrator create(Method chosen) {
    return switch (chosen) {
      case AUTO, RK -> new RungeKutta(dynamics, tolerance, span);
      case RADAU -> new Radau(dynamics, tolerance, span, Radau.stagesFor(tolerance));
      case TAYLOR -> new TaylorSeries(dynamics, tolerance, TaylorSeries.orderFor(tolerance));
    };
  }
}
