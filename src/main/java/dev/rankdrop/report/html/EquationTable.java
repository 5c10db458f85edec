package dev.rankdrop.report.html;

import dev.rankdrop.homotopy.eval.RealKernel;
import dev.rankdrop.model.Equation;
import dev.rankdrop.model.Model;
import dev.rankdrop.report.Words;
import java.util.List;
import java.util.Map;

/** A model's equations, typeset as their author wrote them. */
final class EquationTable {
  /** Past this many, only the equations with a remark are shown. */
  private static final int MAX_ROWS = 60;

  private static final int MAX_PARAMETERS = 40;

  private EquationTable() {}

  /** Adds a section on the equations, and marks those that have a remark under their label. */
  static void addTo(Page page, Model model, Map<String, String> remarks) {
    List<Equation> shown =
        model.equations().stream()
            .filter(
                equation ->
                    model.equations().size() <= MAX_ROWS
                        || remarks.isEmpty()
                        || remarks.containsKey(equation.label()))
            .limit(MAX_ROWS)
            .toList();
    Table table = new Table("Label", "Equation", "");
    for (Equation equation : shown) {
      String remark = remarks.getOrDefault(equation.label(), "");
      table
          .row(equation.label(), MathMl.equation(equation.left(), equation.right()), remark)
          .styled(remark.isEmpty() ? "plain" : "dependent");
    }
    Element section = page.section("Equations").add(table.element());
    if (shown.size() < model.equations().size()) {
      section.add(Page.note(shown.size() + " of " + model.equations().size() + " are shown."));
    }
    if (!model.parameters().isEmpty()) {
      section.add(Page.note("With " + Words.list(parameters(model), MAX_PARAMETERS) + "."));
    }
  }

  private static List<String> parameters(Model model) {
    return model.parameterValues().entrySet().stream()
        .map(entry -> entry.getKey() + " = " + Words.number(RealKernel.valueOf(entry.getValue())))
        .toList();
  }
}
