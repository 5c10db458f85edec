package dev.rankdrop.analysis.start;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.rank.Evaluator;
import dev.rankdrop.rank.Linearization;
import dev.rankdrop.rank.Projection;
import dev.rankdrop.regularize.Prolongation;
import dev.rankdrop.structure.Block;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The consistent points of one system that meet the conditions of a request, and the ways onto
 * them. Points are maps that hold every coordinate and the time. It is not thread-safe.
 */
final class ConsistentSet {
  private final Request request;
  private final ToDoubleFunction<Symbol> scale;
  private final List<Symbol> coordinates = new ArrayList<>();
  private final List<Expression> equations = new ArrayList<>();
  private final List<Projection> stages = new ArrayList<>();
  private final Map<Set<Symbol>, Projection> holding = new HashMap<>();
  private final Linearization whole;
  private final int unguessedCount;

  ConsistentSet(Prolongation system, Request request, ToDoubleFunction<Symbol> scale) {
    this.request = request;
    this.scale = scale;
    Set<Symbol> given = request.givenValues().keySet();
    Block block = system.whole();
    int lastStage = lastStage(system, request);
    for (int stage = system.firstStage(); stage <= lastStage; stage++) {
      List<Expression> rows = system.equationsAt(stage, block);
      List<Symbol> unknowns = system.unknownsAt(stage, block);
      equations.addAll(rows);
      coordinates.addAll(unknowns);
      List<Symbol> movable = without(unknowns, given);
      if (!rows.isEmpty() && !movable.isEmpty()) {
        stages.add(new Projection(rows, movable, scale));
      }
    }
    equations.addAll(request.relations());
    List<Symbol> unguessed = new ArrayList<>(without(coordinates, request.symbolsWithValues()));
    Collections.reverse(unguessed);
    unguessedCount = unguessed.size();
    whole =
        new Linearization(
            equations,
            Stream.concat(unguessed.stream(), request.guesses().keySet().stream()).toList(),
            scale);
  }

  /** All derivatives that the equations hold, stage by stage. */
  List<Symbol> coordinates() {
    return coordinates;
  }

  /**
   * The coordinates that are not given, in the order in which the equations should determine them:
   * late stages before early ones, and the guessed ones last.
   */
  List<Symbol> unknowns() {
    return whole.unknowns();
  }

  int unguessedCount() {
    return unguessedCount;
  }

  /**
   * Moves a point from afar onto the set, or as near as it gets. Going stage by stage first keeps
   * wrong velocities from dragging the positions away.
   *
   * @return the largest residual that is left, as a share of its terms
   */
  double land(Map<Symbol, Double> point) {
    point.putAll(request.givenValues());
    stages.forEach(stage -> stage.apply(point));
    restore(point);
    return whole.residualsAt(point).relative();
  }

  /** The symbols of the equations that a point misses by more than a share of their terms. */
  Set<Symbol> symbolsAtFault(Map<Symbol, Double> point, double share) {
    Evaluator.Result residuals = whole.residualsAt(point);
    return Graph.symbols(
        IntStream.range(0, equations.size())
            .filter(i -> !(residuals.relative(i) <= share))
            .mapToObj(equations::get)
            .toList());
  }

  /** Moves a nearby point onto the set. */
  boolean restore(Map<Symbol, Double> point) {
    return unknowns().isEmpty()
        ? whole.residualsAt(point).relative() < Projection.SOLVED
        : new Projection(whole).apply(point);
  }

  /** Solves the equations for every coordinate but those that are held, given or not. */
  boolean solveHolding(Collection<Symbol> held, Map<Symbol, Double> point) {
    List<Symbol> movable = without(coordinates, new HashSet<>(held));
    if (movable.isEmpty()) {
      return whole.residualsAt(point).relative() < Projection.SOLVED;
    }
    return holding
        .computeIfAbsent(new HashSet<>(held), key -> new Projection(equations, movable, scale))
        .apply(point);
  }

  /** The tangent space at a point of the set; its columns are the {@link #unknowns()}. */
  Echelon tangents(Map<Symbol, Double> point) {
    return new Echelon(
        whole.jacobianAt(point), unknowns().stream().mapToDouble(s -> size(s, point)).toArray());
  }

  /** The size against which a change in a coordinate is small or not. */
  double size(Symbol coordinate, Map<Symbol, Double> point) {
    return Math.max(scale.applyAsDouble(coordinate), Math.abs(point.getOrDefault(coordinate, 0.0)));
  }

  /** A request may name derivatives past the offsets, which later stages determine. */
  private static int lastStage(Prolongation system, Request request) {
    Map<String, Integer> offsets = new HashMap<>();
    system.leadingDerivatives().forEach(leading -> offsets.put(leading.name(), leading.order()));
    return request.symbols().stream()
        .mapToInt(symbol -> symbol.order() - offsets.getOrDefault(symbol.name(), 0))
        .reduce(0, Math::max);
  }

  private static List<Symbol> without(List<Symbol> symbols, Set<Symbol> excluded) {
    return symbols.stream().filter(symbol -> !excluded.contains(symbol)).toList();
  }
}
