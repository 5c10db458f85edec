package dev.rankdrop.cli;

import dev.rankdrop.homotopy.common.Monitor;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.format.SourceText;
import dev.rankdrop.homotopy.format.SystemReader;
import dev.rankdrop.homotopy.solve.SolveOptions;
import java.nio.file.Path;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The polynomial system that a command works on, and the limit on that work. */
final class SystemOptions {
  @Parameters(paramLabel = "SYSTEM", description = "A file in PHCpack's or Bertini's format.")
  private Path file = Path.of("");

  @Option(
      names = "--max-paths",
      paramLabel = "N",
      order = 20,
      description = "Refuse a job with more paths than this (default: ${DEFAULT-VALUE}).")
  private long pathLimit = SolveOptions.DEFAULT_PATH_LIMIT;

  Path file() {
    return file;
  }

  /** The file's name without its extension. */
  String name() {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  PolynomialSystem read(Subcommand command) {
    return SystemReader.read(SourceText.read(file), command.seed(), command::warn);
  }

  SolveOptions solveOptions(Subcommand command, ProgressBar bar) {
    if (pathLimit < 1) {
      throw command.usageError("--max-paths must be at least 1, not " + pathLimit);
    }
    return SolveOptions.defaults()
        .withSeed(command.seed())
        .withThreads(command.threads())
        .withPathLimit(pathLimit)
        .withMonitor(monitor(bar));
  }

  static Monitor monitor(ProgressBar bar) {
    return new Monitor() {
      @Override
      public void progress(long done, long total) {
        bar.update(done, total);
      }
    };
  }
}
