package dev.rankdrop.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/**
 * What every command that calculates has: a seed, a thread count and the standard streams.
 *
 * <p>A command lets exceptions escape; {@link Failures} words them and chooses the exit status.
 */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    footerHeading = "%nExample:%n")
abstract class Subcommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 90,
      description = "Seed of all random choices (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 91,
      description = "Threads to use (default: all cores). The result does not depend on it.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 99,
      description = "Show this help.")
  boolean helpRequested;

  /** Does the command's work and prints its result. */
  abstract ExitStatus run() throws IOException;

  @Override
  public final Integer call() throws IOException {
    if (threads < 1) {
      throw usageError("--threads must be at least 1, not " + threads);
    }
    ExitStatus status = run();
    if (out().checkError()) {
      warn("standard output was closed or is full; the result is incomplete");
      return ExitStatus.UNFINISHED.code();
    }
    return status.code();
  }

  final long seed() {
    return seed;
  }

  final int threads() {
    return threads;
  }

  final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  /** Writes a line of diagnostics to standard error. */
  final void warn(String message) {
    spec.commandLine().getErr().println("rankdrop: " + message);
  }

  /** The exception to throw for options that make no sense. */
  final ParameterException usageError(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  /** Starts a progress bar, which shows only on a terminal and only if the work takes a while. */
  final ProgressBar progress(String label) {
    return StandardError.isTerminal()
        ? new ProgressBar(label, spec.commandLine().getErr(), System::nanoTime)
        : ProgressBar.hidden();
  }
}
