package dev.rankdrop.report;

import dev.rankdrop.analysis.Component;
import dev.rankdrop.format.ExpressionPrinter;
import dev.rankdrop.locus.Behaviour;
import dev.rankdrop.locus.Locus;
import dev.rankdrop.locus.Margin;
import dev.rankdrop.locus.ParameterRange;
import dev.rankdrop.locus.PlaneLocus;
import dev.rankdrop.structure.Structure;
import dev.rankdrop.verdict.Coverage;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The text of {@code locus}: each finding, with the verdicts there and beside it. */
public final class LocusText {
  private static final int DIGITS = 12;
  private static final int MOST_COMPONENTS = 8;
  private static final int LONGEST_EQUATIONS = 48;

  private LocusText() {}

  /** Writes the values and intervals of one parameter. */
  public static void write(PrintWriter out, String model, Locus locus, boolean withNearest) {
    List<ParameterRange> ranges = List.of(locus.range());
    out.println(model + ", " + headline(locus));
    for (Locus.Interval interval : locus.intervals()) {
      out.println();
      out.println(
          "%s < %s < %s: a real component is singular throughout"
              .formatted(number(interval.from()), locus.range().name(), number(interval.to())));
      table(out, ranges, List.of(interval.inside()));
    }
    for (Locus.Value value : locus.values()) {
      out.println();
      out.println(locus.range().name() + " = " + number(value.value()) + ": " + cause(value));
      table(
          out,
          ranges,
          Stream.concat(Stream.of(value.there()), value.beside().stream().limit(1)).toList());
    }
    closing(out, withNearest, locus.nearest(), locus.coverage());
  }

  /** Writes the curves in the plane of two parameters, and plots them. */
  public static void write(PrintWriter out, String model, PlaneLocus locus, boolean withNearest) {
    List<PlaneLocus.Curve> curves = locus.curves();
    out.println(model + ", " + headline(locus));
    for (int k = 0; k < curves.size(); k++) {
      PlaneLocus.Curve curve = curves.get(k);
      out.println();
      out.println(
          "Curve %c: %s (%s; --json lists them)"
              .formatted(
                  LocusPlot.mark(k),
                  curve
                      .equation()
                      .map(equation -> ExpressionPrinter.print(equation) + " = 0")
                      .orElse("no equation of low degree fits"),
                  Words.count(curve.points().size(), "point")));
      table(out, locus.ranges(), List.of(curve.typical()));
    }
    if (!curves.isEmpty()) {
      out.println();
      LocusPlot.print(out, locus);
    }
    closing(out, withNearest, locus.nearest(), locus.coverage());
  }

  /** The range and what was found in it. */
  public static String headline(Locus locus) {
    String intervals = " and on " + Words.count(locus.intervals().size(), "interval");
    String findings =
        "at "
            + Words.count(locus.values().size(), "value")
            + (locus.intervals().isEmpty() ? "" : intervals);
    return headline(
        List.of(locus.range()), locus.values().isEmpty() && locus.intervals().isEmpty(), findings);
  }

  /** The ranges and what was found in them. */
  public static String headline(PlaneLocus locus) {
    int curves = locus.curves().size();
    return headline(locus.ranges(), curves == 0, "on " + Words.count(curves, "curve"));
  }

  private static String headline(List<ParameterRange> ranges, boolean none, String findings) {
    String where =
        ranges.stream()
            .map(r -> r.name() + " = " + number(r.low()) + " .. " + number(r.high()))
            .collect(Collectors.joining(", "));
    return where + ": " + (none ? "no degenerate value found" : "degenerates " + findings);
  }

  /** What happens at a degenerate value. */
  public static String cause(Locus.Value value) {
    Optional<Structure> there = value.there().structure();
    if (there.isEmpty()) {
      return "the model is structurally singular";
    }
    boolean fewerStates =
        value.beside().stream()
            .flatMap(side -> side.structure().stream())
            .anyMatch(generic -> generic.dof() > there.get().dof());
    return fewerStates ? "a leading coefficient vanishes" : "the system Jacobian loses rank";
  }

  private static void table(PrintWriter out, List<ParameterRange> ranges, List<Behaviour> found) {
    table(ranges, found).print(out, "  ");
  }

  /** The verdicts at some parameter values, under a row of headings. */
  public static TextTable table(List<ParameterRange> ranges, List<Behaviour> found) {
    String names = ranges.stream().map(ParameterRange::name).collect(Collectors.joining(", "));
    TextTable table =
        new TextTable().row(names, "component", "rank", "embeddings", "index", "verdict");
    for (Behaviour behaviour : found) {
      String at =
          Arrays.stream(behaviour.values())
              .mapToObj(Words::number)
              .collect(Collectors.joining(", "));
      List<Behaviour.Part> parts = behaviour.parts();
      if (parts.isEmpty()) {
        table.row(at, behaviour.structure().isEmpty() ? "structurally singular" : "none is real");
      }
      for (int k = 0; k < Math.min(parts.size(), MOST_COMPONENTS); k++) {
        table.row(row(k == 0 ? at : "", parts.get(k)));
      }
      if (parts.size() > MOST_COMPONENTS) {
        table.row("", "and " + (parts.size() - MOST_COMPONENTS) + " more");
      }
    }
    return table;
  }

  private static List<String> row(String at, Behaviour.Part part) {
    Component component = part.component();
    String equations =
        component.equations().stream()
            .map(equation -> ExpressionPrinter.print(equation) + " = 0")
            .collect(Collectors.joining(", "));
    boolean named = !equations.isEmpty() && equations.length() <= LONGEST_EQUATIONS;
    return List.of(
        at,
        component.id() + (named ? ": " + equations : ""),
        part.rank().isPresent() ? part.rank().getAsInt() + " of " + part.size() : "-",
        String.valueOf(component.embeddings()),
        part.index().isPresent() ? String.valueOf(part.index().getAsInt()) : "-",
        component.dof().isPresent()
            ? Words.count(component.dof().getAsInt(), "degree of freedom", "degrees of freedom")
            : component.status().label());
  }

  private static void closing(
      PrintWriter out, boolean withNearest, Optional<Margin> nearest, Coverage coverage) {
    out.println();
    if (withNearest) {
      out.println(
          nearest.map(LocusText::margin).orElse("Nothing degenerate is near: none is in range."));
    }
    out.println(
        "Coverage: "
            + coverage.label()
            + (coverage.isGlobal() ? "" : "; " + coverage.reason())
            + ".");
  }

  /** The safety margin as a sentence. */
  public static String margin(Margin margin) {
    StringJoiner text = new StringJoiner(", ", "Nearest degenerate point: ", ".");
    for (int i = 0; i < margin.ranges().size(); i++) {
      double change = margin.degenerate()[i] - margin.own()[i];
      text.add(
          "%s = %s (%s%s from the model's %s)"
              .formatted(
                  margin.ranges().get(i).name(),
                  Words.number(margin.degenerate()[i]),
                  change >= 0 ? "+" : "",
                  Words.number(change),
                  Words.number(margin.own()[i])));
    }
    return text.toString();
  }

  private static String number(double value) {
    return Words.number(value, DIGITS);
  }
}
