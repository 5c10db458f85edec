package dev.rankdrop.cli;

import dev.rankdrop.analysis.Analysis;
import dev.rankdrop.analysis.AnalysisOptions;
import dev.rankdrop.analysis.Component;
import dev.rankdrop.analysis.Factor;
import dev.rankdrop.analysis.start.Starts;
import dev.rankdrop.integrate.Simulator;
import dev.rankdrop.model.Model;
import dev.rankdrop.report.InitJson;
import dev.rankdrop.report.InitReport;
import dev.rankdrop.report.InitText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code rankdrop init}: the consistent starts, of which {@code simulate} would take the first. */
@Command(
    name = "init",
    description = "Consistent initial values on every component, or nearest to init and guess.",
    footer = "  rankdrop init examples/pendulum.dae --init x=0.6 --guess y=-1")
final class InitCommand extends Subcommand {
  @Mixin private ModelOptions input = new ModelOptions();
  @Mixin private ComponentOption component = new ComponentOption();
  @Mixin private OutputOptions output = new OutputOptions();

  @Option(names = "--full", description = "List everything, even for a large model.")
  private boolean full;

  @Override
  ExitStatus run() throws IOException {
    Simulator simulator = analyse(input.read());
    Analysis analysis = simulator.analysis();
    Starts starts = component.in(analysis).map(simulator::starts).orElseGet(simulator::starts);
    if (!starts.given() && !analysis.factors().isEmpty() && component.in(analysis).isEmpty()) {
      Optional<Component> first = firstRegularCombination(analysis);
      first.ifPresent(one -> warn("there are too many components to list; see --component"));
      starts = first.map(simulator::starts).orElse(starts);
    }
    var report = new InitReport(analysis, starts);
    output.print(out -> InitText.write(out, report, full), json -> InitJson.write(json, report));
    if (!starts.conflicts().isEmpty()) {
      return ExitStatus.BAD_INPUT;
    }
    return starts.starts().isEmpty() && !report.rulesOutStarts()
        ? ExitStatus.UNFINISHED
        : ExitStatus.ANSWERED;
  }

  /** A simulator knows on which branch of a piecewise model the start lies. */
  private Simulator analyse(Model model) {
    try (ProgressBar bar = progress("analysing")) {
      return Simulator.of(
          model,
          AnalysisOptions.defaults()
              .withSeed(seed())
              .withThreads(threads())
              .withMonitor(SystemOptions.monitor(bar)));
    }
  }

  private static Optional<Component> firstRegularCombination(Analysis analysis) {
    List<String> ids = new ArrayList<>();
    for (Factor factor : analysis.factors()) {
      factor.components().stream()
          .filter(Component::isRegular)
          .findFirst()
          .ifPresent(regular -> ids.add(regular.id()));
    }
    return analysis.component(String.join("*", ids));
  }
}
