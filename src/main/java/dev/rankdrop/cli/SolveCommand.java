package dev.rankdrop.cli;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.common.StartKind;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.format.InputException;
import dev.rankdrop.homotopy.format.PhcWriter;
import dev.rankdrop.homotopy.solve.Solution;
import dev.rankdrop.homotopy.solve.SolveResult;
import dev.rankdrop.homotopy.solve.Solver;
import dev.rankdrop.homotopy.solve.certify.Certification;
import dev.rankdrop.report.Json;
import dev.rankdrop.report.SolveJson;
import dev.rankdrop.report.SolveText;
import dev.rankdrop.report.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    description = "Find all isolated solutions of a polynomial system.",
    footer = "  rankdrop solve examples/cyclic5.phc --certify")
final class SolveCommand extends Subcommand {
  @Mixin private SystemOptions input = new SystemOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Option(
      names = "--certify",
      order = 10,
      description = "Prove in interval arithmetic that the roots are distinct, and real or not.")
  private boolean certify;

  @Option(
      names = "--start",
      paramLabel = "KIND",
      order = 11,
      description = "automatic (the default), total-degree, multihomogeneous or polyhedral.")
  private String start = "automatic";

  @Option(
      names = "--all",
      order = 12,
      description = "List every solution in the text, however many there are.")
  private boolean listAll;

  @Option(
      names = "--phc",
      paramLabel = "FILE",
      order = 82,
      description = "Also write the system and its solution list to FILE, for PHCpack.")
  private @Nullable Path phcFile;

  @Override
  ExitStatus run() throws IOException {
    PolynomialSystem system = input.read(this);
    checkShape(system);
    SolveResult result = solve(system);
    Optional<Certification> proof =
        certify ? Optional.of(certify(system, result)) : Optional.empty();
    output.print(
        out -> SolveText.write(out, input.name(), result, proof, listAll),
        json -> SolveJson.write(json, input.name(), result, proof));
    if (phcFile != null) {
      PhcWriter writer = new PhcWriter(system);
      OutputOptions.writeFile(phcFile, out -> writer.write(out, result.solutions()));
    }
    if (!result.isComplete()) {
      warn(
          Words.count(result.paths().failed(), "path")
              + " failed, so roots may be missing; another --seed may find them");
    }
    return ExitStatus.ANSWERED;
  }

  private void checkShape(PolynomialSystem system) {
    int equations = system.equations().size();
    int unknowns = system.unknowns().size();
    String shape = Words.count(equations, "equation") + " in " + Words.count(unknowns, "unknown");
    if (equations < unknowns) {
      String names = Words.list(system.unknowns().stream().map(Object::toString).toList(), 30);
      throw new InputException(
          "%s: %s (%s) cannot have isolated solutions; 'rankdrop witness' finds the solution sets"
              .formatted(input.file(), shape, names));
    }
    if (certify && equations > unknowns) {
      throw usageError("--certify needs as many equations as unknowns, not " + shape);
    }
  }

  private SolveResult solve(PolynomialSystem system) {
    try (ProgressBar bar = progress("paths")) {
      return Solver.solve(system, input.solveOptions(this, bar).withStart(startKind()));
    }
  }

  private StartKind startKind() {
    List<String> kinds = Arrays.stream(StartKind.values()).map(Json::spelling).toList();
    if (!kinds.contains(start)) {
      throw usageError("--start takes one of " + String.join(", ", kinds) + ", not " + start);
    }
    return StartKind.values()[kinds.indexOf(start)];
  }

  private Certification certify(PolynomialSystem system, SolveResult result) {
    List<ComplexVector> points = result.solutions().stream().map(Solution::point).toList();
    try (ProgressBar bar = progress("proofs")) {
      return Certification.of(system, points, SystemOptions.monitor(bar));
    }
  }
}
