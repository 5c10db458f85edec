package dev.rankdrop.report.html;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.locus.Behaviour;
import dev.rankdrop.locus.Locus;
import dev.rankdrop.locus.Margin;
import dev.rankdrop.locus.ParameterRange;
import dev.rankdrop.locus.PlaneLocus;
import dev.rankdrop.model.Model;
import dev.rankdrop.report.LocusText;
import dev.rankdrop.report.Words;
import dev.rankdrop.report.html.Plot.Spot;
import dev.rankdrop.verdict.Coverage;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The degenerate parameter values as a page: their map, then the verdicts at each. */
public final class LocusPage {
  private static final int DIGITS = 12;

  /** The vertical axis of a map of one parameter, which only makes room for labels. */
  private static final Axis STRIP = Axis.between("", 0, 1);

  private LocusPage() {}

  /** Writes the page for one parameter. */
  public static void write(PrintWriter out, Model model, Locus locus) {
    List<ParameterRange> ranges = List.of(locus.range());
    String name = locus.range().name();
    Page page = open(model, LocusText.headline(locus), locus.coverage(), locus.nearest());
    page.add(map(locus));
    for (Locus.Interval interval : locus.intervals()) {
      page.section(
              "%s < %s < %s"
                  .formatted(Words.number(interval.from()), name, Words.number(interval.to())))
          .add(
              Element.of("p", "A real component is singular throughout."),
              verdicts(ranges, List.of(interval.inside())));
    }
    for (Locus.Value value : locus.values()) {
      List<Behaviour> thereAndBeside = new ArrayList<>(List.of(value.there()));
      thereAndBeside.addAll(value.beside());
      page.section(name + " = " + Words.number(value.value(), DIGITS))
          .add(
              Element.of("p", "Here " + LocusText.cause(value) + "."),
              verdicts(ranges, thereAndBeside));
    }
    EquationTable.addTo(page, model, Map.of());
    page.write(out);
  }

  /** Writes the page for two parameters. */
  public static void write(PrintWriter out, Model model, PlaneLocus locus) {
    Page page = open(model, LocusText.headline(locus), locus.coverage(), locus.nearest());
    page.add(map(locus));
    for (int k = 0; k < locus.curves().size(); k++) {
      PlaneLocus.Curve curve = locus.curves().get(k);
      Element equation =
          curve
              .equation()
              .map(vanishing -> Element.of("p", MathMl.equation(vanishing, Constant.ZERO)))
              .orElse(Element.of("p", "No equation of low degree fits."));
      page.section("Curve " + (k + 1))
          .add(equation, verdicts(locus.ranges(), List.of(curve.typical())));
    }
    EquationTable.addTo(page, model, Map.of());
    page.write(out);
  }

  private static Page open(
      Model model, String headline, Coverage coverage, Optional<Margin> nearest) {
    var page = new Page("locus", model.name(), "For " + headline + ".");
    page.add(
        coverage.isGlobal()
            ? Page.note("The search was global.")
            : Page.caveat("The search was local, so values may be missing: " + coverage.reason()));
    nearest.ifPresent(margin -> page.add(Element.of("p", LocusText.margin(margin))));
    return page;
  }

  private static Element map(Locus locus) {
    var plot = new Plot(axis(locus.range()), STRIP, 760, 90);
    String degenerate = Tone.DEGENERATE.colour();
    for (Locus.Interval interval : locus.intervals()) {
      plot.strip(interval.from(), interval.to(), degenerate);
    }
    for (int k = 0; k < locus.values().size(); k++) {
      double value = locus.values().get(k).value();
      plot.vertical(value, degenerate, Plot.SOLID);
      // Neighbours' labels take turns in height.
      plot.annotate(new Spot(value, k % 2 == 0 ? 0.72 : 0.52), Words.number(value), degenerate);
    }
    markModel(plot, new Spot(locus.own(), 0.15));
    return Page.figure(
        plot.finish("Parameter map"), "Degenerate values are lines, and intervals are shaded.");
  }

  private static Element map(PlaneLocus locus) {
    Axis across = axis(locus.ranges().get(0));
    Axis up = axis(locus.ranges().get(1));
    List<Symbol> plane = List.of(Symbol.named(across.title()), Symbol.named(up.title()));
    var plot = new Plot(across, up, 480, 400);
    for (int k = 0; k < locus.curves().size(); k++) {
      String colour = Sketchbook.COLOURS.get((k + 1) % Sketchbook.COLOURS.size());
      PlaneLocus.Curve curve = locus.curves().get(k);
      curve
          .equation()
          .map(equation -> ZeroContour.trace(equation, plane, across, up))
          .ifPresent(line -> plot.curves(line, colour, Plot.SOLID).with("stroke-width", 0.7));
      curve.points().forEach(point -> plot.dot(spot(point), 2, colour));
      plot.explain("curve " + (k + 1), colour, Plot.DOTTED);
    }
    locus
        .nearest()
        .map(margin -> List.of(spot(margin.own()), spot(margin.degenerate())))
        .ifPresent(gap -> plot.curves(List.of(gap), Plot.INK, Plot.DASHED));
    markModel(plot, spot(locus.own()));
    return Page.figure(
        plot.finish("Parameter map"),
        "Each dot was confirmed degenerate; a line is the equation that fits its dots.");
  }

  private static void markModel(Plot plot, Spot own) {
    plot.marker(own, Plot.INK, "the model's own values");
    plot.annotate(own, "the model", Plot.INK);
  }

  private static Element verdicts(List<ParameterRange> ranges, List<Behaviour> found) {
    List<List<String>> rows = LocusText.table(ranges, found).rows();
    Table table = new Table(rows.get(0));
    rows.subList(1, rows.size()).forEach(table::row);
    return table.element();
  }

  private static Axis axis(ParameterRange range) {
    return Axis.between(range.name(), range.low(), range.high());
  }

  private static Spot spot(double[] pair) {
    return new Spot(pair[0], pair[1]);
  }
}
