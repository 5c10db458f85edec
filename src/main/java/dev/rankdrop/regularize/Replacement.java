package dev.rankdrop.regularize;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.DaeSystem;
import dev.rankdrop.verdict.Dependency;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * What one dependency does to a system: a hidden constraint takes the place of an equation.
 *
 * @param pivots the new system is equivalent to the old where none of these vanishes
 * @param copies equations to add for the new unknowns, where those could not be eliminated
 * @param addedUnknowns these unknowns, each with its value at the point of the embedding
 * @param global whether the equivalence holds at all values of the variables, on every component
 */
public record Replacement(
    Dependency dependency,
    List<Expression> pivots,
    List<Expression> copies,
    Map<Symbol, Double> addedUnknowns,
    boolean global) {

  private static final String HIDDEN = "hidden constraint of ";

  public Expression hiddenConstraint() {
    return dependency.hiddenConstraint();
  }

  /** The system after all the replacements, with added equations and unknowns at its end. */
  public static DaeSystem applyAll(DaeSystem system, List<Replacement> replacements) {
    List<Symbol> variables = new ArrayList<>(system.variables());
    List<Expression> residuals = new ArrayList<>(system.residuals());
    List<String> labels = new ArrayList<>(system.labels());
    for (Replacement replacement : replacements) {
      int row = replacement.dependency.replaced();
      String label = labels.get(row);
      residuals.set(row, replacement.hiddenConstraint());
      labels.set(row, label.startsWith(HIDDEN) ? label : HIDDEN + label);
      residuals.addAll(replacement.copies);
      for (Symbol unknown : replacement.addedUnknowns.keySet()) {
        variables.add(unknown);
        labels.add(definitionOf(unknown));
      }
    }
    return new DaeSystem(system.time(), variables, residuals, labels);
  }

  static String definitionOf(Symbol added) {
    return "definition of " + added;
  }

  /** A name for an added unknown: the given one, with a number if that is taken. */
  static Symbol unusedName(String name, Collection<Symbol> taken) {
    Symbol unknown = Symbol.named(name);
    for (int number = 2; taken.contains(unknown); number++) {
      unknown = Symbol.named(name + number);
    }
    return unknown;
  }
}
