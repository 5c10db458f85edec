package dev.rankdrop.report;

import dev.rankdrop.integrate.RunResult;
import dev.rankdrop.integrate.Statistics;
import dev.rankdrop.verdict.CriticalPoint;
import java.util.List;

/** The JSON report of {@code simulate}: how each run ended and what it met. */
public final class SimulateJson {
  private SimulateJson() {}

  public static void write(Json json, String model, List<RunResult> runs, List<String> warnings) {
    json.field("model", model).objects("runs", runs, SimulateJson::run).field("warnings", warnings);
  }

  private static void run(Json json, RunResult run) {
    json.field("component", run.component())
        .field("status", run.isDone() ? "done" : "stopped")
        .field("reason", run.stopReason())
        .field("t", run.last().time())
        .object(
            "values",
            values ->
                run.last().values().forEach((name, value) -> values.field(name.toString(), value)))
        .objects("critical", run.critical(), SimulateJson::critical)
        .objects(
            "crossings",
            run.crossings(),
            (item, crossing) ->
                item.field("t", crossing.time()).field("component", crossing.component()))
        .objects(
            "switches",
            run.switches(),
            (item, change) ->
                item.field("t", change.time()).field("conditions", change.conditions()))
        .field("unlistedEvents", run.unlistedEvents())
        .object("statistics", fields -> statistics(fields, run.statistics()))
        .field("warnings", run.warnings());
  }

  private static void critical(Json json, CriticalPoint point) {
    json.field("t", point.time())
        .field("kind", point.kind())
        .field("equations", point.equations())
        .field("reason", point.reason());
  }

  private static void statistics(Json json, Statistics statistics) {
    json.field("methods", statistics.methods())
        .field("steps", statistics.steps())
        .field("rejectedSteps", statistics.rejectedSteps())
        .field("pivotChanges", statistics.pivotChanges())
        .field("largestResidual", statistics.largestResidual());
  }
}
