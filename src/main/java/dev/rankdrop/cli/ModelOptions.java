package dev.rankdrop.cli;

import dev.rankdrop.format.ModelReader;
import dev.rankdrop.format.Overrides;
import dev.rankdrop.model.Model;
import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The model that a command works on: a file, and what replaces parts of it. */
final class ModelOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command = CommandSpec.create();

  @Parameters(index = "0", paramLabel = "MODEL", description = "A .dae or Modelica file.")
  private Path file = Path.of("");

  @Mixin private OverrideOptions replacements = new OverrideOptions();

  Path file() {
    return file;
  }

  Overrides overrides() {
    return replacements.overrides();
  }

  /** Reads the model, and tells the user what had to be assumed. */
  Model read() {
    Model model = ModelReader.read(file, overrides());
    model.assumptions().notes().forEach(((Subcommand) command.userObject())::warn);
    return model;
  }
}
