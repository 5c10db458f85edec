package dev.rankdrop.cli;

import dev.rankdrop.report.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command's result goes, and whether as text or JSON. */
final class OutputOptions {
  /** Something that writes itself to a stream. */
  @FunctionalInterface
  interface Content {
    void writeTo(PrintWriter out) throws IOException;
  }

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command = CommandSpec.create();

  @Option(names = "--json", order = 80, description = "Print JSON instead of text.")
  private boolean json;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 81,
      description = "Write the result to FILE instead of standard output.")
  private @Nullable Path file;

  boolean json() {
    return json;
  }

  Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** Writes the text or, under {@code --json}, a report with the given fields. */
  void print(Content text, Consumer<Json> fields) throws IOException {
    write(json ? out -> Json.report(out, fields) : text);
  }

  /** Writes to the file of {@code -o}, or else to standard output. */
  void write(Content content) throws IOException {
    if (file == null) {
      content.writeTo(command.commandLine().getOut());
    } else {
      writeFile(file, content);
    }
  }

  /** Writes a file in UTF-8, and fails if any of it was lost. */
  static void writeFile(Path file, Content content) throws IOException {
    try (Writer writer = Files.newBufferedWriter(file)) {
      var out = new PrintWriter(writer);
      content.writeTo(out);
      if (out.checkError()) {
        throw new IOException(file + ": could not be written in full");
      }
    }
  }
}
