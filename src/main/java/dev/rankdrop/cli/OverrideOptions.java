package dev.rankdrop.cli;

import dev.rankdrop.format.Overrides;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that replace parts of a model as it is read. */
final class OverrideOptions {
  @Option(
      names = "--set",
      paramLabel = "NAME=EXPR",
      order = 60,
      description = "Give a parameter another value. Repeatable, as are the next two.")
  private List<String> sets = new ArrayList<>();

  @Option(
      names = "--init",
      paramLabel = "NAME=EXPR",
      order = 61,
      description = "Fix a value at the start.")
  private List<String> inits = new ArrayList<>();

  @Option(
      names = "--guess",
      paramLabel = "NAME=EXPR",
      order = 62,
      description = "Start as near to a value as the equations allow.")
  private List<String> guesses = new ArrayList<>();

  @Option(
      names = "--model",
      paramLabel = "NAME",
      order = 63,
      description = "The model to read from a Modelica file that has several.")
  private @Nullable String model;

  Overrides overrides() {
    return new Overrides(sets, inits, guesses, model);
  }
}
