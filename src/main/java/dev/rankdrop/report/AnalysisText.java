package dev.rankdrop.report;

import dev.rankdrop.analysis.Analysis;
import dev.rankdrop.analysis.Component;
import dev.rankdrop.analysis.Factor;
import dev.rankdrop.format.ExpressionPrinter;
import dev.rankdrop.model.Point;
import dev.rankdrop.verdict.Characteristic;
import dev.rankdrop.verdict.Dependency;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** An analysis as text: the answer, then a paragraph on each component. */
public final class AnalysisText {
  private static final int WIDTH = 100;
  private static final int LABEL_WIDTH = 13;

  private static final int MAX_NAMES = 24;
  private static final int MAX_POINTS = 4;
  private static final int MAX_DEPENDENCIES = 6;
  private static final int MAX_FACTORS = 3;

  private final PrintWriter out;
  private final Analysis analysis;
  private final boolean translations;

  private AnalysisText(PrintWriter out, Analysis analysis, boolean translations) {
    this.out = out;
    this.analysis = analysis;
    this.translations = translations;
  }

  /** Writes the report; {@code translations} adds the index by each concept of index. */
  public static void write(PrintWriter out, Analysis analysis, boolean translations) {
    var text = new AnalysisText(out, analysis, translations);
    text.summary();
    analysis.components().forEach(text::component);
    text.some(analysis.factors(), MAX_FACTORS, "subsystem", text::factor);
  }

  private void summary() {
    out.println(analysis.model().name() + ": " + AnalysisWords.headline(analysis));
    wrap("", "By its structure alone: " + StructureText.headline(analysis.structure()) + ".");
    wrap("", AnalysisWords.coverage(analysis));
    analysis.notes().forEach(note -> wrap("Note: ", note));
  }

  private void factor(Factor factor) {
    out.println();
    wrap("Subsystem of ", Words.list(AnalysisWords.names(factor.variables()), MAX_NAMES));
    factor.components().forEach(this::component);
  }

  private void component(Component component) {
    List<String> equations = component.equations().stream().map(AnalysisWords::vanishing).toList();
    out.println();
    wrap(
        "Component " + component.id() + (equations.isEmpty() ? "" : ": "),
        Words.list(equations, MAX_NAMES));
    line("verdict", AnalysisWords.verdict(component));
    line("Jacobian", AnalysisWords.jacobian(component));
    dependencies(component);
    component.characteristic().ifPresent(this::characteristic);
    component.warnings().forEach(warning -> line("warning", warning));
    if (component.isRegular()) {
      some(component.points(), MAX_POINTS, "start", point -> line("start", coordinates(point)));
    }
  }

  private void dependencies(Component component) {
    List<String> dependent = AnalysisWords.dependentEquations(component);
    if (!dependent.isEmpty()) {
      line("dependent", Words.list(dependent, MAX_NAMES));
    }
    some(
        AnalysisWords.restatements(analysis, component),
        MAX_DEPENDENCIES,
        "restated equation",
        text -> line("", text));
    List<Dependency> all =
        component.steps().stream().flatMap(step -> step.dependencies().stream()).toList();
    some(all, MAX_DEPENDENCIES, "hidden constraint", this::dependency);
  }

  private void dependency(Dependency dependency) {
    String undetermined = Words.list(AnalysisWords.names(dependency.undetermined()), MAX_NAMES);
    line(
        "cancels",
        ExpressionPrinter.print(
                AnalysisWords.combination(dependency), AnalysisWords.MAX_FORMULA_LENGTH)
            + (undetermined.isEmpty() ? "" : ", which leaves " + undetermined + " open"));
    String hidden = AnalysisWords.vanishing(dependency.hiddenConstraint());
    line("reveals", hidden.contains("...") ? "a constraint too long to show" : hidden);
  }

  private void characteristic(Characteristic values) {
    line("1st order", AnalysisWords.characteristic(values));
    if (translations) {
      values.translations().forEach(one -> line("", AnalysisWords.translation(one)));
    }
  }

  private String coordinates(Point point) {
    List<String> values = new ArrayList<>();
    values.add(analysis.model().time() + " = " + Words.number(point.time()));
    point.values().forEach((symbol, value) -> values.add(symbol + " = " + Words.number(value)));
    return Words.list(values, MAX_NAMES);
  }

  /** Prints the first items, and how many more there are. */
  private <T> void some(List<T> items, int limit, String noun, Consumer<T> print) {
    items.stream().limit(limit).forEach(print);
    if (items.size() > limit) {
      line("", "and " + Words.count(items.size() - limit, "more " + noun) + "; see --json");
    }
  }

  private void line(String label, String text) {
    wrap(("  %-" + (LABEL_WIDTH - 2) + "s").formatted(label), text);
  }

  /** Prints text after a lead, breaking it after a comma where one is near, else at a space. */
  private void wrap(String lead, String text) {
    int room = Math.max(WIDTH / 2, WIDTH - lead.length());
    String indent = lead;
    String rest = text;
    while (rest.length() > room) {
      int comma = rest.lastIndexOf(", ", room - 1);
      int cut = comma > room / 2 ? comma + 1 : rest.lastIndexOf(' ', room);
      if (cut <= 0) {
        break;
      }
      out.println(indent + rest.substring(0, cut));
      rest = rest.substring(cut + 1);
      indent = " ".repeat(lead.length());
    }
    out.println(indent + rest);
  }
}
