package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.rank.Evaluator;
import dev.rankdrop.rank.Linearization;
import dev.rankdrop.rank.Projection;
import dev.rankdrop.rank.Ranks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds real points of some equations by Newton's method from many starts, the user's first. Two
 * points count as one component if a walk along the solutions leads from one to the other.
 */
final class LocalSearch {
  private static final int STARTS = 24;
  private static final int MAX_PIECES = 8;
  private static final int MAX_WALK = 60;

  /** The longest stride of a walk, and the distance at which it has arrived, in natural sizes. */
  private static final double STRIDE = 0.3;

  private static final double ARRIVED = 1e-6;

  private final Survey survey;
  private final Map<Symbol, Double> base;
  private final Linearization equations;
  private final Projection projection;
  private final Set<Symbol> angles;

  /** A search that keeps the values of the base point, which holds the time at least. */
  LocalSearch(List<Expression> equations, Map<Symbol, Double> base, Survey survey) {
    this.survey = survey;
    this.base = base;
    List<Symbol> unknowns =
        Graph.symbols(equations).stream().filter(s -> !base.containsKey(s)).toList();
    this.equations = new Linearization(equations, unknowns, survey.scales());
    projection = new Projection(this.equations);
    angles = periodicSymbols();
  }

  /**
   * One piece for each group of points that are connected.
   *
   * @param gentle tried first on each start; it moves fewer unknowns, and so keeps more of the
   *     user's
   */
  List<Piece> pieces(Predicate<Map<Symbol, Double>> gentle) {
    List<List<Map<Symbol, Double>>> groups = new ArrayList<>();
    points(gentle).forEach(point -> join(point, groups));
    return groups.stream()
        .limit(MAX_PIECES)
        .map(group -> piece(group.stream().filter(this::isSmooth).findFirst().orElse(group.get(0))))
        .toList();
  }

  /** The points found at which the equations are plainly independent. */
  List<Map<Symbol, Double>> smoothPoints() {
    return points(start -> false).stream().filter(this::isSmooth).toList();
  }

  private boolean isSmooth(Map<Symbol, Double> point) {
    return Ranks.of(equations.jacobianAt(point)).isPlainlyFull();
  }

  private List<Map<Symbol, Double>> points(Predicate<Map<Symbol, Double>> gentle) {
    List<Map<Symbol, Double>> points = new ArrayList<>();
    for (int start = 0; start < STARTS; start++) {
      survey.settings().solving().monitor().checkpoint();
      Map<Symbol, Double> point = new HashMap<>(base);
      if (start < STARTS / 2) {
        survey.sampler().fill(point, equations.unknowns(), start);
      } else {
        survey.sampler().scatter(point, equations.unknowns(), Math.PI);
      }
      // A failed attempt may have run off to where a function is flat.
      Map<Symbol, Double> trial = new HashMap<>(point);
      point = gentle.test(trial) ? trial : point;
      if (projection.apply(point) && equations.jacobianAt(point).isFinite()) {
        points.add(point);
      }
    }
    return points;
  }

  private Piece piece(Map<Symbol, Double> point) {
    return new Piece(List.of(point), List.of(), Optional.empty(), isSmooth(point), List::of);
  }

  /** Adds a point to the group that it can reach, merging all the groups that it can. */
  private void join(Map<Symbol, Double> point, List<List<Map<Symbol, Double>>> groups) {
    List<Map<Symbol, Double>> home = null;
    for (var others = groups.iterator(); others.hasNext(); ) {
      List<Map<Symbol, Double>> group = others.next();
      if (leads(
          point, Collections.min(group, Comparator.comparingDouble(p -> distance(point, p))))) {
        if (home == null) {
          home = group;
          home.add(point);
        } else {
          home.addAll(group);
          others.remove();
        }
      }
    }
    if (home == null) {
      groups.add(new ArrayList<>(List.of(point)));
    }
  }

  private boolean leads(Map<Symbol, Double> from, Map<Symbol, Double> goal) {
    Map<Symbol, Double> point = new HashMap<>(from);
    double distance = distance(point, goal);
    boolean isolated = equations.unknowns().size() <= equations.equations().size();
    for (int stride = 0; stride < MAX_WALK && distance > ARRIVED && !isolated; stride++) {
      double share = Math.min(1, Math.max(STRIDE / distance, 2.0 / MAX_WALK));
      for (Symbol unknown : equations.unknowns()) {
        point.merge(unknown, share * difference(unknown, point, goal), Double::sum);
      }
      double before = distance;
      distance = projection.apply(point) ? distance(point, goal) : Double.NaN;
      if (!(distance < (1 - 0.01 * share) * before)) {
        return false;
      }
    }
    return distance <= ARRIVED;
  }

  private double distance(Map<Symbol, Double> a, Map<Symbol, Double> b) {
    double sum = 0;
    for (Symbol unknown : equations.unknowns()) {
      double size =
          Math.max(survey.scales().applyAsDouble(unknown), Math.abs(b.getOrDefault(unknown, 0.0)));
      sum += Math.pow(difference(unknown, a, b) / size, 2);
    }
    return Math.sqrt(sum);
  }

  private double difference(Symbol unknown, Map<Symbol, Double> from, Map<Symbol, Double> to) {
    double difference = to.getOrDefault(unknown, 0.0) - from.getOrDefault(unknown, 0.0);
    return angles.contains(unknown) ? Math.IEEEremainder(difference, 2 * Math.PI) : difference;
  }

  /** The unknowns in which a whole turn changes no equation. */
  private Set<Symbol> periodicSymbols() {
    Map<Symbol, Double> point = new HashMap<>(base);
    survey.sampler().fill(point, equations.unknowns(), 1);
    Evaluator.Result before = equations.residualsAt(point);
    Set<Symbol> periodic = new HashSet<>();
    for (Symbol unknown : equations.unknowns()) {
      Map<Symbol, Double> turned = new HashMap<>(point);
      turned.merge(unknown, 2 * Math.PI, Double::sum);
      double[] changes = equations.residualsAt(turned).values();
      Arrays.setAll(changes, i -> changes[i] - before.values()[i]);
      if (survey.scales().applyAsDouble(unknown) < 100
          && new Evaluator.Result(changes, before.sizes()).relative() < Projection.SOLVED) {
        periodic.add(unknown);
      }
    }
    return periodic;
  }
}
