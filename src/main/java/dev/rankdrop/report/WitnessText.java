package dev.rankdrop.report;

import dev.rankdrop.format.ExpressionPrinter;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.witness.RealPoint;
import dev.rankdrop.homotopy.witness.Survey;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The text of {@code witness}: a paragraph for each component, and one for all isolated points. */
public final class WitnessText {
  /** Equations are results here, so only absurdly long ones are cut. */
  static final int LONGEST_EQUATION = 100_000;

  /** The most real points in one table; singular ones are always shown. */
  private static final int MOST_POINTS = 24;

  private static final int DIGITS = 12;

  private WitnessText() {}

  /** Writes the components by falling dimension. */
  public static void write(PrintWriter out, String name, Survey survey) {
    List<Survey.Entry> entries = survey.components();
    out.println(
        name
            + ": "
            + Words.count(entries.size(), "irreducible component")
            + " in "
            + Words.count(survey.unknowns().size(), "unknown")
            + (survey.failedPaths() > 0 ? "; paths failed, so this may be incomplete" : ""));
    List<Survey.Entry> isolated = entries.stream().filter(entry -> entry.dimension() == 0).toList();
    for (int k = 0; k < entries.size() - isolated.size(); k++) {
      out.println();
      component(out, k + 1, entries.get(k), survey.unknowns());
    }
    if (!isolated.isEmpty()) {
      out.println();
      isolatedPoints(out, isolated, survey.unknowns());
    }
  }

  private static void component(
      PrintWriter out, int number, Survey.Entry entry, List<Symbol> unknowns) {
    out.println(
        "Component %d: dimension %d, degree %d, %s"
            .formatted(number, entry.dimension(), entry.degree(), multiplicity(entry)));
    for (Expression equation : entry.equations()) {
      out.println("  " + ExpressionPrinter.print(equation, LONGEST_EQUATION) + " = 0");
    }
    if (entry.equations().isEmpty()) {
      out.println(
          entry.dimension() == unknowns.size()
              ? "  the whole space"
              : "  no equations of low degree single it out");
    }
    entry.realPoints().ifPresent(points -> realPoints(out, points, unknowns));
  }

  private static void realPoints(PrintWriter out, List<RealPoint> points, List<Symbol> unknowns) {
    if (points.isEmpty()) {
      out.println("  no real point");
      return;
    }
    out.println("  " + Words.count(points.size(), "real witness point") + ":");
    TextTable table = header(unknowns);
    int shown = 0;
    for (RealPoint point : points) {
      if (shown < MOST_POINTS || point.singular()) {
        table.row(row(point, point.singular() ? "singular" : ""));
        shown++;
      }
    }
    print(out, table, points.size() - shown);
  }

  private static void isolatedPoints(
      PrintWriter out, List<Survey.Entry> isolated, List<Symbol> unknowns) {
    long multiple = isolated.stream().filter(entry -> entry.multiplicity().orElse(2) > 1).count();
    List<List<String>> rows = new ArrayList<>();
    for (Survey.Entry entry : isolated) {
      for (RealPoint point : entry.realPoints().orElse(List.of())) {
        rows.add(row(point, entry.multiplicity().orElse(2) > 1 ? multiplicity(entry) : ""));
      }
    }
    out.println(
        Words.count(isolated.size(), "isolated point")
            + (multiple > 0 ? ", " + multiple + " multiple" : "")
            + (isolated.get(0).realPoints().isPresent() ? ", " + rows.size() + " real" : ""));
    if (!rows.isEmpty()) {
      TextTable table = header(unknowns);
      rows.stream().limit(MOST_POINTS).forEach(table::row);
      print(out, table, rows.size() - MOST_POINTS);
    }
  }

  private static String multiplicity(Survey.Entry entry) {
    OptionalInt multiplicity = entry.multiplicity();
    return "multiplicity " + (multiplicity.isPresent() ? multiplicity.getAsInt() : "above 1");
  }

  private static TextTable header(List<Symbol> unknowns) {
    return new TextTable().row(unknowns.stream().map(Symbol::toString).toList());
  }

  private static List<String> row(RealPoint point, String remark) {
    return Stream.concat(
            Arrays.stream(point.coordinates()).mapToObj(value -> Words.number(value, DIGITS)),
            Stream.of(remark))
        .toList();
  }

  private static void print(PrintWriter out, TextTable table, int leftOut) {
    table.print(out, "    ");
    if (leftOut > 0) {
      out.println("    and " + leftOut + " more; --json lists them all");
    }
  }
}
