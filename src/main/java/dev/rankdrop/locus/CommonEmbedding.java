package dev.rankdrop.locus;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.DaeSystem;
import dev.rankdrop.rank.Linearization;
import dev.rankdrop.rank.RankTest;
import dev.rankdrop.regularize.Embedding;
import dev.rankdrop.regularize.Prolongation;
import dev.rankdrop.regularize.Replacement;
import dev.rankdrop.structure.Block;
import dev.rankdrop.structure.StructurallySingularException;
import dev.rankdrop.structure.Structure;
import dev.rankdrop.verdict.Rank;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * The embeddings that all components share at all generic values: those of a system Jacobian that
 * is singular everywhere. They need no witness point, so the parameters can stay symbols.
 *
 * @param system equivalent to the model wherever no pivot vanishes
 * @param pivots functions of the parameters and the time
 * @param rounds how many rounds led to the system; with none it is the model's own
 */
record CommonEmbedding(Prolongation system, List<Expression> pivots, int rounds) {
  static CommonEmbedding of(Family family) {
    RandomGenerator random = new SplittableRandom(family.solving().seed());
    ToDoubleFunction<Symbol> scales = family.scales(family.generic().system());
    Prolongation system = family.generic();
    List<Expression> pivots = new ArrayList<>();
    for (int rounds = 0; ; rounds++) {
      List<Replacement> replacements = new ArrayList<>();
      for (Block block : system.blocks()) {
        family.solving().monitor().checkpoint();
        if (block.size() > 1) {
          Linearization rows = system.linearization(0, block, scales);
          replacements(system, block, rows, randomPoint(family, rows, random)).stream()
              .filter(replacement -> holdsEverywhere(replacement, family))
              .forEach(replacements::add);
        }
      }
      Prolongation next = replacements.isEmpty() ? system : embedded(system, replacements, family);
      if (next.dof() >= system.dof()) {
        return new CommonEmbedding(system, List.copyOf(pivots), rounds);
      }
      replacements.forEach(replacement -> pivots.addAll(replacement.pivots()));
      system = next;
    }
  }

  private static List<Replacement> replacements(
      Prolongation system, Block block, Linearization rows, Map<Symbol, Double> point) {
    Rank rank = new RankTest(0).at(rows, point, List::of);
    return rank.isFull() || !rank.clear()
        ? List.of()
        : new Embedding(system, block, 0, rows, point).replacements(rank, true);
  }

  private static boolean holdsEverywhere(Replacement replacement, Family family) {
    return replacement.addedUnknowns().isEmpty()
        && !family.hasVariables(replacement.pivots())
        && family.hasVariables(List.of(replacement.hiddenConstraint()));
  }

  private static Prolongation embedded(
      Prolongation system, List<Replacement> replacements, Family family) {
    DaeSystem next = Replacement.applyAll(system.system(), replacements);
    List<Expression> residuals = family.withConstantParameters(next.residuals());
    try {
      return Prolongation.of(
          Structure.of(new DaeSystem(next.time(), next.variables(), residuals, next.labels())));
    } catch (StructurallySingularException notRegularAtAnyValue) {
      return system;
    }
  }

  private static Map<Symbol, Double> randomPoint(
      Family family, Linearization rows, RandomGenerator random) {
    Map<Symbol, Double> point = new HashMap<>();
    for (Symbol symbol : rows.symbols()) {
      point.put(symbol, rows.scale().applyAsDouble(symbol) * random.nextDouble(0.3, 1));
    }
    point.put(family.time(), family.genericTime(0));
    for (int i = 0; i < family.free().size(); i++) {
      point.put(family.free().get(i), family.ranges().get(i).near(random.nextDouble(0.55, 0.95)));
    }
    return point;
  }
}
