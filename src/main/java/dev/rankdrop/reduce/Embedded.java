package dev.rankdrop.reduce;

import dev.rankdrop.format.ExpressionPrinter;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.DaeSystem;
import dev.rankdrop.model.Model;
import dev.rankdrop.model.Switches;
import dev.rankdrop.regularize.RegularSystem;
import dev.rankdrop.structure.exact.ZeroTest;
import java.util.ArrayList;
import java.util.List;

/**
 * Carries the result of the embedding into a draft. The equations that it left alone stay as their
 * author wrote them. The others have numbers for parameters, since the analysis works on numbers.
 */
final class Embedded {
  private Embedded() {}

  /**
   * Replaces and adds equations, and tells whether there were any to change.
   *
   * @param analysed the system that the embedding started from
   */
  static boolean apply(Draft draft, Model model, DaeSystem analysed, RegularSystem regular) {
    DaeSystem embedded = regular.prolongation().system();
    int size = analysed.variables().size();
    List<Symbol> added = embedded.variables().subList(size, embedded.variables().size());
    added.forEach(draft::adoptVariable);
    ZeroTest zeroTest = new ZeroTest();
    List<String> changed = new ArrayList<>();
    for (int row = 0; row < embedded.residuals().size(); row++) {
      Expression residual = embedded.residuals().get(row);
      if (row >= size) {
        draft.addEquation("embedding" + (row - size + 1), residual, Constant.ZERO);
      } else if (zeroTest.vanishes(residual.minus(analysed.residuals().get(row)))) {
        continue;
      } else {
        draft.setEquation(row, residual, Constant.ZERO);
      }
      changed.add(draft.equation(row).label());
    }
    if (!changed.isEmpty()) {
      describe(draft, model, changed, added);
    }
    for (Expression pivot : regular.pivots()) {
      draft.restrict("The embedding holds where " + ExpressionPrinter.print(pivot) + " is not 0.");
    }
    return !changed.isEmpty();
  }

  private static void describe(Draft draft, Model model, List<String> changed, List<Symbol> added) {
    draft.note(
        "Embedding: the component's own equations and hidden constraints stand in %s."
            .formatted(Notes.list(changed)));
    if (!added.isEmpty()) {
      draft.note("It adds the unknowns " + Notes.list(added) + ".");
    }
    if (!model.parameters().isEmpty()) {
      draft.note("They hold for the present parameter values; for others, reduce the model again.");
    }
    if (!Switches.of(model).isEmpty()) {
      draft.restrict("They hold on the branch of the piecewise expressions that the start is on.");
    }
  }
}
