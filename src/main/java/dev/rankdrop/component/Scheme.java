package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.rank.PrecisePoint;
import dev.rankdrop.regularize.Prolongation;
import dev.rankdrop.structure.Block;
import dev.rankdrop.verdict.Rank;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The steps of a system's solution scheme in order, and how they depend on each other. */
final class Scheme {
  private final Survey survey;
  private final List<Step> steps = new ArrayList<>();
  private final Map<Symbol, Step> owners = new HashMap<>();

  Scheme(Prolongation system, Survey survey) {
    this.survey = survey;
    for (int stage = system.firstStage(); stage <= 0; stage++) {
      for (Block block : system.blocks()) {
        if (system.rowsAt(stage, block).length > 0) {
          Step step = new Step(steps.size(), stage, block, system, survey);
          steps.add(step);
          step.rows().unknowns().forEach(unknown -> owners.put(unknown, step));
        }
      }
    }
  }

  List<Step> steps() {
    return steps;
  }

  /** The steps that determine the symbols, and those on which they depend in turn, in order. */
  List<Step> stepsBehind(Collection<Symbol> symbols) {
    Set<Step> found = new TreeSet<>(Comparator.comparingInt(Step::index));
    Deque<Symbol> pending = new ArrayDeque<>(symbols);
    while (!pending.isEmpty()) {
      Step owner = owners.get(pending.pop());
      if (owner != null && found.add(owner)) {
        pending.addAll(owner.rows().symbols());
      }
    }
    return List.copyOf(found);
  }

  static List<Expression> equationsOf(List<Step> steps) {
    return steps.stream().flatMap(step -> step.rows().equations().stream()).toList();
  }

  /** The rank of a step at a point that satisfies the steps before it, or this one too. */
  Rank rankAt(Step step, Map<Symbol, Double> point, boolean solved) {
    Supplier<List<Expression>> holding =
        () -> {
          List<Step> behind = new ArrayList<>(stepsBehind(step.rows().symbols()));
          behind.removeIf(other -> !solved && other.index() == step.index());
          return equationsOf(behind);
        };
    return survey.settings().rankTest().at(step.rows(), point, holding);
  }

  /** Solves a step, drawing the values that the point lacks, and again if that fails. */
  boolean lift(Step step, Map<Symbol, Double> point, Collection<Symbol> drawn, int firstAttempt) {
    for (int attempt = firstAttempt; attempt < Sampler.ATTEMPTS; attempt++) {
      survey.sampler().fill(point, drawn, attempt);
      if (step.solve(point) && step.rows().jacobianAt(point).isFinite()) {
        return true;
      }
      drawn.forEach(point::remove);
    }
    return false;
  }

  /** A point on the first steps that keeps the given values, which solve the steps they cover. */
  Optional<Map<Symbol, Double>> complete(
      Map<Symbol, Double> kept, int stepCount, int firstAttempt) {
    for (int attempt = firstAttempt; attempt < Sampler.ATTEMPTS; attempt++) {
      Map<Symbol, Double> point = survey.newPoint();
      point.putAll(kept);
      int done = 0;
      for (; done < stepCount; done++) {
        List<Symbol> drawn = missing(steps.get(done), point);
        if (!drawn.isEmpty() && !lift(steps.get(done), point, drawn, attempt)) {
          break;
        }
      }
      if (done == stepCount) {
        return Optional.of(point);
      }
    }
    return Optional.empty();
  }

  /** The symbols of a step that a point lacks. */
  static List<Symbol> missing(Step step, Map<Symbol, Double> point) {
    return Stream.concat(step.rows().symbols().stream(), step.rows().unknowns().stream())
        .filter(symbol -> !point.containsKey(symbol))
        .distinct()
        .toList();
  }

  /**
   * Whether the steps before one imply that an expression vanishes, given a generic point of them.
   */
  boolean implies(Expression expression, Step before, Map<Symbol, Double> point) {
    if (!survey.vanishes(expression, point)) {
      return false;
    }
    List<Step> behind =
        stepsBehind(Graph.symbols(expression)).stream()
            .filter(step -> step.index() < before.index())
            .toList();
    return survey.settings().rankTest().tolerance() > 0
        || PrecisePoint.on(equationsOf(behind), point, survey.scales())
            .map(precise -> precise.satisfies(List.of(expression)))
            .orElse(true);
  }
}
