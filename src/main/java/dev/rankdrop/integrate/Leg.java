package dev.rankdrop.integrate;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.model.Point;
import dev.rankdrop.regularize.RegularSystem;
import dev.rankdrop.verdict.CriticalPoint;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** The part of a run that one system of equations governs. */
final class Leg {
  /** Why a leg ended. */
  sealed interface Ending {}

  /** It reached the end of the run. */
  record Arrived(double[] point) implements Ending {}

  /** It cannot go on. */
  record Stopped(double[] point, String reason) implements Ending {}

  /**
   * It reached a switch.
   *
   * @param guards those that change their sign, by their position among the watched ones
   * @param clean whether the leg had really been inside its branch
   */
  record Switched(double[] point, BitSet guards, boolean clean) implements Ending {}

  /** It goes on under an embedding with better pivots. */
  record Repivoted(RegularSystem system, Point point) implements Ending {}

  /**
   * What a leg starts from.
   *
   * @param guards the guards of a piecewise model that matter on this branch
   * @param sides for each, the sign that it has on this branch
   * @param others by id, the equations of the other components
   */
  record Setting(
      Dynamics dynamics,
      double[] start,
      List<Expression> guards,
      int[] sides,
      Map<String, List<Expression>> others,
      CriticalWatch critical) {}

  /** How far a stalled leg looks ahead for a switch, as shares of the span. */
  private static final double[] LOOK_AHEAD = {1e-12, 1e-10, 1e-8};

  private final Dynamics dynamics;
  private final Tolerance tolerance;
  private final double endTime;
  private final double span;
  private final Journal journal;
  private final Stepper stepper;
  private final History history;
  private final SignWatch guards;
  private final Crossings crossings;
  private final PoleWatch poles;
  private final PivotWatch pivots;
  private final CriticalWatch critical;

  Leg(
      Setting setting,
      SimulationOptions options,
      double endTime,
      double span,
      Recorder recorder,
      Journal journal) {
    dynamics = setting.dynamics();
    tolerance = options.tolerance();
    this.endTime = endTime;
    this.span = span;
    this.journal = journal;
    double[] start = setting.start();
    Layout layout = dynamics.layout();
    stepper =
        new Stepper(dynamics, options.method(), tolerance, start, endTime, span, journal.tally());
    history = new History(dynamics, start, recorder);
    guards = new SignWatch(layout, setting.guards(), setting.sides(), start, tolerance, span);
    crossings = new Crossings(setting.others(), layout, start, tolerance, span);
    poles = new PoleWatch(dynamics, start, tolerance, span);
    pivots = new PivotWatch(dynamics, start);
    critical = setting.critical();
  }

  /** Integrates, writing the output on the way, and tells the time of each step. */
  Ending run(DoubleConsumer progress) {
    long knownPivotChanges = dynamics.pivotChanges();
    Ending ending = guards.violatedAt(stepper.point()).isEmpty() ? null : switchAtOnce();
    while (ending == null) {
      ending = Layout.timeOf(stepper.point()) < endTime ? advance().orElse(null) : arrive();
      progress.accept(Layout.timeOf(stepper.point()));
    }
    journal.tally().pivotChanges(dynamics.pivotChanges() - knownPivotChanges);
    return ending;
  }

  private Ending switchAtOnce() {
    return new Switched(stepper.point(), guards.violatedAt(stepper.point()), false);
  }

  private Optional<Ending> advance() {
    Step whole = stepper.advance();
    if (whole == null) {
      return Optional.of(stall());
    }
    SignWatch.Change change = guards.nextChange(whole, point -> dynamics.settle(point, tolerance));
    Step step = change == null ? whole : whole.until(change.time());
    if (step.endTime() > step.startTime()) {
      history.add(step);
      crossings.scan(step, journal);
      poles.scan(step, journal);
      Optional<CriticalPoint> serious = critical.afterStep(step.endTime(), this::coordinatesAt);
      if (serious.isPresent()) {
        return serious.map(this::stopAt);
      }
    }
    if (change != null) {
      double[] point = dynamics.settle(step.end(), tolerance);
      return Optional.of(
          close(new Switched(point, change.functions(), change.clean()), critical.finish()));
    }
    return step.endTime() < endTime && pivots.hasShrunk(step.end())
        ? repivot(step.end())
        : Optional.empty();
  }

  private double[] coordinatesAt(double time) {
    return Arrays.copyOf(dynamics.settle(history.at(time), tolerance), dynamics.layout().time());
  }

  private Optional<Ending> repivot(double[] point) {
    return dynamics
        .system()
        .repivot(dynamics.layout().unpack(dynamics.settle(point, tolerance)))
        .map(
            next ->
                close(
                    new Repivoted(next.system(), next.point()), critical.switchTo(next.system())));
  }

  private Ending arrive() {
    return close(new Arrived(stepper.point()), critical.finish());
  }

  /** Ends as intended, unless the last steps hold a serious critical point. */
  private Ending close(Ending intended, Optional<CriticalPoint> serious) {
    if (serious.isPresent()) {
      return stopAt(serious.get());
    }
    history.releaseUntil(endTime);
    return intended;
  }

  /** A branch may be undefined beyond its switch, as a square root is; no step then crosses it. */
  private Ending stall() {
    for (double share : LOOK_AHEAD) {
      double[] ahead = eulerStep(stepper.point(), share * span);
      BitSet beyond = guards.beyondAt(ahead);
      if (!beyond.isEmpty() && Layout.timeOf(ahead) <= endTime) {
        history.releaseUntil(endTime);
        return new Switched(ahead, beyond, false);
      }
    }
    return critical
        .stalled()
        .map(this::stopAt)
        .orElseGet(() -> new Stopped(history.releaseUntil(endTime), stepper.whyStalled()));
  }

  private double[] eulerStep(double[] point, double size) {
    double[] next = point.clone();
    for (int slot : dynamics.layout().states()) {
      next[slot] += size * point[slot + 1];
    }
    next[dynamics.layout().time()] += size;
    return next;
  }

  private Ending stopAt(CriticalPoint serious) {
    return new Stopped(history.releaseUntil(serious.time()), "a serious critical point");
  }
}
