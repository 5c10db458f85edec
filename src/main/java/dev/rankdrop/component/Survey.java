package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.DaeSystem;
import dev.rankdrop.rank.Evaluator;
import dev.rankdrop.rank.Linearization;
import dev.rankdrop.rank.Projection;
import dev.rankdrop.rank.Scales;
import dev.rankdrop.regularize.Prolongation;
import dev.rankdrop.structure.Structure;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What all branches of one search share: its settings, its random numbers and its coverage. */
final class Survey {
  /** A value below this share of its terms vanishes at a point that is accurate to rounding. */
  private static final double VANISHING = 1e-9;

  /** How far a point is shaken to leave a special place, as a share of its sizes. */
  static final double SHAKE = 0.02;

  private final Prolongation written;
  private final SearchSettings settings;
  private final double time;
  private final Map<String, Scales> scalesOfAdded = new HashMap<>();
  private final ToDoubleFunction<Symbol> scales;
  private final Sampler sampler;
  private final CoverageLog log = new CoverageLog();
  private @Nullable Evaluator model;

  Survey(Structure structure, SearchSettings settings) {
    this.settings = settings;
    written = Prolongation.of(structure);
    time = settings.genericTime();
    Scales ofModel = Scales.of(structure.system(), time);
    scales = symbol -> scalesOfAdded.getOrDefault(symbol.name(), ofModel).applyAsDouble(symbol);
    sampler = new Sampler(settings.solving().seed(), scales, settings.hints().values());
  }

  /** The system as the user wrote it. */
  Prolongation written() {
    return written;
  }

  SearchSettings settings() {
    return settings;
  }

  Symbol timeSymbol() {
    return written.system().time();
  }

  /** The generic time at which everything is judged. */
  double time() {
    return time;
  }

  /** The natural size of each symbol. */
  ToDoubleFunction<Symbol> scales() {
    return scales;
  }

  /** Finds the sizes of the unknowns that index reduction has added to a system. */
  void adopt(DaeSystem system) {
    List<Symbol> added = system.variables().subList(written.size(), system.variables().size());
    if (!added.stream().map(Symbol::name).allMatch(scalesOfAdded::containsKey)) {
      Scales extended = Scales.of(system, time);
      added.forEach(unknown -> scalesOfAdded.putIfAbsent(unknown.name(), extended));
    }
  }

  Sampler sampler() {
    return sampler;
  }

  /** A new point that holds only the generic time. */
  Map<Symbol, Double> newPoint() {
    return new HashMap<>(Map.of(timeSymbol(), time));
  }

  /** Random values at which the Jacobian of some equations is finite, if a few tries find one. */
  Map<Symbol, Double> randomPoint(Linearization rows) {
    Map<Symbol, Double> point = newPoint();
    for (int attempt = 0; attempt < Sampler.ATTEMPTS; attempt++) {
      point = newPoint();
      sampler.fill(point, rows.jacobianSymbols(), attempt);
      if (rows.jacobianAt(point).isFinite()) {
        break;
      }
    }
    return point;
  }

  /** The symbols of some expressions, without the time. */
  List<Symbol> unknownsOf(Collection<Expression> expressions) {
    return Graph.symbols(expressions).stream().filter(s -> !s.equals(timeSymbol())).toList();
  }

  /** Some equations, compiled with their Jacobian in all their unknowns. */
  Linearization linearize(List<Expression> equations) {
    return new Linearization(equations, unknownsOf(equations), scales);
  }

  /**
   * Moves a point a short random way along the solutions of some equations, if it can.
   *
   * @param loose further symbols to move
   */
  boolean shakeAlong(
      List<Expression> equations, Collection<Symbol> loose, Map<Symbol, Double> point) {
    Set<Symbol> symbols = new LinkedHashSet<>(unknownsOf(equations));
    symbols.addAll(loose);
    sampler.fill(point, symbols, 0);
    sampler.shake(point, symbols, SHAKE);
    return equations.isEmpty() || new Projection(linearize(equations)).apply(point);
  }

  /** Whether a point holds all the symbols of an expression, and makes it zero. */
  boolean vanishes(Expression expression, Map<Symbol, Double> point) {
    return point.keySet().containsAll(Graph.symbols(expression))
        && new Evaluator(List.of(expression), scales).at(point).relative() < VANISHING;
  }

  /** Whether a point lies where one of a branch's embeddings does not hold. */
  boolean pivotVanishes(Branch branch, Map<Symbol, Double> point) {
    return branch.pivots().stream().anyMatch(pivot -> vanishes(pivot, point));
  }

  /** The largest residual of the prolonged model, relative to its terms. */
  double residualOfModel(Map<Symbol, Double> point) {
    if (model == null) {
      model = new Evaluator(written.allEquations(), scales);
    }
    return model.at(point).relative();
  }

  /** Where to record what may have been missed. */
  CoverageLog log() {
    return log;
  }
}
