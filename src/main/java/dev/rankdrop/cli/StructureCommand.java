package dev.rankdrop.cli;

import dev.rankdrop.model.Model;
import dev.rankdrop.report.StructureJson;
import dev.rankdrop.report.StructureText;
import dev.rankdrop.report.html.StructurePage;
import dev.rankdrop.structure.Structure;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code rankdrop structure}: the Σ-method on the model as written. */
@Command(
    name = "structure",
    description = "Signature matrix, offsets, index, blocks and the initial values needed.",
    footer = "  rankdrop structure examples/pendulum.dae")
final class StructureCommand extends Subcommand {
  @Mixin private ModelOptions input = new ModelOptions();
  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private HtmlOption html = new HtmlOption();

  @Option(names = "--full", description = "List everything, even for a large model.")
  private boolean full;

  @Override
  ExitStatus run() throws IOException {
    Model model = input.read();
    Structure structure = Structure.of(model.system());
    output.print(
        out -> StructureText.write(out, model.name(), structure, full),
        json -> StructureJson.write(json, model.name(), structure, full));
    html.write(out -> StructurePage.write(out, model, structure));
    return ExitStatus.ANSWERED;
  }
}
