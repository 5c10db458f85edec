package dev.rankdrop.cli;

import dev.rankdrop.batch.BatchJob;
import dev.rankdrop.batch.BatchRun;
import dev.rankdrop.batch.Engine;
import dev.rankdrop.batch.Finding;
import dev.rankdrop.batch.Tally;
import dev.rankdrop.format.Overrides;
import dev.rankdrop.report.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "batch",
    description = "Report degeneration over many models and parameter points.",
    footer = "  rankdrop batch examples/beam.dae --grid lambda=0..2:201 -o report")
final class BatchCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "MODEL_OR_FOLDER",
      description = "Models, and folders to search for .dae, .mo and .bmo files.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--grid",
      paramLabel = "NAME=A..B:COUNT",
      order = 10,
      description = "Evenly spaced values, ends included. Several grids give every combination.")
  private List<String> grids = new ArrayList<>();

  @Option(
      names = "--points",
      paramLabel = "FILE.csv",
      order = 11,
      description = "A table with a column for each parameter and a row for each point.")
  private @Nullable Path points;

  @Option(
      names = "--fail-on",
      paramLabel = "FINDING",
      split = ",",
      order = 12,
      description =
          "Exit with status 3 if a row is degenerate, no-solution, underdetermined, singular,"
              + " undecided, local, timeout, error, or any of these.")
  private List<String> failOn = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      order = 13,
      description = "Give up on a row after this long (default: 300).")
  private double timeout = 300;

  @Option(
      names = "--full",
      order = 14,
      description = "Analyse every point afresh, instead of carrying results between points.")
  private boolean full;

  @Mixin private OverrideOptions replacements = new OverrideOptions();

  @Option(names = "--json", order = 80, description = "Print the counts as JSON instead of text.")
  private boolean json;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      order = 81,
      description =
          "Where results.jsonl, summary.csv and index.html go (default: ${DEFAULT-VALUE}).")
  private Path folder = Path.of("rankdrop-batch");

  private final IntFunction<Engine> engines;

  BatchCommand() {
    this(Engine::local);
  }

  /** A command whose rows come from the engine made for the number of threads. */
  BatchCommand(IntFunction<Engine> engines) {
    this.engines = engines;
  }

  @Override
  ExitStatus run() throws IOException {
    Set<Finding> fatal = fatalFindings();
    BatchJob job = job();
    Tally tally;
    try (ProgressBar bar = progress("rows")) {
      Engine engine = engines.apply(threads());
      tally = BatchRun.into(folder, job, engine, SystemOptions.monitor(bar), this::warn);
    }
    print(tally);
    fatal.retainAll(tally.findings().keySet());
    fatal.forEach(finding -> warn("failing on " + Json.spelling(finding)));
    return fatal.isEmpty() ? ExitStatus.ANSWERED : ExitStatus.FINDING;
  }

  private BatchJob job() throws IOException {
    if (!(timeout > 0)) {
      throw usageError("--timeout must be a positive number of seconds");
    }
    Overrides overrides = replacements.overrides();
    return new BatchJob(
        BatchJob.readModels(paths),
        grids,
        points == null ? null : BatchJob.Source.read(points),
        overrides.sets(),
        overrides.inits(),
        overrides.guesses(),
        overrides.model(),
        seed(),
        Duration.ofNanos((long) (timeout * 1e9)),
        !full);
  }

  private Set<Finding> fatalFindings() {
    List<String> names = Arrays.stream(Finding.values()).map(Json::spelling).toList();
    Set<Finding> fatal = EnumSet.noneOf(Finding.class);
    for (String word : failOn) {
      if (word.equals("any")) {
        fatal.addAll(EnumSet.allOf(Finding.class));
      } else if (names.contains(word)) {
        fatal.add(Finding.values()[names.indexOf(word)]);
      } else {
        throw usageError("--fail-on takes " + String.join(", ", names) + " or any, not " + word);
      }
    }
    return fatal;
  }

  private void print(Tally tally) {
    if (json) {
      Json.report(
          out(),
          fields ->
              fields
                  .field("folder", folder.toString())
                  .field("rows", tally.rows())
                  .field("healthy", tally.healthy())
                  .field("carried", tally.carried())
                  .object(
                      "findings",
                      counts ->
                          tally.findings().forEach((k, n) -> counts.field(Json.spelling(k), n))));
    } else {
      out().println(tally.sentence());
      out().println("The report is " + folder.resolve("index.html") + ".");
    }
  }
}
