package dev.rankdrop.reduce;

import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.DaeSystem;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The order reduction of chapter 5 of McKenzie's thesis. Only a variable whose second derivative
 * occurs gets new variables, and they replace its first derivative too. That keeps the degrees of
 * freedom and the structural index, which a new variable for every derivative would raise.
 */
final class FirstOrderForm {
  private FirstOrderForm() {}

  static void apply(Draft draft) {
    DaeSystem system = draft.system();
    Map<String, Integer> highest = new HashMap<>();
    for (Symbol symbol : Graph.symbols(system.residuals())) {
      highest.merge(symbol.name(), symbol.order(), Math::max);
    }
    Map<Symbol, Symbol> replacements = new HashMap<>();
    Map<Symbol, Symbol> derivativeNamedBy = new LinkedHashMap<>();
    for (Symbol variable : system.variables()) {
      int top = highest.getOrDefault(variable.name(), 0);
      Symbol previous = variable;
      for (int order = 1; order < top; order++) {
        Symbol added = draft.addVariableFor(variable.withOrder(order));
        derivativeNamedBy.put(added, previous.withOrder(1));
        replacements.put(variable.withOrder(order), added);
        replacements.put(variable.withOrder(order + 1), added.withOrder(1));
        previous = added;
      }
    }
    draft.substitute(replacements);
    derivativeNamedBy.forEach(
        (added, derivative) -> draft.addEquation("define_" + added.name(), derivative, added));
    draft.note(
        derivativeNamedBy.isEmpty()
            ? "The model is of first order already."
            : "First order: %s stand for derivatives."
                .formatted(Notes.list(List.copyOf(derivativeNamedBy.keySet()))));
  }
}
