package dev.rankdrop.cli;

import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.witness.Decomposition;
import dev.rankdrop.homotopy.witness.Survey;
import dev.rankdrop.report.WitnessJson;
import dev.rankdrop.report.WitnessText;
import dev.rankdrop.report.Words;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "witness",
    description = "Find the irreducible components of a polynomial system, and their real points.",
    footer = "  rankdrop witness examples/umbrella.phc")
final class WitnessCommand extends Subcommand {
  @Mixin private SystemOptions input = new SystemOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Option(
      names = "--complex-only",
      order = 10,
      description =
          "Skip the search for real points, which is usually the larger part of the work.")
  private boolean complexOnly;

  @Override
  ExitStatus run() throws IOException {
    PolynomialSystem system = input.read(this);
    Survey survey;
    try (ProgressBar bar = progress("paths")) {
      survey = Survey.of(Decomposition.of(system, input.solveOptions(this, bar)), !complexOnly);
    }
    output.print(
        out -> WitnessText.write(out, input.name(), survey),
        json -> WitnessJson.write(json, input.name(), seed(), survey));
    if (survey.failedPaths() == 0) {
      return ExitStatus.ANSWERED;
    }
    warn(
        Words.count(survey.failedPaths(), "path")
            + " failed, so components or real points may be missing; try another --seed");
    return ExitStatus.UNFINISHED;
  }
}
