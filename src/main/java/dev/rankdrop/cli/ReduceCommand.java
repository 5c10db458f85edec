package dev.rankdrop.cli;

import dev.rankdrop.analysis.Analysis;
import dev.rankdrop.analysis.AnalysisOptions;
import dev.rankdrop.analysis.Component;
import dev.rankdrop.analysis.start.Conflict;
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
import dev.rankdrop.report.Words;
import java.io.IOException;
import java.util.ArrayList;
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
  private static final int MAX_LISTED = 12;

  @Mixin private ModelOptions input = new ModelOptions();
  @Mixin private AnalyzerOptions analyzer = new AnalyzerOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Option(
      names = "--repair",
      paramLabel = "NAME",
      order = 21,
      description =
          "auto (default), ire (embedding), lc (linear combination) or es (substitution).")
  private Repair repair = Repair.AUTO;

  @Option(
      names = "--form",
      paramLabel = "NAME",
      order = 22,
      split = ",",
      description =
          "plain (default), dummy, universal, universal-reduced or first-order; several are applied in turn.")
  private List<Form> forms = new ArrayList<>();

  @Option(
      names = "--language",
      paramLabel = "NAME",
      order = 23,
      description = "dae or modelica (default: by the ending of -o, or else of MODEL).")
  private @Nullable Language language;

  @Override
  ExitStatus run() throws IOException {
    Model model = input.read();
    Analysis analysis = analyzer.analyze(this, model, AnalysisOptions.When.NEVER);
    Start start = start(analysis);
    Reduction reduction = new Reducer(model, analysis, start).reduce(repair, forms);
    Language chosen = language();
    output.print(
        out -> out.print(reduction.text(chosen)),
        json -> ReduceJson.write(json, start.component().id(), reduction, chosen));
    return ExitStatus.ANSWERED;
  }

  private Start start(Analysis analysis) {
    Optional<Component> named = analyzer.component(analysis);
    if (named.isEmpty()
        && analysis.components().isEmpty()
        && !analysis.factors().isEmpty()
        && analysis.model().inits().isEmpty()
        && analysis.model().guesses().isEmpty()) {
      throw usageError("the model has many components; choose one with --component or --init");
    }
    Starts starts =
        named.map(one -> Starts.find(analysis, one)).orElseGet(() -> Starts.find(analysis));
    starts.warnings().forEach(this::warn);
    List<Start> preferred = starts.preferred();
    if (preferred.size() > 1) {
      List<String> ids = preferred.stream().map(start -> start.component().id()).toList();
      throw usageError(
          "the components "
              + Words.list(ids, MAX_LISTED)
              + " are regular; choose one with --component");
    }
    if (preferred.isEmpty()) {
      starts.conflicts().stream().limit(MAX_LISTED).map(Conflict::describe).forEach(this::warn);
      named.map(List::of).orElse(analysis.components()).stream()
          .filter(component -> !component.isRegular())
          .limit(MAX_LISTED)
          .forEach(component -> warn("component " + component.id() + ": " + component.reason()));
      throw new ReductionException("there is no consistent start on a regular component");
    }
    return preferred.get(0);
  }

  private Language language() {
    return Optional.ofNullable(language)
        .or(() -> output.file().flatMap(file -> Language.ofFileName(file.toString())))
        .or(() -> Language.ofFileName(input.file().toString()))
        .orElse(Language.DAE);
  }
}
