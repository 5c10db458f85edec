package dev.rankdrop.reduce;

import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Equation;
import dev.rankdrop.structure.Block;
import dev.rankdrop.structure.Structure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A model of index at most 1: every equation with its derivatives up to its offset, and as many
 * derivatives turned into algebraic variables, the dummies, as equations were added.
 */
final class DummyForm {
  private DummyForm() {}

  static void apply(Draft draft, StartJacobian jacobian) {
    DummySelection selection = DummySelection.required(jacobian);
    Structure structure = jacobian.structure();
    PivotConditions conditions = new PivotConditions(draft, structure);
    for (Block matrix : selection.matrices()) {
      conditions.require(jacobian.expressions(matrix));
    }
    introduce(draft, structure, selection.counts(), List.of());
    conditions.note("This choice of dummies");
  }

  /**
   * Differentiates the structure's equations and renames the dummies.
   *
   * @param counts how many of the highest derivatives of each of its variables are dummies
   * @param further dummies of variables that were added since
   */
  static void introduce(Draft draft, Structure structure, int[] counts, List<Symbol> further) {
    List<Symbol> dummies = new ArrayList<>();
    for (int i = 0; i < structure.size(); i++) {
      appendDerivatives(draft, i, structure.c(i));
      for (int order = structure.d(i) - counts[i] + 1; order <= structure.d(i); order++) {
        dummies.add(structure.derivative(i, order));
      }
    }
    dummies.addAll(further);
    Map<Symbol, Symbol> names = new LinkedHashMap<>();
    dummies.forEach(dummy -> names.put(dummy, draft.addVariableFor(dummy)));
    draft.substitute(names);
    List<String> pairs = dummies.stream().map(one -> names.get(one) + " for " + one).toList();
    draft.note(
        dummies.isEmpty()
            ? "No dummy derivatives are needed."
            : "Dummy derivatives: " + Notes.list(pairs) + ".");
  }

  static void appendDerivatives(Draft draft, int row, int times) {
    Equation equation = draft.equation(row);
    for (int order = 1; order <= times; order++) {
      draft.addEquation(
          equation.label() + "_d" + order,
          draft.differentiate(equation.left(), order),
          draft.differentiate(equation.right(), order));
    }
  }
}
