package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.rank.Linearization;
import dev.rankdrop.rank.NullSpace;
import dev.rankdrop.rank.Ranks;
import dev.rankdrop.rank.SizedMatrix;
import dev.rankdrop.regularize.Embedding;
import dev.rankdrop.regularize.Prolongation;
import dev.rankdrop.regularize.Replacement;
import dev.rankdrop.structure.Block;
import dev.rankdrop.structure.exact.ZeroTest;
import dev.rankdrop.verdict.Dependency;
import dev.rankdrop.verdict.Rank;
import dev.rankdrop.verdict.Status;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What becomes of a component on which a step has lost rank. */
final class Degeneracy {
  /**
   * The value, in natural sizes, that an undetermined derivative is given; any generic one does.
   */
  private static final double ARBITRARY = 0.7319;

  private static final int MAX_CHOICES = 3;

  /** The most equations whose Jacobian is decomposed as a whole. */
  private static final int MAX_WHOLE_SIZE = 400;

  private final Walk walk;
  private final ComponentSearch search;
  private final Survey survey;
  private final Scheme scheme;
  private final Branch branch;
  private final Step step;
  private final Sample sample;

  Degeneracy(Walk walk, Branch branch, Step step, Sample sample) {
    this.walk = walk;
    search = walk.search();
    scheme = walk.scheme();
    this.branch = branch;
    this.step = step;
    this.sample = sample;
    survey = search.survey();
  }

  /** For a step that is deficient whatever its unknowns are. */
  List<Ending> resolve(Rank rank) {
    return embed(rank, true, Optional.of(sample.first()));
  }

  /**
   * For a step that is deficient on some of its solutions only.
   *
   * @param outside a generic point of the steps before it, if one is known
   */
  List<Ending> resolveOnSolutions(Rank rank, Optional<Map<Symbol, Double>> outside) {
    return embed(rank, false, outside);
  }

  private List<Ending> embed(Rank rank, boolean everywhere, Optional<Map<Symbol, Double>> outside) {
    if (branch.rejects(known(sample.first(), everywhere))) {
      return List.of();
    }
    if (branch.contradiction().isPresent()) {
      return end(
          Status.NO_SOLUTION, Wording.contradiction(branch.contradiction().get()), everywhere);
    }
    if (!rank.clear()) {
      String reason = "the rank of %s is unclear".formatted(Wording.equations(branch, step));
      return end(Status.UNDECIDED, reason, everywhere);
    }
    List<Replacement> all =
        new Embedding(branch.system(), step.block(), step.stage(), step.rows(), sample.first())
            .replacements(rank, everywhere);
    List<Replacement> useful = all.stream().filter(r -> !isRedundant(r, all, outside)).toList();
    for (Replacement replacement : useful) {
      if (isConstant(replacement)) {
        Dependency last = replacement.dependency();
        return end(
            branch.contradicted(last), Status.NO_SOLUTION, Wording.contradiction(last), everywhere);
      }
    }
    if (everywhere && useful.stream().anyMatch(r -> !r.addedUnknowns().isEmpty())) {
      // New unknowns are followed from one point, which had better be a solution of the step.
      Optional<List<Ending>> searched = walk.searchThrough(step, branch, sample);
      if (searched.isPresent()) {
        return searched.get();
      }
    }
    List<Ending> endings =
        useful.isEmpty() ? withChoice(all.get(0).dependency()) : search.resolve(embedded(useful));
    if (endings.stream().anyMatch(ending -> !ending.doubtful())) {
      return Ending.settle(endings);
    }
    return Ending.settle(endings).stream()
        .findFirst()
        .map(last -> end(last.branch(), last.status(), last.reason(), everywhere))
        .orElseGet(
            () ->
                end(
                    Status.NO_SOLUTION,
                    "no real point satisfies the hidden constraint of "
                        + Wording.equations(all.get(0).dependency()),
                    everywhere));
  }

  private boolean isConstant(Replacement replacement) {
    return !branch.own().varies(List.of(replacement.hiddenConstraint()));
  }

  /** Whether the steps before already imply the hidden constraint. */
  private boolean isRedundant(
      Replacement replacement, List<Replacement> all, Optional<Map<Symbol, Double>> outside) {
    Expression hidden = replacement.hiddenConstraint();
    if (isConstant(replacement) && new ZeroTest().vanishes(hidden)) {
      return true;
    }
    return outside.filter(point -> scheme.implies(hidden, step, point)).isPresent()
        || (!replacement.addedUnknowns().isEmpty() && followsFromTheOthers(replacement, all));
  }

  /**
   * Whether a dependent row holds wherever the independent ones do, near the sample. Copies of such
   * rows would only be redundant again.
   */
  private boolean followsFromTheOthers(Replacement replacement, List<Replacement> all) {
    List<Expression> others =
        new ArrayList<>(Scheme.equationsOf(scheme.stepsBehind(step.rows().symbols())));
    all.forEach(dependent -> others.remove(rowOf(dependent)));
    Expression row = rowOf(replacement);
    Map<Symbol, Double> point = new HashMap<>(sample.first());
    return survey.shakeAlong(others, survey.unknownsOf(List.of(row)), point)
        && survey.vanishes(row, point);
  }

  private Expression rowOf(Replacement replacement) {
    int row = replacement.dependency().replaced();
    return branch.system().derivative(row, branch.system().c(row) + step.stage());
  }

  private Branch embedded(List<Replacement> replacements) {
    Branch next = branch.embedded(replacements);
    Map<Symbol, Double> added = new HashMap<>();
    replacements.forEach(replacement -> added.putAll(replacement.addedUnknowns()));
    if (added.isEmpty()) {
      return next;
    }
    survey
        .log()
        .addGap(
            "the embedding of %s needs new unknowns, so it was followed from one point only"
                .formatted(Wording.equations(branch, step)));
    added.putAll(sample.first());
    return next.anchoredAt(added);
  }

  /**
   * Puts an arbitrary value for an undetermined derivative in place of a redundant equation. If the
   * rest is then regular, there is a solution for every such choice. A derivative may only seem
   * open until another hidden constraint shows, so a few are tried.
   */
  private List<Ending> withChoice(Dependency dependency) {
    List<Ending> endings = List.of();
    for (Symbol free : openDerivatives()) {
      Expression value = Constant.ofDouble(ARBITRARY * survey.scales().applyAsDouble(free));
      String reason = Wording.redundancy(dependency, free);
      endings = search.resolve(branch.choosing(dependency, free.minus(value), reason));
      if (endings.stream().anyMatch(ending -> ending.status() == Status.UNDERDETERMINED)) {
        break;
      }
    }
    return endings;
  }

  /** They may lie outside the block: a redundant constraint leaves the forces open. */
  private List<Symbol> openDerivatives() {
    Prolongation system = branch.system();
    Block rows = system.size() <= MAX_WHOLE_SIZE ? system.whole() : step.block();
    Linearization top = system.linearization(0, rows, survey.scales());
    Map<Symbol, Double> point = new HashMap<>(sample.first());
    survey.sampler().fill(point, top.symbols(), 0);
    SizedMatrix matrix = top.jacobianAt(point);
    Rank rank = Ranks.of(matrix);
    List<Integer> columns =
        rank.isFull() || !matrix.isFinite()
            ? List.of(0)
            : new NullSpace(matrix.equilibrated().dense(), rank).freeColumns();
    return columns.stream().limit(MAX_CHOICES).map(top.unknowns()::get).toList();
  }

  private List<Ending> end(Status status, String reason, boolean unsolved) {
    return end(branch, status, reason, unsolved);
  }

  private List<Ending> end(Branch last, Status status, String reason, boolean unsolved) {
    List<Map<Symbol, Double>> points =
        sample.points().stream().map(point -> known(point, unsolved)).toList();
    boolean doubtful =
        survey.pivotVanishes(branch, points.get(0))
            || !branch.regions().stream().allMatch(region -> region.canJudge(points.get(0)));
    return List.of(new Ending(last, status, reason, points, doubtful));
  }

  /** A copy of a point without the values that were only drawn for this step. */
  private Map<Symbol, Double> known(Map<Symbol, Double> point, boolean unsolved) {
    Map<Symbol, Double> copy = new HashMap<>(point);
    if (unsolved) {
      step.rows().unknowns().forEach(copy::remove);
    }
    return copy;
  }
}
