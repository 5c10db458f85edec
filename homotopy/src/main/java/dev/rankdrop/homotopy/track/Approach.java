package dev.rankdrop.homotopy.track;

import dev.rankdrop.homotopy.common.ComplexVector;

/**
 * Gathers the evidence on a path that nears t = 0 without landing: whether it has a pole, whether
 * it has come to rest, and whether the precision still suffices.
 *
 * <p>A path is never given up because it looks singular or large at some fixed time. It is followed
 * until it has become so ill-conditioned that double precision could not compute a root at its end.
 */
final class Approach {
  /** What the evidence so far calls for. */
  enum Advice {
    GO_ON,
    /** Go on, with residuals in extended precision. */
    EXTEND,
    /** The path has a finite end, and is too near it to pass any other root. */
    AT_REST,
    /** The path cannot be followed further. */
    STOP
  }

  private static final double LEAST_TIME = 1e-200;

  /** Condition numbers at which residuals need more digits, and at which the LU has too few. */
  private static final double HARD_CONDITION = 1e7;

  private static final double HOPELESS_CONDITION = 1e13;

  /** The condition number, or else the size, up to which a steady pole is followed. */
  private static final double POLE_CONDITION = 1e12;

  /** A pole that lasts to here counts even if it wavers later, as rounded coefficients make it. */
  private static final double LATE_CONDITION = 1e9;

  private static final double INFINITE_SIZE = 1e20;

  /** The relative speeds at which a path is near its end, and at which it has come to rest. */
  private static final double SLOW_MOTION = 1e-4;

  private static final double NO_MOTION = 1e-8;

  /** A slow path may yet leave, by a term ε/t; this is the ε that rounding errors would explain. */
  private static final double NO_DEPARTURE = 1e-15;

  /** A path that seems not to move at all is watched down to the settled time. */
  private static final double INVISIBLE_MOTION = 1e-14;

  private static final double SETTLED_TIME = 1e-40;

  /** How steady the exponent of a pole must be: in general, and for a large one that is stuck. */
  private static final double STEADY_DRIFT = 0.02;

  private static final double LAST_RESORT_DRIFT = 0.3;
  private static final double LARGE_SIZE = 100;

  /** Far from t = 0 an exponent still drifts, but much less than at a pole that is close by. */
  private static final double EARLY_DRIFT = 10;

  /** An exponent can be steady for a moment by chance; it must last while t shrinks this much. */
  private static final double LASTING_RATIO = 8;

  /** How many steps of full reach halving t may take, with a pole in sight and without. */
  private static final double POLE_PATIENCE = 4;

  private static final double PATIENCE = 40;

  /** Below this condition number a slow path is rounding a bend, not running out of digits. */
  private static final double TAXING_CONDITION = 1e3;

  private final Workspace space;
  private final Series series;
  private final PuiseuxSeries puiseux;
  private final int lane;

  /** The slots of the innermost point that was still easy, where an endgame can begin. */
  private final int checkpoint;

  private double checkpointTime;
  private double checkpointMotion;
  private double lastMotion;

  /** The time that counts as progress, and what has been seen since the last such time. */
  private double milestone;

  private int stepsSinceMilestone;
  private boolean sawPole;

  private boolean sawLatePole;

  /** The time from which the exponent has been steady without a break, or zero. */
  private double poleSince;

  private boolean poleHasLasted;

  Approach(Workspace space, Series series, PuiseuxSeries puiseux, int lane) {
    this.space = space;
    this.series = series;
    this.puiseux = puiseux;
    this.lane = lane;
    checkpoint = space.kernel.allocate(space.unknowns);
  }

  void reset() {
    checkpointTime = 0;
    lastMotion = 0;
    sawLatePole = false;
    poleSince = 0;
    poleHasLasted = false;
    milestone = 1;
    stepsSinceMilestone = 0;
    sawPole = false;
  }

  /**
   * Looks at a newly accepted point, whose Puiseux series is up to date.
   *
   * @param hasStruggled whether the path has needed extended precision
   */
  Advice observe(double time, double condition, boolean hasStruggled) {
    if (time < milestone) {
      milestone = time / 2;
      stepsSinceMilestone = 0;
      sawPole = false;
    }
    boolean hasPole = puiseux.hasPole(1, STEADY_DRIFT);
    poleSince = hasPole ? Math.max(poleSince, time) : 0;
    poleHasLasted |= poleSince >= LASTING_RATIO * time;
    sawPole |= hasPole;
    sawLatePole |= hasPole && condition > LATE_CONDITION;
    boolean isEasy = condition < HARD_CONDITION && puiseux.motion() > SLOW_MOTION;
    // A path that gathers speed still has branch points ahead, which no circle may enclose.
    boolean speedsUp = condition < HARD_CONDITION && puiseux.motion() > checkpointMotion;
    if (!hasBegun() || speedsUp || (isEasy && !hasStruggled)) {
      space.kernel.copyLane(checkpoint, series.coefficient(0), space.unknowns, lane);
      checkpointTime = time;
      checkpointMotion = Math.max(puiseux.motion(), NO_MOTION);
    }
    if (comesToRest(time)) {
      return Advice.AT_REST;
    }
    boolean canGoOn =
        condition < (hasPole ? POLE_CONDITION : HOPELESS_CONDITION)
            && puiseux.poleSize() < INFINITE_SIZE
            && time > LEAST_TIME;
    return !canGoOn ? Advice.STOP : isEasy || hasPole ? Advice.GO_ON : Advice.EXTEND;
  }

  private boolean comesToRest(double time) {
    double motion = puiseux.motion();
    boolean slowsDown = motion <= lastMotion && (motion > INVISIBLE_MOTION || time < SETTLED_TIME);
    lastMotion = motion;
    return slowsDown && motion < NO_MOTION && motion * time < NO_DEPARTURE;
  }

  /** Counts a step, and says when too many have passed without progress; then counts anew. */
  boolean losesPatience(Care care, double condition) {
    boolean isSpent = sawPole && poleHasLasted && condition > TAXING_CONDITION;
    if (++stepsSinceMilestone * care.reach < (isSpent ? POLE_PATIENCE : PATIENCE)) {
      return false;
    }
    stepsSinceMilestone = 0;
    return true;
  }

  boolean hasBegun() {
    return checkpointTime > 0;
  }

  /** Whether the last points say that the path goes to infinity. */
  boolean diverges() {
    return sawPole || sawLatePole || puiseux.hasPole(LARGE_SIZE, LAST_RESORT_DRIFT);
  }

  /** Whether a pole at t = 0 is so steep that the path overflows before the approach begins. */
  boolean hasEscaped() {
    return puiseux.hasPole(INFINITE_SIZE, EARLY_DRIFT);
  }

  ComplexVector checkpoint() {
    return space.kernel.read(checkpoint, lane, space.unknowns);
  }

  double checkpointTime() {
    return checkpointTime;
  }
}
