package dev.rankdrop.report.html;

import dev.rankdrop.analysis.Analysis;
import dev.rankdrop.analysis.Component;
import dev.rankdrop.analysis.Factor;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Point;
import dev.rankdrop.report.AnalysisWords;
import dev.rankdrop.report.StructureText;
import dev.rankdrop.report.Words;
import dev.rankdrop.verdict.Dependency;
import dev.rankdrop.verdict.EmbeddingStep;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An analysis as a page: the verdicts, the model, and then the evidence on each component. */
public final class AnalysisPage {
  private static final int MAX_FACTORS = 4;
  private static final int MAX_EQUATIONS = 6;
  private static final int MAX_DEPENDENCIES = 12;
  private static final int MAX_POINTS = 12;
  private static final int MAX_COORDINATES = 24;
  private static final int MAX_NAMES = 12;

  private final Analysis analysis;
  private final Page page;

  private AnalysisPage(Analysis analysis) {
    this.analysis = analysis;
    String headline = AnalysisWords.headline(analysis);
    String verdict = Character.toUpperCase(headline.charAt(0)) + headline.substring(1) + ".";
    page = new Page("analyze", analysis.model().name(), verdict);
  }

  /** Writes the page. */
  public static void write(PrintWriter out, Analysis analysis) {
    new AnalysisPage(analysis).build().write(out);
  }

  private Page build() {
    String coverage = AnalysisWords.coverage(analysis);
    page.add(analysis.coverage().isGlobal() ? Page.note(coverage) : Page.caveat(coverage));
    analysis.notes().forEach(note -> page.add(Page.caveat(note)));

    Element overview = Element.of("section");
    page.add(overview);
    addOverview(overview, analysis.components());
    List<Factor> factors = Page.firstOf(overview, analysis.factors(), MAX_FACTORS, "subsystems");
    for (Factor factor : factors) {
      overview.add(Element.of("h3", "Subsystem of " + names(factor.variables())));
      addOverview(overview, factor.components());
    }

    EquationTable.addTo(page, analysis.model(), dependenceRemarks());
    page.section("Structure")
        .add(
            Element.of("p", "By its structure alone: ")
                .text(StructureText.headline(analysis.structure()) + "."),
            SignatureFigure.of(analysis.structure()));

    analysis.components().forEach(component -> addEvidence(component, ""));
    for (Factor factor : factors) {
      factor.components().forEach(one -> addEvidence(one, " of " + names(factor.variables())));
    }
    return page;
  }

  private void addOverview(Element section, List<Component> components) {
    if (components.isEmpty()) {
      return;
    }
    Table table = new Table("Component", "Where", "", "Rank", "Free values");
    for (Component component : components) {
      table.row(
          component.id(),
          component.equations().isEmpty() ? "—" : vanishing(component.equations()),
          Tone.of(component).badge(AnalysisWords.kind(component)),
          component.rank().value() + " of " + component.rank().rows(),
          component.dof().isPresent() ? component.dof().getAsInt() : "");
    }
    Element overview = Element.of("div", table.element()).styled("beside");
    ComponentFigure.of(analysis, components).ifPresent(overview::add);
    section.add(overview);
  }

  /** For each dependent equation, on which components it is. */
  private Map<String, String> dependenceRemarks() {

    Map<String, List<String>> places = new HashMap<>();
    for (Component component : analysis.allComponents()) {
      for (String label : AnalysisWords.dependentEquations(component)) {
        places.computeIfAbsent(label, unseen -> new ArrayList<>()).add(component.id());
      }
    }
    Map<String, String> remarks = new HashMap<>();
    places.forEach((label, ids) -> remarks.put(label, "dependent on component " + names(ids)));
    return remarks;
  }

  private void addEvidence(Component component, String whose) {
    Element facts =
        Element.of(
            "div",
            Element.of("p", Tone.of(component).badge(AnalysisWords.kind(component))),
            vanishing(component.equations()),
            fact("Verdict", AnalysisWords.verdict(component)),
            fact("System Jacobian", AnalysisWords.jacobian(component)));
    component
        .characteristic()
        .ifPresent(v -> facts.add(fact("First-order form", AnalysisWords.characteristic(v))));
    component.warnings().forEach(warning -> facts.add(Page.caveat(warning)));
    Element beside = Element.of("div", facts.styled("facts")).styled("beside");
    if (!component.rank().singularValues().isEmpty()) {
      beside.add(SpectrumFigure.of(component.rank()));
    }
    Element section = page.section("Component " + component.id() + whose).add(beside);
    addSteps(section, component.steps());
    AnalysisWords.restatements(analysis, component)
        .forEach(text -> section.add(Page.note(text + ".")));
    addPoints(section, component);
  }

  private static void addSteps(Element section, List<EmbeddingStep> steps) {
    for (int i = 0; i < steps.size(); i++) {
      EmbeddingStep step = steps.get(i);
      section.add(
          Element.of(
              "h3",
              "Embedding, round %s: rank %s of %s; degrees of freedom %s → %s"
                  .formatted(i + 1, step.rank(), step.size(), step.dofBefore(), step.dofAfter())));
      Table table = new Table("Combination that cancels", "Left open", "Hidden constraint");
      for (Dependency dependency :
          Page.firstOf(section, step.dependencies(), MAX_DEPENDENCIES, "combinations")) {
        table.row(
            MathMl.of(AnalysisWords.combination(dependency)),
            names(dependency.undetermined()),
            vanishing(List.of(dependency.hiddenConstraint())));
      }
      section.add(table.element());
    }
  }

  private void addPoints(Element section, Component component) {
    if (component.points().isEmpty()) {
      return;
    }
    section.add(Element.of("h3", component.isRegular() ? "Consistent starts" : "Witness points"));
    List<Symbol> all = List.copyOf(component.points().get(0).values().keySet());
    List<Symbol> symbols = Page.firstOf(section, all, MAX_COORDINATES, "values");
    List<String> headings = new ArrayList<>(List.of(analysis.model().time().toString()));
    symbols.forEach(symbol -> headings.add(symbol.toString()));
    Table table = new Table(headings);
    for (Point point : Page.firstOf(section, component.points(), MAX_POINTS, "points")) {
      List<String> cells = new ArrayList<>(List.of(Words.number(point.time())));
      for (double value : point.valuesOf(symbols)) {
        cells.add(Words.number(value));
      }
      table.row(cells);
    }
    section.add(table.element());
  }

  private static Element fact(String name, String text) {
    return Element.of("p", Element.of("b", name + ": ")).text(text);
  }

  private static Element vanishing(List<Expression> expressions) {
    Element lines = Element.of("div");
    for (Expression one : Page.firstOf(lines, expressions, MAX_EQUATIONS, "equations")) {
      lines.add(Element.of("div", MathMl.equation(one, Constant.ZERO)));
    }
    return lines;
  }

  private static String names(List<?> items) {
    return Words.list(items.stream().map(Object::toString).toList(), MAX_NAMES);
  }
}
