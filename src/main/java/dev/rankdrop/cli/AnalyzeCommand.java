package dev.rankdrop.cli;

import dev.rankdrop.analysis.Analysis;
import dev.rankdrop.analysis.AnalysisOptions.When;
import dev.rankdrop.analysis.Component;
import dev.rankdrop.format.ModelReader;
import dev.rankdrop.model.Model;
import dev.rankdrop.report.AnalysisJson;
import dev.rankdrop.report.AnalysisText;
import dev.rankdrop.report.html.AnalysisPage;
import dev.rankdrop.verdict.Status;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code rankdrop analyze}: the main job. */
@Command(
    name = "analyze",
    description = "The real components, the verdict on each, and a consistent point on each.",
    footer = "  rankdrop analyze examples/beam.dae --set lambda=4 --html beam.html")
final class AnalyzeCommand extends Subcommand {
  @Mixin private ModelOptions input = new ModelOptions();
  @Mixin private AnalyzerOptions analyzer = new AnalyzerOptions();
  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private HtmlOption html = new HtmlOption();

  @Option(
      names = "--characteristic",
      order = 10,
      description = "Compute the characteristic values even for a large model.")
  private boolean characteristic;

  @Option(
      names = "--translations",
      order = 11,
      description = "Also give them by the other concepts of index, such as strangeness.")
  private boolean translations;

  @Option(
      names = "--literal-embedding",
      order = 12,
      description = "Also give the sizes and ranks of the embedding as its paper constructs it.")
  private boolean literalEmbedding;

  @Override
  ExitStatus run() throws IOException {
    // What reading assumed is among the notes of the analysis, so it needs no warning.
    Model model = ModelReader.read(input.file(), input.overrides());
    When when = characteristic || translations ? When.ALWAYS : When.IF_SMALL;
    Analysis found = analyzer.analyze(this, model, when);
    Analysis whole = literalEmbedding ? found.withLiteralEmbedding() : found;
    Analysis analysis = analyzer.component(whole).map(one -> only(one, whole)).orElse(whole);
    output.print(
        out -> AnalysisText.write(out, analysis, translations),
        json -> AnalysisJson.write(json, analysis, translations));
    html.write(out -> AnalysisPage.write(out, analysis));
    if (isUndecided(analysis)) {
      warn("the verdict on a component is undecided");
      return ExitStatus.UNFINISHED;
    }
    return ExitStatus.ANSWERED;
  }

  private static Analysis only(Component component, Analysis whole) {
    List<String> notes = new ArrayList<>(whole.notes());
    notes.add("Components other than " + component.id() + " are left out, as --component asks.");
    return new Analysis(
        whole.model(),
        whole.seed(),
        whole.structure(),
        whole.coverage(),
        List.of(component),
        List.of(),
        notes);
  }

  private static boolean isUndecided(Analysis analysis) {
    return analysis.allComponents().stream()
        .anyMatch(component -> component.status() == Status.UNDECIDED);
  }
}
