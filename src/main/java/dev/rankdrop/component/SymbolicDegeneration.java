package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.DaeSystem;
import dev.rankdrop.rank.Linearization;
import dev.rankdrop.rank.RankTest;
import dev.rankdrop.regularize.Embedding;
import dev.rankdrop.regularize.Replacement;
import dev.rankdrop.regularize.Shear;
import dev.rankdrop.structure.Block;
import dev.rankdrop.structure.exact.ZeroTest;
import dev.rankdrop.verdict.Dependency;
import dev.rankdrop.verdict.Rank;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Removes the dependencies that hold at all values of the variables and can be undone there too.
 * They need no witness point, and taking them first keeps the equations small that are searched.
 */
final class SymbolicDegeneration {
  private final Branch branch;
  private final Survey survey;
  private final List<Replacement> global = new ArrayList<>();
  private final List<Supplier<Optional<Branch>>> shears = new ArrayList<>();

  SymbolicDegeneration(Branch branch, Survey survey) {
    this.branch = branch;
    this.survey = survey;
    for (Block block : branch.system().blocks()) {
      // The true signature has shown that the entry of a small block is not zero.
      if (branch.contradiction().isEmpty() && (block.size() > 1 || branch.system().size() == 1)) {
        examine(block);
      }
    }
  }

  /** Whether the system Jacobian is singular everywhere, so that no walk will come to its end. */
  boolean isPresent() {
    return !shears.isEmpty() || branch.contradiction().isPresent();
  }

  /** The branch after one round on all blocks, or nothing if no dependency can be removed. */
  Optional<Branch> removed() {
    List<Replacement> useful = new ArrayList<>();
    for (Replacement replacement : global) {
      Expression hidden = replacement.hiddenConstraint();
      if (branch.own().varies(List.of(hidden))) {
        useful.add(replacement);
      } else if (!new ZeroTest().vanishes(hidden)) {
        return Optional.of(branch.contradicted(replacement.dependency()));
      }
    }
    // Multipliers that vary raise the degree, which new variables do not.
    List<Replacement> plain = useful.stream().filter(this::hasPlainMultipliers).toList();
    if (!plain.isEmpty()) {
      return Optional.of(branch.embedded(plain));
    }
    return shears.stream()
        .flatMap(shear -> shear.get().stream())
        .findFirst()
        .or(() -> useful.isEmpty() ? Optional.empty() : Optional.of(branch.embedded(useful)));
  }

  private boolean hasPlainMultipliers(Replacement replacement) {
    return !branch
        .own()
        .varies(
            replacement.dependency().terms().stream().map(Dependency.Term::multiplier).toList());
  }

  private void examine(Block block) {
    survey.settings().solving().monitor().checkpoint();
    Linearization rows = branch.system().linearization(0, block, survey.scales());
    Map<Symbol, Double> point = survey.randomPoint(rows);
    Rank rank = new RankTest(0).at(rows, point, List::of);
    if (!rank.isFull() && rank.clear()) {
      List<Replacement> all =
          new Embedding(branch.system(), block, 0, rows, point).replacements(rank, true);
      all.stream().filter(Replacement::global).forEach(global::add);
      shears.add(() -> sheared(block, rows, all.get(0).dependency()));
    }
  }

  /** New variables remove the dependency, which is still reported as the equations' own. */
  private Optional<Branch> sheared(Block block, Linearization rows, Dependency dependency) {
    if (!branch.own().varies(List.of(dependency.hiddenConstraint()))) {
      return Optional.empty();
    }
    return Shear.of(branch.system(), block, rows.jacobian())
        .map(next -> branch.reduced(next, List.of(dependency), changedRows(next.system())));
  }

  private List<Integer> changedRows(DaeSystem next) {
    List<Expression> before = branch.system().system().residuals();
    return IntStream.range(0, before.size())
        .filter(row -> !before.get(row).equals(next.residuals().get(row)))
        .boxed()
        .toList();
  }
}
