package dev.rankdrop.analysis.start;

import dev.rankdrop.analysis.Component;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Point;
import dev.rankdrop.rank.Evaluator;
import dev.rankdrop.rank.Linearization;
import dev.rankdrop.rank.Projection;
import dev.rankdrop.rank.Ranks;
import dev.rankdrop.rank.Scales;
import dev.rankdrop.regularize.Prolongation;
import dev.rankdrop.regularize.RegularSystem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the starts on one regular component. From each seed it lands on the consistent set, slides
 * towards the guess, and sets to zero what is still free.
 */
final class StartSearch {
  /** With more coordinates than this, the search ends at the first regular start. */
  static final int MAX_EXHAUSTIVE = 200;

  /** Redundant given values agree if they leave residuals below this share of their terms. */
  private static final double AGREEMENT = 1e-8;

  /** Points that differ by less than this share of each coordinate's size are the same. */
  private static final double SAME = 1e-6;

  /** A pivot below this share of its terms is worth replacing. */
  private static final double WEAK_PIVOT = 1e-4;

  /** Below this share of its natural size, a value is what Newton's method left of a zero. */
  private static final double DUST = 1e-24;

  private final Component component;
  private final RegularSystem system;
  private final Request request;
  private final Scales scales;
  private final ConsistentSet set;
  private final Seeds seeds;
  private final Evaluator ownEquations;

  /** The coordinates that tell starts apart, which those that an embedding added do not. */
  private final List<Symbol> telling;

  private final Map<RegularSystem, Linearization> topBlocks = new HashMap<>();

  StartSearch(Component component, Request request, long seed) {
    this.component = component;
    this.request = request;
    system = component.system().orElseThrow();
    scales = Scales.of(system.own(), request.time());
    set = new ConsistentSet(system.prolongation(), request, scales);
    seeds = new Seeds(set, request, component.points(), seed);
    Set<Symbol> variables = Set.copyOf(system.own().variables());
    telling = set.coordinates().stream().filter(s -> variables.contains(s.withOrder(0))).toList();
    Set<Symbol> symbols = new HashSet<>(set.coordinates());
    symbols.add(request.clock());
    ownEquations = new Evaluator(within(component.equations(), symbols), scales);
  }

  boolean isExhaustive() {
    return set.coordinates().size() <= MAX_EXHAUSTIVE;
  }

  /** The distinct starts that are locally nearest to the guess. */
  List<Start> starts() {
    List<Start> starts = new ArrayList<>();
    List<Map<Symbol, Double>> visited = new ArrayList<>();
    for (Iterator<Map<Symbol, Double>> next = seeds.iterator(isExhaustive()); next.hasNext(); ) {
      Map<Symbol, Double> point = next.next();
      Optional<Start> start = startFrom(point, visited);
      if (start.isPresent() && starts.stream().noneMatch(known -> repeats(start.get(), known))) {
        starts.add(start.get());
        if (!isExhaustive() && start.get().regular()) {
          break;
        }
      }
    }
    return starts;
  }

  /** The start that lies at or near a point. */
  Optional<Start> startNear(Point point) {
    return startFrom(seeds.at(point), new ArrayList<>());
  }

  /** Some point of the component that meets the conditions, if one is found. */
  Optional<Map<Symbol, Double>> anyPoint() {
    for (Iterator<Map<Symbol, Double>> next = seeds.iterator(isExhaustive()); next.hasNext(); ) {
      Map<Symbol, Double> point = next.next();
      if (set.land(point) < AGREEMENT && isOnComponent(point)) {
        return Optional.of(point);
      }
    }
    return Optional.empty();
  }

  /** The symbols of the equations that stay unmet when the guess is moved as near as it gets. */
  Set<Symbol> suspects() {
    Map<Symbol, Double> point = seeds.at(new Point(request.time(), request.guesses()));
    set.land(point);
    return set.symbolsAtFault(point, AGREEMENT);
  }

  private Optional<Start> startFrom(Map<Symbol, Double> point, List<Map<Symbol, Double>> visited) {
    double residual = set.land(point);
    if (!(residual < AGREEMENT) || visited.stream().anyMatch(seen -> same(point, seen))) {
      return Optional.empty();
    }
    visited.add(new HashMap<>(point));
    boolean rounded = residual >= Projection.SOLVED;
    if (rounded && !set.solveHolding(List.of(), point)) {
      return Optional.empty();
    }
    double adjustment = adjustment(point);
    if (adjustment > SAME) {
      return Optional.empty();
    }
    if (!rounded) {
      new Descent(set, request).apply(point);
    }
    List<Symbol> chosen = choose(point, !rounded);
    for (Symbol unknown : set.unknowns()) {
      double dust = DUST * scales.applyAsDouble(unknown);
      point.computeIfPresent(unknown, (symbol, value) -> Math.abs(value) < dust ? 0 : value);
    }
    return isOnComponent(point) ? finish(point, chosen, adjustment) : Optional.empty();
  }

  /**
   * Names the coordinates that are still free, and makes zero as many as a regular point allows.
   */
  private List<Symbol> choose(Map<Symbol, Double> point, boolean mayMove) {
    List<Symbol> free =
        new ArrayList<>(
            set.tangents(point)
                .freeColumns(0, set.unguessedCount())
                .mapToObj(set.unknowns()::get)
                .toList());
    Collections.reverse(free);
    List<Symbol> derivatives = free.stream().filter(symbol -> symbol.order() > 0).toList();
    if (mayMove && !tryZeros(free, free, point)) {
      tryZeros(derivatives, free, point);
    }
    return free;
  }

  private boolean tryZeros(List<Symbol> zeros, List<Symbol> free, Map<Symbol, Double> point) {
    if (zeros.stream().allMatch(symbol -> point.getOrDefault(symbol, 0.0) == 0)) {
      return true;
    }
    Map<Symbol, Double> trial = new HashMap<>(point);
    zeros.forEach(symbol -> trial.put(symbol, 0.0));
    Set<Symbol> held = request.symbolsWithValues();
    held.addAll(free);
    boolean fits =
        set.solveHolding(held, trial) && isOnComponent(trial) && isRegular(system, trial);
    if (fits) {
      point.putAll(trial);
    }
    return fits;
  }

  /** Where a pivot vanishes, the embedded equations have solutions that the model has not. */
  private Optional<Start> finish(
      Map<Symbol, Double> values, List<Symbol> chosen, double adjustment) {
    double distance = request.distance(values);
    distance = distance < Projection.SOLVED * request.guessLength() ? 0 : distance;
    Point point = pointOf(values);
    RegularSystem pivoted = system;
    double weakest = weakestPivot(values);
    if (weakest < WEAK_PIVOT) {
      Optional<RegularSystem.Repivoted> better = system.repivot(point);
      if (better.isPresent()) {
        pivoted = better.get().system();
        point = point.with(better.get().point());
      } else if (weakest < AGREEMENT) {
        return Optional.empty();
      }
    }
    boolean regular = isRegular(pivoted, point.valuesWithTime(request.clock()));
    return Optional.of(new Start(component, pivoted, point, chosen, distance, regular, adjustment));
  }

  private Point pointOf(Map<Symbol, Double> values) {
    List<Symbol> coordinates = system.prolongation().coordinates();
    Point all = new Point(request.time(), values);
    return Point.of(request.time(), coordinates, all.valuesOf(coordinates));
  }

  private double weakestPivot(Map<Symbol, Double> point) {
    Evaluator.Result pivots = new Evaluator(system.pivots(), scales).at(point);
    return IntStream.range(0, system.pivots().size()).mapToDouble(pivots::relative).min().orElse(1);
  }

  private boolean isRegular(RegularSystem pivoted, Map<Symbol, Double> point) {
    Prolongation prolongation = pivoted.prolongation();
    Linearization topBlock =
        topBlocks.computeIfAbsent(
            pivoted,
            key ->
                new Linearization(
                    prolongation.topBlock(), prolongation.leadingDerivatives(), scales));
    return Ranks.of(topBlock.jacobianAt(point)).isFull();
  }

  private boolean isOnComponent(Map<Symbol, Double> point) {
    return ownEquations.at(point).relative() < SAME;
  }

  private double adjustment(Map<Symbol, Double> point) {
    double largest = 0;
    for (Map.Entry<Symbol, Double> given : request.givenValues().entrySet()) {
      double moved = Math.abs(point.getOrDefault(given.getKey(), 0.0) - given.getValue());
      largest = Math.max(largest, moved / set.size(given.getKey(), point));
    }
    return largest;
  }

  /** Starts that differ only because a free value could not be made zero count as one. */
  private boolean repeats(Start start, Start known) {
    boolean arbitrary = !Ranking.choseOnlyZeros(start) && known.regular();
    return (arbitrary && !Ranking.isNearer(start, known, request))
        || same(start.point().values(), known.point().values());
  }

  private boolean same(Map<Symbol, Double> a, Map<Symbol, Double> b) {
    return telling.stream()
        .allMatch(
            s ->
                Math.abs(a.getOrDefault(s, 0.0) - b.getOrDefault(s, 0.0)) <= SAME * set.size(s, a));
  }

  private static List<Expression> within(List<Expression> equations, Set<Symbol> symbols) {
    return equations.stream().filter(e -> symbols.containsAll(Graph.symbols(e))).toList();
  }
}
