package dev.rankdrop.cli;

import dev.rankdrop.analysis.Analysis;
import dev.rankdrop.analysis.AnalysisOptions;
import dev.rankdrop.analysis.Analyzer;
import dev.rankdrop.analysis.Component;
import dev.rankdrop.analysis.start.Start;
import dev.rankdrop.analysis.start.Starts;
import dev.rankdrop.format.Language;
import dev.rankdrop.model.Model;
import dev.rankdrop.reduce.Form;
import dev.rankdrop.reduce.Reducer;
import dev.rankdrop.reduce.Reduction;
import dev.rankdrop.reduce.ReductionException;
import dev.rankdrop.reduce.Repair;
import dev.rankdrop.report.ReduceJson;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code rankdrop reduce}: one component as a model that other tools can solve. */
@Command(
    name = "reduce",
    description = "Write an equivalent model that other tools can solve, as .dae or Modelica.",
    footer = "  rankdrop reduce examples/pendulum.dae --form dummy -o pendulum.mo")
final class ReduceCommand extends Subcommand {
  @Mixin private ModelOptions input = new ModelOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Option(names = "--component", paramLabel = "ID", order = 20, description = "The component to reduce (default: that of the start).")
  private @Nullable String componentId;

  @Option(
      names = "--repair",
      paramLabel = "NAME",
      order = 21,
      description = "auto (default), ire (embedding), lc (linear combination) or es (substitution).")
  private Repair repair = Repair.AUTO;

  @Option(
      names = "--form",
      paramLabel = "NAME",
      order = 22,
      description = "plain (default), dummy, universal, universal-reduced or first-order.")
  private Form form = Form.PLAIN;

  @Option(
      names = "--language",
      paramLabel = "NAME",
      order = 23,
      description = "dae or modelica (default: by the ending of -o, or else of MODEL).")
  private @Nullable Language language;

  @Override
  ExitStatus run() throws IOException {
    Model model = input.read();
    Analysis analysis = Analyzer.analyze(model, AnalysisOptions.defaults().withSeed(seed()).withThreads(threads()).withCharacteristics(AnalysisOptions.When.NEVER));
    Starts starts = componentId == null ? Starts.find(analysis) : Starts.find(analysis, analysis.component(componentId).orElseThrow());
    Start start = starts.preferred().get(0);
    Reduction reduction = new Reducer(model, analysis, start).reduce(repair, form);
    Language chosen = language();
    output.print(
        out -> out.print(reduction.text(chosen)),
        json -> ReduceJson.write(json, start.component().id(), reduction, chosen));
    return ExitStatus.ANSWERED;
  }

  private Language language() {
    return Optional.ofNullable(language)
        .or(() -> output.file().flatMap(file -> Language.ofFileName(file.toString())))
        .or(() -> Language.ofFileName(input.file().toString()))
        .orElse(Language.DAE);
  }
}
