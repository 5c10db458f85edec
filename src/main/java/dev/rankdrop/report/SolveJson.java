package dev.rankdrop.report;

import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.solve.PathCounts;
import dev.rankdrop.homotopy.solve.Solution;
import dev.rankdrop.homotopy.solve.SolveResult;
import dev.rankdrop.homotopy.solve.certify.Certificate;
import dev.rankdrop.homotopy.solve.certify.Certificate.Verdict;
import dev.rankdrop.homotopy.solve.certify.Certification;
import dev.rankdrop.homotopy.solve.certify.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The fields of {@code solve --json}. */
public final class SolveJson {
  private SolveJson() {}

  /** Writes the counts, then each solution with its certificate, if it has one. */
  public static void write(
      Json json, String name, SolveResult result, Optional<Certification> proof) {
    List<Symbol> unknowns = result.unknowns();
    json.field("system", name)
        .field("seed", result.seed())
        .field("unknowns", unknowns.stream().map(Symbol::toString).toList())
        .field("regular", result.regular().size())
        .field("real", result.real().size())
        .field("singular", result.singular().size())
        .field("failedPaths", result.paths().failed())
        .field("start", result.start())
        .object("paths", fields -> paths(fields, result.paths()));
    proof.ifPresent(found -> json.object("certified", fields -> certified(fields, found)));
    json.objects(
        "solutions",
        IntStream.range(0, result.solutions().size()).boxed().toList(),
        (fields, k) -> {
          solution(fields, result.solutions().get(k), unknowns);
          proof.ifPresent(found -> certificate(fields, found.certificates().get(k), unknowns));
        });
  }

  private static void paths(Json json, PathCounts paths) {
    json.field("total", paths.total())
        .field("diverged", paths.diverged())
        .field("excess", paths.excess())
        .field("failed", paths.failed())
        .field("retracked", paths.retracked())
        .field("steps", paths.steps());
  }

  private static void certified(Json json, Certification proof) {
    json.field("distinct", proof.distinct())
        .field("real", proof.count(Verdict.REAL))
        .field("notReal", proof.count(Verdict.NOT_REAL))
        .field("unproved", proof.certificates().size() - proof.distinct());
  }

  private static void solution(Json json, Solution solution, List<Symbol> unknowns) {
    json.field("regular", solution.regular())
        .field("real", solution.real())
        .field("multiplicity", solution.multiplicity())
        .field("residual", solution.residual())
        .field("accuracy", solution.accuracy())
        .field("condition", solution.condition())
        .object(
            "point",
            point -> {
              for (int j = 0; j < unknowns.size(); j++) {
                double[] parts = {solution.point().re(j), solution.point().im(j)};
                point.field(unknowns.get(j).toString(), parts);
              }
            });
  }

  private static void certificate(Json json, Certificate certificate, List<Symbol> unknowns) {
    json.field("certificate", certificate.verdict());
    if (!certificate.box().isEmpty()) {
      json.object(
          "box",
          box -> {
            for (int j = 0; j < unknowns.size(); j++) {
              box.field(unknowns.get(j).toString(), ends(certificate.box().get(j)));
            }
          });
    }
  }

  private static double[] ends(Rectangle side) {
    return new double[] {side.re().low(), side.re().high(), side.im().low(), side.im().high()};
  }
}
