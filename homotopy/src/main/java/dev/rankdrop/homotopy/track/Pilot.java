package dev.rankdrop.homotopy.track;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.common.PathEnd;
import dev.rankdrop.homotopy.common.PathEnd.Status;
import dev.rankdrop.homotopy.eval.CompiledSystem;
import dev.rankdrop.homotopy.track.Correction.State;
import org.jspecify.annotations.Nullable;

/** Steers the path in one lane: says where each step goes, and decides how the path ends. */
final class Pilot {
  private enum Phase {
    /** Steps in t, with as few Newton iterations as show convergence. */
    CRUISE,
    /** Steps in log t toward zero, watching for a pole or a standstill. */
    APPROACH,
    /** Steps along the circles of the Cauchy endgame. */
    CIRCLE
  }

  /** The floors on the sizes of coordinates: near the end, small ones must be resolved too. */
  private static final double CRUISE_FLOOR = 0.3;

  private static final double APPROACH_FLOOR = 1e-4;

  /** The longest step in t, as a share of t, that does not land; and the longest in log t. */
  private static final double LONGEST_CRUISE = 0.9;

  private static final double LONGEST_APPROACH = 6;

  /** The longest step that stands, as a multiple of the radius of convergence at its end. */
  private static final double LONGEST_IN_HINDSIGHT = 3;

  /** The radius of convergence, relative to t, at which an approaching path tries to land. */
  private static final double LANDING_RADIUS = 5;

  /** After a landing that failed, t must shrink by this factor before the next. */
  private static final double LANDING_BACKOFF = 1e-3;

  private static final double TOLERANCE = 1e-10;
  private static final double EXTENDED_TOLERANCE = 1e-13;

  /** The noise in a Newton update, as a multiple of the condition number. */
  private static final double NOISE_PER_CONDITION = 1e-14;

  /** Shares of the radius so small that precision, not curvature, must be the obstacle. */
  private static final double STRUGGLING_SHARE = 1e-3;

  private static final double HOPELESS_SHARE = 1e-6;

  private final Workspace space;
  private final Series series;
  private final Correction correction;
  private final RootJudge judge;
  private final int lane;
  private final PuiseuxSeries puiseux;
  private final Approach approach;
  private final StepSize stepSize = new StepSize();

  private Care care = Care.NORMAL;
  private ComplexVector parameters = ComplexVector.EMPTY;
  private Phase phase = Phase.CRUISE;
  private @Nullable PathEnd end;
  private int steps;
  private int phaseSteps;
  private boolean isExtended;
  private double condition;

  /** The time is modulus·exp(i·angle); the step under way leads to the next modulus and angle. */
  private double modulus;

  private double angle;
  private double nextModulus;
  private double nextAngle;

  /** Whether the step under way only corrects a given point and finds its series. */
  private boolean isBoarding;

  private double landingTime;
  private ComplexVector touchdown = ComplexVector.EMPTY;
  private double logStep;

  private CauchyEndgame cauchy;
  private CauchyEndgame.Move move = CauchyEndgame.Move.NONE;
  private double wayLeft;

  Pilot(Workspace space, Series series, Correction correction, RootJudge judge, int lane) {
    this.space = space;
    this.series = series;
    this.correction = correction;
    this.judge = judge;
    this.lane = lane;
    puiseux = new PuiseuxSeries(space, series, lane);
    approach = new Approach(space, series, puiseux, lane);
    cauchy = new CauchyEndgame(0, ComplexVector.EMPTY);
  }

  void begin(PathStart start, Care care) {
    this.care = care;
    parameters = start.parameters();
    space.setParameters(lane, parameters);
    end = null;
    steps = 0;
    isExtended = care == Care.UTMOST;
    correction.extendsJacobian = care != Care.NORMAL;
    landingTime = 1;
    approach.reset();
    enter(Phase.CRUISE);
    board(start.point(), 1);
  }

  /** How the path ended, or null while it is under way. */
  @Nullable PathEnd end() {
    return end;
  }

  boolean needsCondition() {
    return phase == Phase.APPROACH;
  }

  /** Updates the norm to the accepted point. */
  void weigh() {
    space.weigh(series.coefficient(0), lane, phase == Phase.CRUISE ? CRUISE_FLOOR : APPROACH_FLOOR);
  }

  /** Chooses the next step. */
  void aim() {
    logStep = 0;
    if (!isBoarding) {
      switch (phase) {
        case CRUISE -> aimCruise();
        case APPROACH -> aimApproach();
        case CIRCLE -> aimCircle();
      }
    }
    double re = nextAngle == 0 ? 1 : Math.cos(nextAngle);
    double im = nextAngle == 0 ? 0 : Math.sin(nextAngle);
    space.kernel.set(CompiledSystem.TIME, lane, nextModulus * re, nextModulus * im);
    correction.begin(
        isExtended ? EXTENDED_TOLERANCE : Math.max(TOLERANCE, NOISE_PER_CONDITION * condition),
        StepSize.SLACK * (isBoarding ? Care.NORMAL : care).contraction,
        isBoarding || isExtended || phase != Phase.CRUISE,
        isExtended);
  }

  /** Replaces the common prediction if this step is in logarithmic time. */
  void predict() {
    if (logStep > 0) {
      boolean turns = nextAngle != angle;
      puiseux.predict(turns ? 0 : logStep, turns ? -logStep : 0);
    }
  }

  /** Draws the consequences of the step. */
  void advance() {
    steps++;
    phaseSteps++;
    if (correction.state != State.CONVERGED) {
      retreat();
    } else if (nextModulus == 0) {
      land();
    } else {
      proceed();
    }
    if (end == null && phaseSteps > care.mostSteps) {
      giveUp();
    } else if (end == null && phase == Phase.APPROACH && approach.losesPatience(care, condition)) {
      extendOrGiveUp();
    }
  }

  /** Keeps the lane's series unless the step gave a new one; at t = 0 there is none to be had. */
  void settle() {
    if (phase == Phase.CRUISE && nextModulus > 0 && oversteps()) {
      correction.state = State.REJECTED;
    }
    boolean converged = correction.state == State.CONVERGED;
    if (converged && nextModulus == 0) {
      touchdown = space.kernel.read(space.point, lane, space.unknowns);
    }
    if (!converged || nextModulus == 0) {
      series.reject(lane);
    }
  }

  /**
   * Whether the step, seen from its end, has passed close to a singularity that was not foreseen.
   */
  private boolean oversteps() {
    return modulus - nextModulus > LONGEST_IN_HINDSIGHT * nextModulus * series.newRadius(lane);
  }

  private void aimCruise() {
    double u = stepSize.propose(series.radius(lane));
    boolean lands = u >= 1 && modulus <= landingTime;
    aimInTime(stepSize.take(lands ? 1 : Math.min(u, LONGEST_CRUISE)));
  }

  private void aimInTime(double u) {
    series.aim(lane, u);
    nextModulus = modulus * (1 - u);
  }

  private void aimApproach() {
    if (modulus <= landingTime && series.radius(lane) >= LANDING_RADIUS) {
      aimInTime(1);
    } else {
      logStep = stepSize.take(Math.min(stepSize.propose(puiseux.radius()), LONGEST_APPROACH));
      nextModulus = modulus * Math.exp(-logStep);
    }
  }

  private void aimCircle() {
    double proposal = stepSize.propose(puiseux.radius());
    logStep = stepSize.take(wayLeft / Math.max(1, Math.ceil(wayLeft / proposal)));
    boolean turns = move == CauchyEndgame.Move.AROUND;
    nextModulus = turns ? modulus : modulus * Math.exp(-logStep);
    nextAngle = turns ? angle + logStep : angle;
  }

  private void proceed() {
    if (!isBoarding) {
      stepSize.accepted(correction);
    }
    isBoarding = false;
    modulus = nextModulus;
    angle = nextAngle;
    if (phase == Phase.CRUISE) {
      if (modulus < care.approachTime) {
        enter(Phase.APPROACH);
        board(series.point(lane), modulus);
      }
    } else if (phase == Phase.APPROACH) {
      watchApproach();
    } else {
      followCircle();
    }
  }

  private void retreat() {
    boolean isLanding = nextModulus == 0;
    if (isLanding && series.radius(lane) >= LANDING_RADIUS) {
      // The path is smooth all the way, so it is the end that is singular.
      landingTime = modulus * LANDING_BACKOFF;
    } else if (isBoarding) {
      extendOrGiveUp();
    } else {
      stepSize.rejected();
      isExtended |= correction.state == State.STALLED && !isLanding;
      if (!(stepSize.share() > (isExtended ? HOPELESS_SHARE : STRUGGLING_SHARE))) {
        extendOrGiveUp();
      }
    }
  }

  private void extendOrGiveUp() {
    if (isExtended) {
      giveUp();
    }
    isExtended = true;
  }

  private void land() {
    end = judge.regularRoot(touchdown, parameters, steps);
    landingTime = modulus * LANDING_BACKOFF;
  }

  private void watchApproach() {
    puiseux.update();
    condition = series.condition(lane);
    switch (approach.observe(modulus, condition, isExtended && care != Care.UTMOST)) {
      case GO_ON -> {}
      case EXTEND -> isExtended = true;
      case STOP -> giveUp();
      case AT_REST -> {
        end = judge.regularRoot(series.point(lane), parameters, steps);
        if (end == null) {
          startCircles(series.point(lane));
        }
      }
    }
  }

  /** Ends a phase that cannot go on, with the best verdict that the evidence allows. */
  private void giveUp() {
    if (phase == Phase.CIRCLE) {
      concludeCircles(false);
    } else if (!approach.hasBegun()) {
      puiseux.update();
      Status status = approach.hasEscaped() ? Status.DIVERGED : Status.FAILED;
      end = PathEnd.rootless(status, series.point(lane), steps);
    } else if (approach.diverges()) {
      end = PathEnd.rootless(Status.DIVERGED, series.point(lane), steps);
    } else {
      startCircles(ComplexVector.EMPTY);
    }
  }

  private void startCircles(ComplexVector rest) {
    cauchy = new CauchyEndgame(space.unknowns, rest);
    isExtended = true;
    wayLeft = 0;
    enter(Phase.CIRCLE);
    board(approach.checkpoint(), approach.checkpointTime());
  }

  private void followCircle() {
    puiseux.update();
    wayLeft -= logStep;
    if (wayLeft > 0) {
      return;
    }
    move = cauchy.sample(series.point(lane));
    switch (move) {
      case AROUND -> wayLeft = CauchyEndgame.ARC;
      case INWARD -> wayLeft = CauchyEndgame.DESCENT;
      case NONE -> concludeCircles(true);
    }
  }

  private void concludeCircles(boolean mayDescend) {
    end = cauchy.conclude(judge, parameters, steps);
    if (end == null && mayDescend && cauchy.startOver()) {
      move = CauchyEndgame.Move.INWARD;
      wayLeft = CauchyEndgame.DESCENT;
    } else if (end == null) {
      end = PathEnd.rootless(Status.FAILED, series.point(lane), steps);
    }
  }

  private void enter(Phase next) {
    phase = next;
    phaseSteps = 0;
    condition = 1;
    stepSize.reset(care);
  }

  private void board(ComplexVector point, double time) {
    series.restart(lane, point);
    weigh();
    isBoarding = true;
    modulus = time;
    nextModulus = time;
    angle = 0;
    nextAngle = 0;
  }
}
