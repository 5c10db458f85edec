package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.DaeSystem;
import dev.rankdrop.regularize.Prolongation;
import dev.rankdrop.regularize.Replacement;
import dev.rankdrop.verdict.Dependency;
import dev.rankdrop.verdict.EmbeddingStep;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A system that stands for the model on some of its components, and how it came about. A branch is
 * never changed; each method that takes it further returns another.
 */
final class Branch {
  private Prolongation system;
  private DaeSystem own;
  private List<Expression> ownEquations = List.of();
  private Set<Integer> interpolatedRows = Set.of();
  private Set<Integer> hiddenRows = Set.of();
  private List<EmbeddingStep> steps = List.of();
  private List<Expression> pivots = List.of();
  private List<Region> regions = List.of();
  private Map<Symbol, Double> anchor = Map.of();
  private Optional<String> redundancy = Optional.empty();
  private Optional<Dependency> contradiction = Optional.empty();
  private Object family = new Object();

  Branch(Prolongation written) {
    system = written;
    own = written.system();
  }

  private Branch copy() {
    Branch copy = new Branch(system);
    copy.own = own;
    copy.ownEquations = ownEquations;
    copy.interpolatedRows = interpolatedRows;
    copy.hiddenRows = hiddenRows;
    copy.steps = steps;
    copy.pivots = pivots;
    copy.regions = regions;
    copy.anchor = anchor;
    copy.redundancy = redundancy;
    copy.contradiction = contradiction;
    copy.family = steps.isEmpty() ? new Object() : family;
    return copy;
  }

  Prolongation system() {
    return system;
  }

  /** The model with the equations of this branch's components, before any embedding. */
  DaeSystem own() {
    return own;
  }

  List<Expression> ownEquations() {
    return ownEquations;
  }

  List<EmbeddingStep> steps() {
    return steps;
  }

  List<Expression> pivots() {
    return pivots;
  }

  List<Region> regions() {
    return regions;
  }

  /** The point from which to go on, if only a local search can; else empty. */
  Map<Symbol, Double> anchor() {
    return anchor;
  }

  /** In words, an equation that was found to be redundant and gave way to an arbitrary choice. */
  Optional<String> redundancy() {
    return redundancy;
  }

  /** The dependency whose hidden constraint cannot hold, if one was found. */
  Optional<Dependency> contradiction() {
    return contradiction;
  }

  /** The same object for all branches that descend from one first embedding. */
  Object family() {
    return family;
  }

  /** Whether both branches descend from one first embedding. */
  boolean isPartWith(Branch other) {
    return !steps.isEmpty() && family.equals(other.family);
  }

  /** Whether the equation at a position comes from index reduction. */
  boolean isHidden(int row) {
    return hiddenRows.contains(row) || row >= own.residuals().size();
  }

  boolean isInterpolated(int row) {
    return interpolatedRows.contains(row);
  }

  boolean rejects(Map<Symbol, Double> point) {
    return regions.stream().anyMatch(region -> region.rejects(point));
  }

  /**
   * The branch with some equations exchanged for others that have the same solutions on it.
   *
   * @param inModel whether that holds in the model too, without the hidden constraints
   */
  Branch exchanging(Map<Integer, Expression> rows, boolean inModel) {
    Branch next = copy();
    next.system = Prolongation.of(system.system().with(rows));
    next.own = inModel ? own.with(rows) : own;
    return next;
  }

  /** The branch known by these further equations. */
  Branch named(Collection<Expression> equations) {
    Branch next = copy();
    next.ownEquations = joined(ownEquations, equations).stream().distinct().toList();
    return next;
  }

  Branch interpolating(Set<Integer> rows) {
    Branch next = copy();
    next.interpolatedRows = Set.copyOf(joined(interpolatedRows, rows));
    return next;
  }

  Branch within(Region region) {
    Branch next = copy();
    next.regions = joined(regions, List.of(region));
    return next;
  }

  Branch anchoredAt(Map<Symbol, Double> point) {
    Branch next = copy();
    next.anchor = new HashMap<>(point);
    return next;
  }

  Branch contradicted(Dependency dependency) {
    Branch next = reduced(system, List.of(dependency), List.of());
    next.contradiction = Optional.of(dependency);
    return next;
  }

  /** The branch with an arbitrary choice in place of a redundant equation. */
  Branch choosing(Dependency dependency, Expression choice, String reason) {
    int row = dependency.replaced();
    Branch next =
        reduced(
            Prolongation.of(system.system().with(Map.of(row, choice))),
            List.of(dependency),
            List.of(row));
    next.redundancy = redundancy.or(() -> Optional.of(reason));
    return next;
  }

  Branch embedded(List<Replacement> replacements) {
    List<Dependency> dependencies = replacements.stream().map(Replacement::dependency).toList();
    Branch next =
        reduced(
            Prolongation.of(Replacement.applyAll(system.system(), replacements)),
            dependencies,
            dependencies.stream().map(Dependency::replaced).toList());
    next.pivots = joined(pivots, replacements.stream().flatMap(r -> r.pivots().stream()).toList());
    return next;
  }

  /**
   * The branch after a round that dealt with some dependencies.
   *
   * @param rewritten the positions of the equations that are no longer the model's
   */
  Branch reduced(Prolongation equivalent, List<Dependency> dependencies, List<Integer> rewritten) {
    Branch next = copy();
    next.system = equivalent;
    int size = system.size();
    int dofAfter = Math.min(next.system.dof(), system.dof() - dependencies.size());
    EmbeddingStep step =
        new EmbeddingStep(size, size - dependencies.size(), system.dof(), dofAfter, dependencies);
    next.steps = joined(steps, List.of(step));
    next.hiddenRows = Set.copyOf(joined(hiddenRows, rewritten));
    return next;
  }

  private static <T> List<T> joined(Collection<T> first, Collection<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
