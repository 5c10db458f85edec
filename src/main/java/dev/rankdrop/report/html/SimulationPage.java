package dev.rankdrop.report.html;

import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.integrate.RunResult;
import dev.rankdrop.integrate.Trajectory;
import dev.rankdrop.model.Model;
import dev.rankdrop.report.Json;
import dev.rankdrop.report.SimulateText;
import dev.rankdrop.report.Words;
import dev.rankdrop.verdict.CriticalPoint;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A simulation as a page: a chart of each run that zooms, with what the run met. */
public final class SimulationPage {
  private SimulationPage() {}

  /** Writes the page, with the warnings that were given before the runs. */
  public static void write(PrintWriter out, Model model, Sketchbook book, List<String> warnings) {
    List<RunResult> runs = book.trajectories().stream().map(Trajectory::result).toList();
    var page = new Page("simulate", model.name(), verdict(model.time(), runs));
    warnings.forEach(warning -> page.add(Page.caveat(warning)));
    book.omissions().forEach(omission -> page.add(Page.note(omission)));
    for (RunResult run : runs) {
      Element remarks = Element.of("ul").styled("note");
      SimulateText.lines(model.time(), run).forEach(line -> remarks.add(Element.of("li", line)));
      page.section("Component " + run.component()).add(Element.of("div").styled("chart"), remarks);
    }
    if (!runs.isEmpty()) {
      page.add(Page.note("Drag to zoom, double-click to return, click a name to hide its line."));
    }
    EquationTable.addTo(page, model, criticalEquations(runs));
    page.withUplot().script("simulate.js", json -> data(json, model.time(), book)).write(out);
  }

  private static String verdict(Symbol time, List<RunResult> runs) {
    if (runs.isEmpty()) {
      return "There is no start to simulate from.";
    }
    List<RunResult> stopped = runs.stream().filter(run -> !run.isDone()).toList();
    if (stopped.isEmpty()) {
      long critical = runs.stream().mapToLong(run -> run.critical().size()).sum();
      return "%s reached %s = %s%s."
          .formatted(
              runs.size() == 1 ? "The run" : "All " + runs.size() + " runs",
              time,
              Words.number(runs.get(0).last().time()),
              critical == 0 ? "" : ", passing " + Words.count(critical, "critical point"));
    }
    RunResult first = stopped.get(0);
    return "%s stopped at %s = %s: %s."
        .formatted(
            runs.size() == 1
                ? "The run"
                : "%s of %s runs ended early. That on component %s"
                    .formatted(stopped.size(), runs.size(), first.component()),
            time,
            Words.number(first.last().time()),
            first.stopReason().orElseThrow());
  }

  private static Map<String, String> criticalEquations(List<RunResult> runs) {
    Map<String, String> remarks = new HashMap<>();
    for (RunResult run : runs) {
      for (CriticalPoint point : run.critical()) {
        point.equations().forEach(label -> remarks.put(label, "dependent at a critical point"));
      }
    }
    return remarks;
  }

  private static void data(Json json, Symbol time, Sketchbook book) {
    json.field("time", time.toString())
        .field("names", book.columns().stream().map(Symbol::toString).toList())
        .field("colours", Sketchbook.COLOURS)
        .objects(
            "runs",
            book.trajectories(),
            (run, trajectory) ->
                run.field("times", trajectory.times())
                    .field("values", book.columns().stream().map(trajectory::values).toList())
                    .objects("critical", trajectory.result().critical(), SimulationPage::mark));
  }

  private static void mark(Json json, CriticalPoint point) {
    json.field("time", point.time())
        .field("label", Json.spelling(point.kind()))
        .field("colour", Tone.of(point).colour());
  }
}
