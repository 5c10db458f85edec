package dev.rankdrop.cli;

import dev.rankdrop.format.ModelReader;
import dev.rankdrop.format.Overrides;
import dev.rankdrop.model.Model;
import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The model that a command works on: a file, and what replaces parts of it. */
final class ModelOptions {
  @Parameters(index = "0", paramLabel = "MODEL", description = "A .dae or Modelica file.")
  private Path file = Path.of("");

  @Mixin private OverrideOptions replacements = new OverrideOptions();

  Path file() {
    return file;
  }

  Overrides overrides() {
    return replacements.overrides();
  }

  Model read() {
    return ModelReader.read(file, overrides());
  }
}
