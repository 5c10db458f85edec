package dev.rankdrop.batch.carry;

import dev.rankdrop.homotopy.expression.Derivation;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Assignment;
import dev.rankdrop.model.Model;
import dev.rankdrop.regularize.Prolongation;
import dev.rankdrop.structure.Signature;
import dev.rankdrop.structure.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A model prolonged by its generic offsets, with the swept parameters left as symbols.
 *
 * @param equations the constraints and the top block, stage by stage
 * @param nonlinearCount how many of them lie in or before the last stage that is nonlinear in its
 *     unknowns; over a solution of those, the rest are linear equations with the system Jacobian
 */
record Family(
    Model model,
    List<Symbol> parameters,
    Structure structure,
    List<Symbol> coordinates,
    List<Expression> equations,
    int nonlinearCount) {

  /** The family, unless a swept parameter shapes the model or moves its start. */
  static Optional<Family> of(Model model, List<Symbol> swept) {
    Model open =
        model.withParameters(
            model.parameters().stream().filter(p -> !swept.contains(p.symbol())).toList());
    List<Expression> fixed = new ArrayList<>(model.assumptions().settledParameters());
    fixed.add(model.start());
    if (!Collections.disjoint(Graph.symbols(open.binding().apply(fixed)), swept)) {
      return Optional.empty();
    }
    return Optional.of(prolong(model, swept, Structure.of(open.system())));
  }

  private static Family prolong(Model model, List<Symbol> swept, Structure structure) {
    Prolongation scheme = Prolongation.of(structure);
    Derivation inTime = Derivation.inTime(model.time(), swept::contains);
    List<Expression> equations = new ArrayList<>();
    int nonlinearCount = 0;
    for (int stage = scheme.firstStage(); stage <= 0; stage++) {
      List<Expression> entering = new ArrayList<>();
      for (int i = 0; i < structure.size(); i++) {
        if (structure.c(i) + stage >= 0) {
          entering.add(inTime.apply(structure.system().residuals().get(i), structure.c(i) + stage));
        }
      }
      equations.addAll(entering);
      List<Symbol> unknowns = scheme.unknownsAt(stage, scheme.whole());
      Set<Symbol> inJacobian = Graph.symbols(SparseJacobian.of(entering, unknowns).entries());
      if (!Collections.disjoint(inJacobian, unknowns)) {
        nonlinearCount = equations.size();
      }
    }
    return new Family(model, swept, structure, scheme.coordinates(), equations, nonlinearCount);
  }

  /** The member with the given values of the swept parameters. */
  Model at(Map<Symbol, Expression> values) {
    return model.withParameters(
        model.parameters().stream()
            .map(p -> new Assignment(p.symbol(), values.getOrDefault(p.symbol(), p.value())))
            .toList());
  }

  /** Whether a member has the family's signature, so that no coefficient of it has vanished. */
  boolean isGeneric(Structure member) {
    Signature expected = structure.signature();
    Signature found = member.signature();
    for (int row = 0; row < structure.size(); row++) {
      int[] columns = expected.pattern().columnsOf(row);
      if (!Arrays.equals(columns, found.pattern().columnsOf(row))) {
        return false;
      }
      for (int column : columns) {
        if (expected.order(row, column) != found.order(row, column)) {
          return false;
        }
      }
    }
    return true;
  }
}
