package dev.rankdrop.cli;

import dev.rankdrop.analysis.Analysis;
import dev.rankdrop.analysis.AnalysisOptions;
import dev.rankdrop.analysis.AnalysisOptions.When;
import dev.rankdrop.analysis.Analyzer;
import dev.rankdrop.analysis.Component;
import dev.rankdrop.model.Model;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that begin with an analysis, and the component they keep to. */
final class AnalyzerOptions {
  @Mixin private ComponentOption component = new ComponentOption();

  @Option(
      names = "--rank-tol",
      paramLabel = "TOL",
      order = 71,
      description =
          "Count a Jacobian as degenerate if a relative change of this size makes it so, as "
              + "with measured parameters (default: 0, the exact rank).")
  private double rankTolerance;

  @Option(
      names = "--search-time",
      paramLabel = "SECONDS",
      order = 72,
      description =
          "How long the homotopies of one subsystem may take before the search goes on locally (default: "
              + AnalysisOptions.DEFAULT_SEARCH_SECONDS
              + ").")
  private int searchSeconds = AnalysisOptions.DEFAULT_SEARCH_SECONDS;

  Analysis analyze(Subcommand command, Model model, When characteristics) {
    return withOptions(
        command, options -> Analyzer.analyze(model, options.withCharacteristics(characteristics)));
  }

  /** Does work that analyses a model, under a progress bar. */
  <T> T withOptions(Subcommand command, Function<AnalysisOptions, T> work) {
    if (!(rankTolerance >= 0 && rankTolerance < 1)) {
      throw command.usageError("--rank-tol must be at least 0 and below 1, not " + rankTolerance);
    }
    if (searchSeconds < 1) {
      throw command.usageError("--search-time must be at least 1, not " + searchSeconds);
    }
    try (ProgressBar bar = command.progress("analysing")) {
      return work.apply(
          AnalysisOptions.defaults()
              .withSeed(command.seed())
              .withThreads(command.threads())
              .withMonitor(SystemOptions.monitor(bar))
              .withRankTolerance(rankTolerance)
              .withSearchTime(Duration.ofSeconds(searchSeconds)));
    }
  }

  /** The component that {@code --component} names; empty without that option. */
  Optional<Component> component(Analysis analysis) {
    return component.in(analysis);
  }
}
