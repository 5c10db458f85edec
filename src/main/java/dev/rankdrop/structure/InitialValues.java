package dev.rankdrop.structure;

import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Values that a start needs together: the unknowns of one stage of one fine block.
 *
 * @param free how many may be fixed; the equations give the others, and a guess chooses among their
 *     roots
 */
public record InitialValues(int free, List<Symbol> symbols) {
  /** The groups in the order of solution. Their free values add up to the degrees of freedom. */
  public static List<InitialValues> needed(Structure structure) {
    List<InitialValues> groups = new ArrayList<>();
    for (Block block : structure.fineBlocks()) {
      LocalOffsets local = LocalOffsets.ofFine(structure, block);
      for (Stage stage : Stage.scheme(local.c(), local.d())) {
        List<Symbol> unknowns = unknowns(structure, local, stage.k());
        if (stage.k() < 0 || !isLinearIn(new HashSet<>(unknowns), structure, local)) {
          groups.add(new InitialValues(stage.freeCount(), unknowns));
        }
      }
    }
    return groups;
  }

  private static List<Symbol> unknowns(Structure structure, LocalOffsets local, int k) {
    List<Symbol> unknowns = new ArrayList<>();
    for (int j = 0; j < local.d().length; j++) {
      if (local.d()[j] + k >= 0) {
        unknowns.add(structure.derivative(local.block().columns()[j], local.d()[j] + k));
      }
    }
    return List.copyOf(unknowns);
  }

  private static boolean isLinearIn(Set<Symbol> highest, Structure structure, LocalOffsets local) {
    for (int row : local.block().rows()) {
      var gradient =
          SparseJacobian.gradient(structure.system().residuals().get(row), highest::contains);
      if (!Collections.disjoint(highest, Graph.symbols(gradient.values()))) {
        return false;
      }
    }
    return true;
  }
}
