package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.rank.Linearization;
import dev.rankdrop.rank.Rank;
import dev.rankdrop.regularize.Embedding;
import dev.rankdrop.regularize.Prolongation;
import dev.rankdrop.regularize.Replacement;
import dev.rankdrop.structure.Block;
import dev.rankdrop.structure.ZeroTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Removes the dependencies that hold at all values of the variables and can be undone there too.
 * They need no witness point, and taking them first keeps the equations small that are searched.
 */
final class SymbolicDegeneration {
  private SymbolicDegeneration() {}

  /** The branch after one round on all blocks, or nothing if there is no such dependency. */
  static Optional<Branch> remove(Branch branch, Survey survey) {
    if (branch.contradiction().isPresent()) {
      return Optional.empty();
    }
    List<Replacement> useful = new ArrayList<>();
    for (Block block : branch.system().blocks()) {
      for (Replacement replacement : replacements(branch.system(), block, survey)) {
        Expression hidden = replacement.hiddenConstraint();
        if (branch.own().varies(List.of(hidden))) {
          useful.add(replacement);
        } else if (!new ZeroTest().vanishes(hidden)) {
          return Optional.of(branch.contradicted(Wording.contradiction(replacement.dependency())));
        }
      }
    }
    return useful.isEmpty() ? Optional.empty() : Optional.of(branch.embedded(useful));
  }

  private static List<Replacement> replacements(Prolongation system, Block block, Survey survey) {
    if (block.size() == 1 && system.size() > 1) {
      return List.of(); // The true signature has shown its entry to be nonzero.
    }
    survey.settings().solving().monitor().checkpoint();
    Linearization rows = system.linearization(0, block, survey.scales());
    Map<Symbol, Double> point = survey.randomPoint(rows);
    // Doubles are enough: only what then cancels in exact arithmetic is kept.
    Rank rank = Rank.of(rows.jacobianAt(point));
    if (rank.isFull() || !rank.clear()) {
      return List.of();
    }
    return new Embedding(system, block, 0, rows, point)
        .replacements(rank, true).stream().filter(Replacement::global).toList();
  }
}
