package dev.rankdrop.analysis;

import dev.rankdrop.homotopy.expression.Symbol;
import java.util.List;

/**
 * A subsystem that shares no variable with the rest of the model.
 *
 * @param equations the positions of its equations in the model
 * @param components its own components, whose systems and points have its variables only
 */
public record Factor(List<Symbol> variables, List<Integer> equations, List<Component> components) {
  public Factor {
    variables = List.copyOf(variables);
    equations = List.copyOf(equations);
    components = List.copyOf(components);
  }
}
