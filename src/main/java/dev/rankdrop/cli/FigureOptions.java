package dev.rankdrop.cli;

import dev.rankdrop.model.Model;
import dev.rankdrop.report.html.SimulationPage;
import dev.rankdrop.report.html.Sketchbook;
import dev.rankdrop.report.html.TrajectoryFigure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The pictures that a simulation can leave beside its numbers. */
final class FigureOptions {
  @Mixin private HtmlOption html = new HtmlOption();

  @Option(
      names = "--plot",
      paramLabel = "FILE.svg",
      order = 83,
      description = "Also write the columns as a figure for a paper.")
  private @Nullable Path plot;

  boolean isRequested() {
    return html.isRequested() || plot != null;
  }

  /** Refuses a name that promises another format, before any time is spent on the run. */
  void validate(Subcommand command) {
    if (plot != null && !plot.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
      throw command.usageError("--plot writes SVG, so its file must end in .svg, not " + plot);
    }
  }

  void write(Model model, Sketchbook book, List<String> warnings, Consumer<String> warn)
      throws IOException {
    html.write(out -> SimulationPage.write(out, model, book, warnings));
    if (plot != null) {
      OutputOptions.writeFile(plot, out -> TrajectoryFigure.write(out, model.time(), book));
      book.omissions().forEach(warn);
    }
  }
}
