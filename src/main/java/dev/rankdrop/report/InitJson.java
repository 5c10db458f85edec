package dev.rankdrop.report;

import dev.rankdrop.analysis.Analysis;
import dev.rankdrop.analysis.start.Conflict;
import dev.rankdrop.analysis.start.Start;

/** The JSON report of {@code init}. */
public final class InitJson {
  private InitJson() {}

  /** Writes the report's fields. */
  public static void write(Json json, InitReport report) {
    Analysis analysis = report.analysis();
    json.field("model", analysis.model().name())
        .object("parameters", values -> AnalysisJson.parameters(values, analysis.model()))
        .field("seed", analysis.seed())
        .object("search", fields -> AnalysisJson.search(fields, analysis.coverage()))
        .objects(
            "starts", report.starts().starts(), (fields, start) -> start(fields, report, start))
        .objects("conflicts", report.starts().conflicts(), InitJson::conflict)
        .field("warnings", report.starts().warnings());
  }

  private static void start(Json json, InitReport report, Start start) {
    json.field("component", start.component().id())
        .field("dof", start.component().dof())
        .field("regular", start.regular())
        .field("distance", start.distance())
        .field("chosen", AnalysisWords.names(start.chosen()))
        .object(
            "point",
            values -> AnalysisJson.point(values, report.analysis().model(), report.shown(start)));
  }

  private static void conflict(Json json, Conflict conflict) {
    json.field("component", conflict.component())
        .field("values", conflict.values())
        .field("remedy", conflict.remedy().orElse(null));
  }
}
