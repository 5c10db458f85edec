package dev.rankdrop.reduce;

import dev.rankdrop.format.ExpressionPrinter;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.structure.Cancellation;
import dev.rankdrop.structure.Structure;
import dev.rankdrop.structure.exact.Dependence;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Parameters stay symbols, except where their values shape the result: a zero capacitance that
 * removes a derivative, or a coupling that makes the Jacobian singular. Those values are built in,
 * since the result would be wrong for any other.
 */
final class SpecialValues {
  private SpecialValues() {}

  /**
   * The draft's structure, after rewriting it so that the signature as written is the true one, for
   * the parameters' values and for generic ones alike.
   */
  static Structure structureOf(Draft draft) {
    List<Expression> residuals = draft.system().residuals();
    Substitution binding = new Substitution(draft.parameterValues());
    for (int row = 0; row < residuals.size(); row++) {
      Expression residual = draft.equation(row).residual();
      if (!binding.apply(residual).equals(residual)
          && !highest(draft, residual).equals(highest(draft, binding.apply(residual)))) {
        buildIn(draft, List.of(residual), values -> highest(draft, values.apply(residual)));
      }
    }
    Structure structure = Structure.of(draft.system());
    for (Cancellation cancelled : structure.cancellations()) {
      int row = cancelled.equation();
      draft.setEquation(row, structure.system().residuals().get(row), Constant.ZERO);
    }
    return structure;
  }

  /** Builds in a minimal set of the parameters in some expressions that fixes their property. */
  static void buildIn(
      Draft draft, List<Expression> expressions, Function<Substitution, Object> property) {
    Map<Symbol, Expression> needed = new LinkedHashMap<>(draft.parameterValues());
    needed.keySet().retainAll(Graph.symbols(expressions));
    Object wanted = property.apply(new Substitution(needed));
    for (Symbol parameter : List.copyOf(needed.keySet())) {
      Map<Symbol, Expression> fewer = new LinkedHashMap<>(needed);
      fewer.remove(parameter);
      if (property.apply(new Substitution(fewer)).equals(wanted)) {
        needed = fewer;
      }
    }
    Map<Symbol, Expression> values = new LinkedHashMap<>(draft.parameterValues());
    values.keySet().retainAll(draft.withSources(needed.keySet()));
    draft.buildIn(values);
    values.forEach(
        (parameter, value) ->
            draft.note(
                "The value %s = %s is built in, because the structure depends on it."
                    .formatted(parameter, ExpressionPrinter.print(value))));
  }

  private static Set<Symbol> highest(Draft draft, Expression residual) {
    return Set.copyOf(Dependence.of(residual, draft::isVariable).highest());
  }
}
