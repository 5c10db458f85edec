package dev.rankdrop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rankdrop.batch.Engine;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of {@code rankdrop}. */
@Command(
    name = "rankdrop",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    synopsisSubcommandLabel = "COMMAND",
    description = "Finds where index reduction of a DAE fails, repairs it, and simulates it.",
    commandListHeading = "%nCommands:%n",
    exitCodeListHeading = "%nExit status:%n",
    footer = {"%nExample:", "  rankdrop analyze examples/beam.dae"})
public final class Main {
  private static final int HELP_WIDTH = 100;

  private Main() {}

  /** The commands, in the order of the help. */
  static Map<String, Class<?>> commands() {
    Map<String, Class<?>> commands = new LinkedHashMap<>();
    commands.put("analyze", AnalyzeCommand.class);

    commands.put("structure", StructureCommand.class);

    commands.put("init", InitCommand.class);

    commands.put("simulate", SimulateCommand.class);

    commands.put("reduce", ReduceCommand.class);

    commands.put("locus", LocusCommand.class);

    commands.put("batch", BatchCommand.class);

    commands.put("solve", SolveCommand.class);

    commands.put("witness", WitnessCommand.class);

    commands.put("completion", CompletionCommand.class);
    return commands;
  }

  /** Runs one command and ends the process with its exit status. */
  public static void main(String[] args) {
    runAndExit(List.of(args), commandsNeededFor(List.of(args)));
  }

  /** Runs {@code batch} with its rows computed elsewhere, and ends the process likewise. */
  public static void batchOn(Engine engine, String[] options) {
    List<String> args = Stream.concat(Stream.of("batch"), Stream.of(options)).toList();
    runAndExit(args, Map.of("batch", new BatchCommand(threads -> engine)));
  }

  private static void runAndExit(List<String> args, Map<String, ?> commands) {
    var out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8);
    var err = new PrintWriter(StandardError.open(), true, UTF_8);
    System.exit(run(args, commands, out, err));
  }

  /** Runs one command on the given streams and returns its exit status. */
  static int run(List<String> args, PrintWriter out, PrintWriter err) {
    return run(args, commandsNeededFor(args), out, err);
  }

  private static int run(
      List<String> args, Map<String, ?> commands, PrintWriter out, PrintWriter err) {
    try {
      CommandLine line = commandLine(commands).setOut(out).setErr(err);
      if (args.isEmpty()) {
        line.usage(err);
        return ExitStatus.BAD_INPUT.code();
      }
      return line.execute(args.toArray(new String[0]));
    } catch (OutOfMemoryError | StackOverflowError exhausted) {
      return Failures.reportExhaustion(exhausted, err).code();
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static CommandLine commandLine(Map<String, ?> commands) {
    // No option takes these types, and picocli would load them all.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    var line = new CommandLine(new Main());
    commands.forEach(line::addSubcommand);
    Map<String, String> statuses = new LinkedHashMap<>();
    for (ExitStatus status : ExitStatus.values()) {
      statuses.put(Integer.toString(status.code()), status.meaning());
    }
    line.getCommandSpec().usageMessage().exitCodeList(statuses);
    var failures = new Failures();
    return line.setUsageHelpWidth(HELP_WIDTH)
        .setUsageHelpLongOptionsMaxWidth(HELP_WIDTH / 4)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .setParameterExceptionHandler(failures)
        .setExecutionExceptionHandler(failures);
  }

  /** Reading a command's annotations costs start-up time, so only the one named is read. */
  private static Map<String, Class<?>> commandsNeededFor(List<String> args) {
    Map<String, Class<?>> all = commands();
    String name = args.isEmpty() ? "" : args.get(0);
    Class<?> named = all.get(name);
    return named == null || named == CompletionCommand.class ? all : Map.of(name, named);
  }
}
