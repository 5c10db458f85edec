package dev.rankdrop.cli;

import dev.rankdrop.analysis.Analysis;
import dev.rankdrop.analysis.AnalysisOptions;
import dev.rankdrop.analysis.AnalysisOptions.When;
import dev.rankdrop.analysis.Analyzer;
import dev.rankdrop.analysis.Component;
import dev.rankdrop.homotopy.format.InputException;
import dev.rankdrop.model.Model;
import dev.rankdrop.report.Words;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that begin with an analysis, and the component they keep to. */
final class AnalyzerOptions {
  private static final int MAX_LISTED_IDS = 12;

  @Option(
      names = "--component",
      paramLabel = "ID",
      order = 70,
      description = "Keep to one component, by the id that analyze gives it.")
  private @Nullable String id;

  @Option(
      names = "--rank-tol",
      paramLabel = "TOL",
      order = 71,
      description =
          "Count a Jacobian as degenerate if a relative change of this size makes it so, as "
              + "with measured parameters (default: 0, the exact rank).")
  private double rankTolerance;

  Analysis analyze(Subcommand command, Model model, When characteristics) {
    if (!(rankTolerance >= 0 && rankTolerance < 1)) {
      throw command.usageError("--rank-tol must be at least 0 and below 1, not " + rankTolerance);
    }
    try (ProgressBar bar = command.progress("analysing")) {
      return Analyzer.analyze(
          model,
          AnalysisOptions.defaults()
              .withSeed(command.seed())
              .withThreads(command.threads())
              .withMonitor(SystemOptions.monitor(bar))
              .withRankTolerance(rankTolerance)
              .withCharacteristics(characteristics));
    }
  }

  /** The component that {@code --component} names; empty without that option. */
  Optional<Component> component(Analysis analysis) {
    return Optional.ofNullable(id)
        .map(wanted -> analysis.component(wanted).orElseThrow(() -> noSuchComponent(analysis)));
  }

  private InputException noSuchComponent(Analysis analysis) {
    List<String> ids = analysis.components().stream().map(Component::id).toList();
    String choice =
        ids.isEmpty() ? "the model has none" : "it has " + Words.list(ids, MAX_LISTED_IDS);
    if (!analysis.factors().isEmpty()) {
      choice = "name one of each of its " + analysis.factors().size() + " subsystems, as in 1*2*1";
    }
    return new InputException(
        analysis.model().name() + " has no component '" + id + "'; " + choice);
  }
}
