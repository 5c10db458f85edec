package dev.rankdrop.cli;

import dev.rankdrop.analysis.AnalysisOptions;
import dev.rankdrop.locus.Locus;
import dev.rankdrop.locus.ParameterRange;
import dev.rankdrop.locus.PlaneLocus;
import dev.rankdrop.model.Model;
import dev.rankdrop.report.LocusJson;
import dev.rankdrop.report.LocusText;
import dev.rankdrop.report.html.LocusPage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "locus",
    description = "Find the parameter values at which a model degenerates.",
    footer = "  rankdrop locus examples/beam.dae --param lambda=-1..5")
final class LocusCommand extends Subcommand {
  @Mixin private ModelOptions input = new ModelOptions();
  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private HtmlOption html = new HtmlOption();

  @Option(
      names = "--param",
      paramLabel = "NAME=A..B",
      required = true,
      order = 10,
      description = "A parameter and its range. One gives values, two give curves.")
  private List<String> parameters = new ArrayList<>();

  @Option(
      names = "--nearest",
      order = 11,
      description = "Also find the degenerate point nearest to the model's own values.")
  private boolean nearest;

  @Override
  ExitStatus run() throws IOException {
    if (parameters.size() > 2) {
      throw usageError("give one or two --param, not " + parameters.size());
    }
    List<ParameterRange> ranges = parameters.stream().map(ParameterRange::parse).toList();
    Model model = input.read();
    if (ranges.size() == 1) {
      Locus locus = search(options -> Locus.of(model, ranges.get(0), options));
      output.print(
          out -> LocusText.write(out, model.name(), locus, nearest),
          json -> LocusJson.write(json, model.name(), seed(), locus, nearest));
      html.write(out -> LocusPage.write(out, model, locus));
    } else {
      PlaneLocus locus =
          search(options -> PlaneLocus.of(model, ranges.get(0), ranges.get(1), nearest, options));
      output.print(
          out -> LocusText.write(out, model.name(), locus, nearest),
          json -> LocusJson.write(json, model.name(), seed(), locus, nearest));
      html.write(out -> LocusPage.write(out, model, locus));
    }
    return ExitStatus.ANSWERED;
  }

  private <T> T search(Function<AnalysisOptions, T> search) {
    try (ProgressBar bar = progress("searching")) {
      return search.apply(
          AnalysisOptions.defaults()
              .withSeed(seed())
              .withThreads(threads())
              .withMonitor(SystemOptions.monitor(bar)));
    }
  }
}
