package dev.rankdrop.integrate;

import dev.rankdrop.analysis.Analysis;
import dev.rankdrop.analysis.start.Start;
import dev.rankdrop.format.ExpressionPrinter;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.model.Point;
import dev.rankdrop.model.Switches;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** One trajectory: a sequence of legs, joined at switches and at changes of the embedding. */
final class Run {
  /** So many switches in a row that leave no time on a branch are chatter. */
  private static final int MAX_BOUNCES = 30;

  /** A stay on a branch for less than this share of the span is no time. */
  private static final double INSTANT = 1e-13;

  /** A kept quantity that changes by more tolerances than this at a switch has jumped. */
  private static final double JUMP = 1e3;

  /** A start that is known to be singular is left unwatched for this share of the span. */
  private static final double LEAVING = 1e-3;

  private final Branches branches;
  private final Switches switches;
  private final SimulationOptions options;
  private final String firstComponent;
  private final double startTime;
  private final double endTime;
  private final Journal journal;
  private final Recorder recorder;
  private final BitSet branch;
  private Map<String, List<Expression>> others;
  private boolean asWritten;
  private Dynamics dynamics;
  private double[] point;
  private CriticalWatch critical;
  private int bounces;
  private double lastSwitch = Double.NEGATIVE_INFINITY;

  /**
   * Prepares a run.
   *
   * @param analysis that of the branch on which the run starts
   * @param dynamics those of the start's system
   */
  Run(
      Analysis analysis,
      Branches branches,
      BitSet branch,
      Start start,
      Dynamics dynamics,
      SimulationOptions options,
      Consumer<Point> sink) {
    this.branches = branches;
    this.branch = (BitSet) branch.clone();
    this.dynamics = dynamics;
    this.options = options;
    switches = branches.switches();
    firstComponent = start.component().id();
    others = Crossings.componentsBeside(start.component(), analysis);
    asWritten = Branches.isAsWritten(dynamics, analysis);
    point = dynamics.layout().pack(start.point());
    startTime = start.point().time();
    endTime = options.endTime().orElseGet(analysis.model()::stopTime);
    if (!(endTime >= startTime && Double.isFinite(endTime))) {
      throw new IllegalArgumentException(
          "a run that starts at " + startTime + " cannot end at " + endTime);
    }
    journal = new Journal(endTime - startTime);
    recorder =
        new Recorder(
            analysis.model().variables(), options, startTime, endTime, journal.tally(), sink);
    critical = watchFrom(startTime, start.regular() ? 0 : LEAVING * (endTime - startTime));
  }

  /** Integrates to the end or to a stop, and tells which share of the span is done. */
  RunResult complete(DoubleConsumer progress) {
    while (true) {
      int[] watched = switches.activeOn(branch).stream().toArray();
      Leg.Ending ending = runLeg(watched, progress);
      if (ending instanceof Leg.Repivoted repivoted) {
        journal.tally().pivotChanges(1);
        dynamics = new Dynamics(repivoted.system());
        point = dynamics.layout().pack(repivoted.point());
      } else if (ending instanceof Leg.Switched switched) {
        Optional<String> failure = changeBranch(switched, watched);
        if (failure.isPresent()) {
          return finish(switched.point(), failure);
        }
      } else if (ending instanceof Leg.Stopped stopped) {
        return finish(stopped.point(), Optional.of(stopped.reason()));
      } else if (ending instanceof Leg.Arrived arrived) {
        return finish(arrived.point(), Optional.empty());
      }
    }
  }

  private CriticalWatch watchFrom(double time, double delay) {
    double from = options.watchCriticalPoints() ? time + delay : Double.POSITIVE_INFINITY;
    return new CriticalWatch(dynamics.system(), time, from, endTime, journal);
  }

  private Leg.Ending runLeg(int[] watched, DoubleConsumer progress) {
    List<Expression> guards =
        Arrays.stream(watched).mapToObj(switches.guardsOn(branch)::get).toList();
    if (!guards.isEmpty()
        && !Set.copyOf(dynamics.layout().symbols()).containsAll(Graph.symbols(guards))) {
      return new Leg.Stopped(
          point, "a condition uses a derivative that the equations of its branch do not have");
    }
    int[] sides = Arrays.stream(watched).map(guard -> branch.get(guard) ? 1 : -1).toArray();
    double span = endTime - startTime;
    Leg.Setting setting = new Leg.Setting(dynamics, point, guards, sides, others, critical);
    return new Leg(setting, options, endTime, span, recorder, journal)
        .run(time -> progress.accept((time - startTime) / span));
  }

  /** Goes over to the next branch; if it cannot, says why. */
  private Optional<String> changeBranch(Leg.Switched switched, int[] watched) {
    List<Integer> flipped = switched.guards().stream().mapToObj(k -> watched[k]).toList();
    flipped.forEach(branch::flip);
    List<String> conditions =
        flipped.stream()
            .map(
                guard ->
                    ExpressionPrinter.condition(switches.guards().get(guard), branch.get(guard)))
            .toList();
    String named = String.join(" and ", conditions);
    double time = Layout.timeOf(switched.point());
    bounces =
        switched.clean() && time - lastSwitch > INSTANT * (endTime - startTime) ? 0 : bounces + 1;
    lastSwitch = time;
    if (bounces > MAX_BOUNCES + watched.length) {
      return Optional.of(
          "the switch at " + named + " chatters: each branch leads straight back to the other");
    }
    Point before = dynamics.layout().unpack(switched.point());
    Optional<Branches.Entry> entry = branches.enter(branch, before, asWritten, options.tolerance());
    if (entry.isEmpty()) {
      return Optional.of("no regular, consistent point was found on the branch " + named);
    }
    Restart restart = entry.get().restart();
    if (restart.jump() > JUMP * options.tolerance().relative()) {
      journal.warn(
          "a differentiated quantity jumps where "
              + named
              + " begins, which takes an impulse; the run goes on from the nearest consistent point");
    }
    journal.add(new RunResult.Switch(before.time(), conditions));
    others = entry.get().others();
    asWritten = entry.get().asWritten();
    dynamics = restart.dynamics();
    point = restart.point();
    critical = watchFrom(before.time(), 0);
    return Optional.empty();
  }

  private RunResult finish(double[] last, Optional<String> stopReason) {
    return journal.close(firstComponent, recorder.finish(dynamics, last), stopReason);
  }
}
