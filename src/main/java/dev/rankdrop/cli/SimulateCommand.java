package dev.rankdrop.cli;

import dev.rankdrop.analysis.AnalysisOptions;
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
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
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
  @Mixin private ComponentOption component = new ComponentOption();
  @Mixin private IntegrationOptions integration = new IntegrationOptions();
  @Mixin private ColumnOption columns = new ColumnOption();
  @Mixin private OutputOptions output = new OutputOptions();

  private final List<RunResult> results = new ArrayList<>();

  @Override
  ExitStatus run() throws IOException {
    Model model = input.read();
    SimulationOptions options = optionsFor(model);
    Simulator simulator =
        Simulator.of(model, AnalysisOptions.defaults().withSeed(seed()).withThreads(threads()));
    Optional<Component> only = component.in(simulator.analysis());
    Starts starts = only.map(simulator::starts).orElseGet(simulator::starts);
    List<String> warnings = SimulateText.beforeRuns(simulator.analysis(), only, starts);
    warnings.forEach(this::warn);
    if (!starts.conflicts().isEmpty()) {
      return ExitStatus.BAD_INPUT;
    }
    List<Start> chosen = starts.preferred();
    if (output.json()) {
      runAll(simulator, chosen, options.withGrid(OutputGrid.at()), (id, point) -> {});
      output.print(out -> {}, json -> SimulateJson.write(json, model.name(), results, warnings));
    } else if (!chosen.isEmpty()) {
      List<Symbol> written = columns.resolve(model, chosen, this::usageError);
      output.write(out -> streamCsv(simulator, chosen, options, written, out));
    }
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
      RunResult result;
      try (ProgressBar bar = rowsShow ? ProgressBar.hidden() : progress("component " + id)) {
        result = simulator.run(start, options, point -> sink.accept(id, point), bar::update);
      }
      results.add(result);
      SimulateText.lines(simulator.analysis().model().time(), result).forEach(this::warn);
    }
  }
}
