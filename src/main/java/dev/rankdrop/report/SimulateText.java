package dev.rankdrop.report;

import dev.rankdrop.analysis.Analysis;
import dev.rankdrop.analysis.Component;
import dev.rankdrop.analysis.start.Starts;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.integrate.RunResult;
import dev.rankdrop.integrate.Statistics;
import dev.rankdrop.verdict.CriticalPoint;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What {@code simulate} says about a run beside its trajectory. */
public final class SimulateText {
  private static final int MAX_LISTED = 6;
  private static final int TIME_DIGITS = 8;

  private final Symbol time;
  private final RunResult run;
  private final List<String> lines = new ArrayList<>();

  private SimulateText(Symbol time, RunResult run) {
    this.time = time;
    this.run = run;
  }

  /** What a user should know about the starts, or why there are none. */
  public static List<String> beforeRuns(
      Analysis analysis, Optional<Component> only, Starts starts) {
    List<String> remarks = new ArrayList<>(analysis.notes());
    remarks.removeAll(analysis.model().assumptions().notes()); // Shown when the model was read.
    remarks.addAll(starts.warnings());
    starts.conflicts().forEach(conflict -> remarks.add(conflict.describe()));
    if (!starts.conflicts().isEmpty()) {
      return remarks;
    }
    if (!starts.given() || starts.starts().isEmpty()) {
      only.map(List::of).orElse(analysis.components()).stream()
          .filter(component -> !component.isRegular())
          .limit(MAX_LISTED)
          .forEach(c -> remarks.add("component " + c.id() + " is not simulated: " + c.reason()));
    }
    if (starts.starts().isEmpty()) {
      remarks.add(
          analysis.factors().isEmpty() || starts.given() || only.isPresent()
              ? "nothing to simulate: no start was found on a regular component"
              : "the model has too many components to simulate each; give a start or --component");
    }
    return remarks;
  }

  /** The events of a run, how it ended and what it cost, one remark to a line. */
  public static List<String> lines(Symbol time, RunResult run) {
    SimulateText text = new SimulateText(time, run);
    text.crossings();
    text.switches();
    text.criticalPoints();
    run.warnings().forEach(text::add);
    text.ending();
    return text.lines;
  }

  private void crossings() {
    Map<String, List<String>> times = new LinkedHashMap<>();
    for (RunResult.Crossing crossing : run.crossings()) {
      times.computeIfAbsent(crossing.component(), id -> new ArrayList<>()).add(at(crossing.time()));
    }
    addGroups("crossed component ", times);
  }

  private void switches() {
    Map<String, List<String>> times = new LinkedHashMap<>();
    for (RunResult.Switch change : run.switches()) {
      String conditions = String.join(" and ", change.conditions());
      times.computeIfAbsent(conditions, key -> new ArrayList<>()).add(at(change.time()));
    }
    addGroups("switched to ", times);
  }

  private void addGroups(String verb, Map<String, List<String>> times) {
    times.entrySet().stream()
        .limit(MAX_LISTED)
        .forEach(
            group -> add(verb + group.getKey() + " at " + time + " = " + list(group.getValue())));
    addRest(times.size());
  }

  private void criticalPoints() {
    List<CriticalPoint> points = run.critical();
    for (int i = 0; i < points.size(); i++) {
      CriticalPoint point = points.get(i);
      if (i < MAX_LISTED || point.kind() == CriticalPoint.Kind.SERIOUS) {
        add(
            "%s critical point at %s = %s%s: %s"
                .formatted(
                    Json.spelling(point.kind()),
                    time,
                    at(point.time()),
                    point.equations().isEmpty() ? "" : " in " + list(point.equations()),
                    point.reason()));
      }
    }
    addRest(points.size());
    if (run.unlistedEvents() > 0) {
      add(Words.count(run.unlistedEvents(), "later event") + " not listed");
    }
  }

  private void addRest(int count) {
    if (count > MAX_LISTED) {
      add("there are " + count + " of these; --json lists them");
    }
  }

  private void ending() {
    String reached = time + " = " + at(run.last().time());
    run.stopReason().ifPresent(reason -> add("stopped at " + reached + ": " + reason));
    Statistics statistics = run.statistics();
    List<String> methods = statistics.methods().stream().map(Json::spelling).toList();
    add(
        "reached %s in %s (%s%s rejected), %s, largest residual %s"
            .formatted(
                reached,
                Words.count(statistics.steps(), "step"),
                methods.isEmpty() ? "" : String.join(", then ", methods) + "; ",
                statistics.rejectedSteps(),
                Words.count(statistics.pivotChanges(), "pivot change"),
                Words.number(statistics.largestResidual(), 2)));
  }

  private void add(String remark) {
    lines.add("component " + run.component() + ": " + remark);
  }

  private static String at(double time) {
    return Words.number(time, TIME_DIGITS);
  }

  private static String list(List<String> items) {
    return Words.list(items, MAX_LISTED);
  }
}
