package dev.rankdrop.report;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.solve.PathCounts;
import dev.rankdrop.homotopy.solve.Solution;
import dev.rankdrop.homotopy.solve.SolveResult;
import dev.rankdrop.homotopy.solve.certify.Certificate.Verdict;
import dev.rankdrop.homotopy.solve.certify.Certification;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The report of {@code solve} for a reader: the counts, then the solutions, real ones first. */
public final class SolveText {
  private static final int SOLUTIONS_SHOWN = 40;
  private static final int DIGITS = 12;

  private SolveText() {}

  /** Writes the report; a long list of solutions is cut short unless {@code all} is set. */
  public static void write(
      PrintWriter out,
      String name,
      SolveResult result,
      Optional<Certification> proof,
      boolean all) {
    out.printf(
        "%s: %s (%s real), %s singular%n",
        name,
        Words.count(result.regular().size(), "regular solution"),
        result.real().size(),
        result.singular().size());
    out.println(paths(result));
    if (!result.singular().isEmpty()) {
      out.println(
          "A singular solution is a multiple root or lies on a solution set of positive"
              + " dimension; 'rankdrop witness' tells which.");
    }
    proof.ifPresent(found -> out.println(proved(found)));
    if (!result.solutions().isEmpty()) {
      out.println();
      list(out, result, proof, all ? Integer.MAX_VALUE : SOLUTIONS_SHOWN);
    }
  }

  private static String paths(SolveResult result) {
    PathCounts paths = result.paths();
    return "%s from a %s start system: %s diverged, %s%s failed%s"
        .formatted(
            Words.count(paths.total(), "path"),
            Json.spelling(result.start()),
            paths.diverged(),
            paths.excess() > 0 ? paths.excess() + " missed an equation, " : "",
            paths.failed(),
            result.isComplete() ? "." : ", so roots may be missing.");
  }

  private static String proved(Certification proof) {
    long unproved = proof.certificates().size() - proof.distinct();
    return "Proved: %s, of which %s real and %s not real.%s"
        .formatted(
            Words.count(proof.distinct(), "distinct regular root"),
            proof.count(Verdict.REAL),
            proof.count(Verdict.NOT_REAL),
            unproved > 0 ? " Not proved: " + Words.count(unproved, "solution") + "." : "");
  }

  private static void list(
      PrintWriter out, SolveResult result, Optional<Certification> proof, int limit) {
    List<Solution> solutions = result.solutions();
    List<String> heading = new ArrayList<>(List.of("kind"));
    proof.ifPresent(found -> heading.add("proof"));
    result.unknowns().forEach(unknown -> heading.add(unknown.toString()));
    TextTable table = new TextTable().row(heading);
    IntStream.range(0, solutions.size())
        .boxed()
        .sorted(Comparator.comparing(k -> !solutions.get(k).real()))
        .limit(limit)
        .forEach(k -> table.row(row(solutions.get(k), proof.map(found -> verdict(found, k)))));
    table.print(out, "");
    if (solutions.size() > limit) {
      out.println("... and " + (solutions.size() - limit) + " more; --all or --json lists them.");
    }
  }

  private static String verdict(Certification proof, int index) {
    return Json.spelling(proof.certificates().get(index).verdict());
  }

  private static List<String> row(Solution solution, Optional<String> verdict) {
    List<String> cells = new ArrayList<>();
    String field = solution.real() ? "real" : "complex";
    cells.add(
        solution.regular()
            ? field
            : field + ", singular (" + Words.count(solution.multiplicity(), "path") + ")");
    verdict.ifPresent(cells::add);
    for (int j = 0; j < solution.point().size(); j++) {
      cells.add(coordinate(solution, j));
    }
    return cells;
  }

  /** A part that is below the error of its coordinate is rounding noise, and is left out. */
  private static String coordinate(Solution solution, int index) {
    ComplexVector point = solution.point();
    double noise = Math.max(solution.accuracy(), Math.ulp(1.0)) * point.abs(index);
    double re = Math.abs(point.re(index)) < noise ? 0 : point.re(index);
    double im = solution.real() || Math.abs(point.im(index)) < noise ? 0 : point.im(index);
    int digits = (int) Math.max(2, Math.min(DIGITS, -Math.log10(solution.accuracy())));
    String imaginary = (im < 0 ? " - " : " + ") + Words.number(Math.abs(im), digits) + "i";
    return Words.number(re, digits) + (im == 0 ? "" : imaginary);
  }
}
