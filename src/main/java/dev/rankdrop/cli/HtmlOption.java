package dev.rankdrop.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of the commands whose result can also be a page. */
final class HtmlOption {
  @Option(
      names = "--html",
      paramLabel = "FILE",
      order = 82,
      description = "Also write a self-contained page with figures.")
  private @Nullable Path file;

  boolean isRequested() {
    return file != null;
  }

  /** Writes the page if it was asked for. */
  void write(OutputOptions.Content page) throws IOException {
    if (file != null) {
      OutputOptions.writeFile(file, page);
    }
  }
}
