package dev.rankdrop.cli;

import dev.rankdrop.analysis.Component;
import dev.rankdrop.analysis.start.Start;
import dev.rankdrop.analysis.start.Starts;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.integrate.OutputGrid;
import dev.rankdrop.integrate.RunResult;
import dev.rankdrop.integrate.SimulationOptions;
import dev.rankdrop.integrate.Simulator;
import dev.rankdrop.model.Model;
import dev.rankdrop.model.Point;
import dev.rankdrop.report.SimulateCsv;
import dev.rankdrop.report.SimulateJson;
import dev.rankdrop.report.SimulateText;
import dev.rankdrop.report.html.Sketchbook;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code rankdrop simulate}: trajectories as CSV, with remarks and statistics on the side. */
@Command(
    name = "simulate",
    description = "Trajectories as CSV: from init and guess, else one on every regular component.",
    footer = "  rankdrop simulate examples/pendulum.dae --to 20 --step 0.01 -o swing.csv")
final class SimulateCommand extends Subcommand {
  /** Ends the runs once nobody reads them. */
  private static final class OutputClosed extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  @Mixin private ModelOptions input = new ModelOptions();
  @Mixin private AnalyzerOptions analyzer = new AnalyzerOptions();
  @Mixin private IntegrationOptions integration = new IntegrationOptions();
  @Mixin private ColumnOption columns = new ColumnOption();
  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private FigureOptions figures = new FigureOptions();

  private final List<RunResult> results = new ArrayList<>();
  private Sketchbook sketches = new Sketchbook(List.of());

  @Override
  ExitStatus run() throws IOException {
    figures.validate(this);
    Model model = input.read();
    SimulationOptions options = optionsFor(model);
    Simulator simulator = analyzer.withOptions(this, how -> Simulator.of(model, how));
    Optional<Component> only = analyzer.component(simulator.analysis());
    Starts starts = only.map(simulator::starts).orElseGet(simulator::starts);
    List<String> warnings = SimulateText.beforeRuns(simulator.analysis(), only, starts);
    warnings.forEach(this::warn);
    if (!starts.conflicts().isEmpty()) {
      return ExitStatus.BAD_INPUT;
    }
    List<Start> chosen = starts.preferred();
    List<Symbol> written =
        chosen.isEmpty() ? List.of() : columns.resolve(model, chosen, this::usageError);
    sketches = new Sketchbook(written);
    if (output.json()) {
      OutputGrid grid = figures.isRequested() ? options.grid() : OutputGrid.at();
      runAll(simulator, chosen, options.withGrid(grid), (id, point) -> {});
      output.print(out -> {}, json -> SimulateJson.write(json, model.name(), results, warnings));
    } else if (!chosen.isEmpty()) {

      output.write(out -> streamCsv(simulator, chosen, options, written, out));
    }
    figures.write(model, sketches, warnings, this::warn);
    return !results.isEmpty() && results.stream().allMatch(RunResult::isDone)
        ? ExitStatus.ANSWERED
        : ExitStatus.UNFINISHED;
  }

  private SimulationOptions optionsFor(Model model) {
    try {
      return integration.forModel(model);
    } catch (IllegalArgumentException senseless) {
      throw usageError(String.valueOf(senseless.getMessage()));
    }
  }

  private void streamCsv(
      Simulator simulator,
      List<Start> starts,
      SimulationOptions options,
      List<Symbol> written,
      PrintWriter out) {
    SimulateCsv csv = new SimulateCsv(out, simulator.analysis().model().time(), written);
    try {
      runAll(
          simulator,
          starts,
          options,
          (id, point) -> {
            csv.row(id, point);
            // This also flushes, so that a reader sees each row as it comes.
            if (out.checkError()) {
              throw new OutputClosed();
            }
          });
    } catch (OutputClosed reportedByTheFrame) {
      results.clear();
    }
  }

  private void runAll(
      Simulator simulator,
      List<Start> starts,
      SimulationOptions options,
      BiConsumer<String, Point> sink) {
    // Rows on standard output may go to the same terminal, where a bar would tear them.
    boolean rowsShow = !output.json() && output.file().isEmpty();
    for (Start start : starts) {
      String id = start.component().id();
      Consumer<Point> rows = point -> sink.accept(id, point);
      RunResult result;
      try (ProgressBar bar = rowsShow ? ProgressBar.hidden() : progress("component " + id)) {
        result = simulator.run(start, options, rows.andThen(sketches::add), bar::update);
      }
      results.add(result);
      sketches.finish(result);
      SimulateText.lines(simulator.analysis().model().time(), result).forEach(this::warn);
    }
  }
}
