package dev.rankdrop.cli;

import dev.rankdrop.homotopy.format.InputException;
import dev.rankdrop.homotopy.solve.PathLimitException;
import dev.rankdrop.reduce.ReductionException;
import dev.rankdrop.structure.StructurallySingularException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what a command throws into a message and an exit status. Only a bug shows a trace. */
final class Failures implements IParameterExceptionHandler, IExecutionExceptionHandler {
  private static final String PREFIX = "rankdrop: ";

  @Override
  public int handleParseException(ParameterException misuse, String[] args) {
    CommandLine command = misuse.getCommandLine();
    PrintWriter err = command.getErr();
    err.println(PREFIX + misuse.getMessage());
    UnmatchedArgumentException.printSuggestions(misuse, err);
    err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return ExitStatus.BAD_INPUT.code();
  }

  @Override
  public int handleExecutionException(Exception failure, CommandLine command, ParseResult parsed) {
    return report(failure, command.getErr()).code();
  }

  private static ExitStatus report(Exception failure, PrintWriter err) {
    if (failure instanceof InputException) {
      err.println(failure.getMessage());
      return ExitStatus.BAD_INPUT;
    }
    if (failure instanceof StructurallySingularException) {
      err.println(PREFIX + failure.getMessage());
      return ExitStatus.BAD_INPUT;
    }
    if (failure instanceof PathLimitException) {
      err.println(PREFIX + failure.getMessage() + "; --max-paths N lifts it");
      return ExitStatus.BAD_INPUT;
    }
    if (failure instanceof ReductionException) {
      err.println(PREFIX + failure.getMessage());
      return ExitStatus.UNFINISHED;
    }
    Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
    if (cause instanceof IOException io) {
      err.println(PREFIX + describe(io));
      return ExitStatus.BAD_INPUT;
    }
    err.println(PREFIX + "internal error; please report it with the input and this trace");
    failure.printStackTrace(err);
    return ExitStatus.UNFINISHED;
  }

  /** The file system's exceptions name the file and leave the cause to their type. */
  private static String describe(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return failure.getMessage() + ": no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return failure.getMessage() + ": permission denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return failure.getMessage() + ": already exists";
    }
    return String.valueOf(failure.getMessage());
  }

  static ExitStatus reportExhaustion(VirtualMachineError exhausted, PrintWriter err) {
    err.println(
        exhausted instanceof OutOfMemoryError
            ? PREFIX + "out of memory; allow more with RANKDROP_OPTS=-Xmx16g, for example"
            : PREFIX + "out of stack; allow more with RANKDROP_OPTS=-Xss512m, for example");
    return ExitStatus.UNFINISHED;
  }
}
