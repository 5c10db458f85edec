package dev.rankdrop.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs the common commands once and discards their output, so that {@code bin/rankdrop} can record
 * which classes belong in its start-up archive.
 */
public final class Rehearsal {
  private Rehearsal() {}

  /** The one argument is the folder of the examples. */
  public static void main(String[] args) {
    String beam = Path.of(args[0], "beam.dae").toString();
    String cyclic = Path.of(args[0], "cyclic5.phc").toString();
    var nowhere = new PrintWriter(Writer.nullWriter());
    for (List<String> command :
        List.of(
            List.of("analyze", beam),
            List.of("analyze", beam, "--json"),
            List.of("structure", beam),
            List.of("simulate", beam),
            List.of("solve", cyclic))) {
      Main.run(command, nowhere, nowhere);
    }
  }
}
