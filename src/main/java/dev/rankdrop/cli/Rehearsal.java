package dev.rankdrop.cli;

import dev.rankdrop.homotopy.common.KernelChoice;
import dev.rankdrop.homotopy.common.StartKind;
import dev.rankdrop.homotopy.format.SystemReader;
import dev.rankdrop.homotopy.solve.SolveOptions;
import dev.rankdrop.homotopy.solve.Solver;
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
            List.of("solve", cyclic),
            List.of("solve", cyclic, "--json"))) {
      Main.run(command, nowhere, nowhere);
    }
    // Larger systems than this one choose a polyhedral start and the vector kernel.
    Solver.solve(
        SystemReader.parse("x^2 + 100*y^2 - 25; x*y - 12;"),
        SolveOptions.defaults().withStart(StartKind.POLYHEDRAL).withKernel(KernelChoice.LANES));
  }
}
