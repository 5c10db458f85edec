package dev.rankdrop.report.html;

import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Model;
import dev.rankdrop.report.StructureNames;
import dev.rankdrop.report.StructureText;
import dev.rankdrop.report.Words;
import dev.rankdrop.structure.InitialValues;
import dev.rankdrop.structure.Stage;
import dev.rankdrop.structure.Structure;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;

/** The result of the Σ-method as a page. */
public final class StructurePage {
  private static final int MAX_ROWS = 40;
  private static final int MAX_NAMES = 20;

  private StructurePage() {}

  /** Writes the page. */
  public static void write(PrintWriter out, Model model, Structure structure) {
    var page = new Page("structure", model.name(), StructureText.headline(structure) + ".");
    page.add(
        Page.note("These hold where the system Jacobian is nonsingular, which analyze checks."));
    EquationTable.addTo(page, model, Map.of());
    page.section("Signature matrix").add(SignatureFigure.of(structure));
    addScheme(page.section("Solution scheme"), structure);
    addInitialValues(page.section("Initial values"), InitialValues.needed(structure));
    page.write(out);
  }

  private static void addScheme(Element section, Structure structure) {
    var names = new StructureNames(structure);
    Table table = new Table("Stage", "Free values", "Solve", "For");
    for (Stage stage : Page.firstOf(section, structure.scheme(), MAX_ROWS, "stages")) {
      table.row(
          stage.k(),
          stage.freeCount(),
          Words.list(names.equationsOf(stage), MAX_NAMES),
          Words.list(names.unknownsOf(stage), MAX_NAMES));
    }
    section.add(table.element());
  }

  private static void addInitialValues(Element section, List<InitialValues> groups) {
    Table table = new Table("Give", "Of");
    for (InitialValues group : Page.firstOf(section, groups, MAX_ROWS, "groups")) {
      table.row(
          group.free() == 0 ? "a guess" : Words.count(group.free(), "value"),
          Words.list(group.symbols().stream().map(Symbol::toString).toList(), MAX_NAMES));
    }
    section.add(groups.isEmpty() ? Element.of("p", "None are needed.") : table.element());
  }
}
