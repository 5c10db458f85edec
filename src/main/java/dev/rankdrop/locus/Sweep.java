package dev.rankdrop.locus;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Point;
import dev.rankdrop.rank.Evaluator;
import dev.rankdrop.rank.Linearization;
import dev.rankdrop.rank.Projection;
import dev.rankdrop.rank.Ranks;
import dev.rankdrop.verdict.Rank;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks for the zeros of a condition that is not polynomial, or too large, along a line.
 *
 * <p>A point of each known component is carried over a fine grid. Wherever the condition dips, its
 * least value is sought; a zero counts if it is still one at another point of the component and at
 * another time. Components without a known point, and dips within one cell, escape.
 */
final class Sweep {
  /** The cells of the even grid, and of each grid that is even in the logarithm. */
  private static final int CELLS = 200;

  /** How many decades below the size of the range the logarithmic grids reach. */
  private static final int DECADES = 12;

  private static final int MOST_STARTS = 8;

  /** A grid value is in a dip if it is below this share of its larger neighbour. */
  private static final double DIP = 0.75;

  /** The condition holds where it has fallen to this share of its value at the edge of the dip. */
  private static final double DEPTH = 1e-7;

  /** Below this share of its terms the condition holds already, so it cannot dip any further. */
  private static final double NOISE = 1e-13;

  /** The condition's modulus at a point, and its share of the terms that make it up. */
  private record Reading(double value, double relative) {
    static final Reading LOST = new Reading(Double.NaN, Double.NaN);
  }

  private final Family family;
  private final Line line;
  private final ToDoubleFunction<Symbol> scales;
  private final List<Symbol> unknowns;
  private final Projection projection;
  private final List<Function<Map<Symbol, Double>, Reading>> gauges = new ArrayList<>();
  private final List<Projection> folds = new ArrayList<>();
  private final RandomGenerator random;
  private final double[] grid;

  private Sweep(Family family, Condition condition, Line line) {
    this.family = family;
    this.line = line;
    scales = family.scales(condition.system().system());
    random = new SplittableRandom(family.solving().seed());
    grid = grid(line);
    Set<Symbol> symbols = new LinkedHashSet<>(Graph.symbols(condition.equations()));
    if (condition.test() instanceof Condition.Vanishing vanishing) {
      symbols.addAll(Graph.symbols(List.of(vanishing.first(), vanishing.second())));
      gauges.addAll(List.of(modulus(vanishing.first()), modulus(vanishing.second())));
    } else if (condition.test() instanceof Condition.RankLoss loss) {
      Linearization block =
          new Linearization(
              condition.system().equationsAt(0, loss.block()),
              condition.system().unknownsAt(0, loss.block()),
              scales);
      symbols.addAll(block.jacobianSymbols());
      gauges.add(singularValue(block));
    }
    symbols.remove(family.time());
    family.free().forEach(symbols::remove);
    unknowns = List.copyOf(symbols);
    projection = new Projection(condition.equations(), unknowns, scales);
    if (condition.test() instanceof Condition.Vanishing vanishing
        && !condition.equations().isEmpty()) {
      folds.add(extended(condition.equations(), vanishing.first()));
      folds.add(extended(condition.equations(), vanishing.second()));
    }
  }

  /** Solves the equations and a version of the condition together, for the position too. */
  private Projection extended(List<Expression> equations, Expression vanishing) {
    List<Expression> all = Stream.concat(equations.stream(), Stream.of(vanishing)).toList();
    return new Projection(
        family.setting(line.at(Line.POSITION)).apply(all),
        Stream.concat(unknowns.stream(), Stream.of(Line.POSITION)).toList(),
        symbol -> symbol.equals(Line.POSITION) ? line.size() : scales.applyAsDouble(symbol));
  }

  /** The positions at which the condition holds on a component that has a point in a sample. */
  static List<Double> along(
      Family family, Condition condition, Line line, Collection<Behaviour> samples) {
    Sweep sweep = new Sweep(family, condition, line);
    List<Double> zeros = new ArrayList<>();
    if (condition.equations().isEmpty()) {
      sweep.follow(Map.of(), 0, zeros);
    }
    for (Behaviour sample : condition.equations().isEmpty() ? List.<Behaviour>of() : samples) {
      sample.parts().stream()
          .flatMap(part -> part.component().points().stream().limit(1))
          .limit(MOST_STARTS)
          .forEach(point -> sweep.follow(point.values(), sweep.nodeNear(sample.values()), zeros));
    }
    return zeros;
  }

  private void follow(Map<Symbol, Double> start, int firstNode, List<Double> zeros) {
    Map<Symbol, Double> first = new HashMap<>(Map.of(family.time(), family.genericTime(0)));
    for (Symbol unknown : unknowns) {
      first.put(
          unknown,
          start.getOrDefault(unknown, scales.applyAsDouble(unknown) * random.nextDouble()));
    }
    Map<Integer, Map<Symbol, Double>> points = new HashMap<>();
    Reading[] readings = new Reading[grid.length];
    for (int direction : new int[] {1, -1}) {
      Map<Symbol, Double> last = first;
      for (int node = firstNode; node >= 0 && node < grid.length; node += direction) {
        family.solving().monitor().checkpoint();
        Optional<Map<Symbol, Double>> moved = moved(last, grid[node]);
        last = moved.orElse(last);
        points.put(node, last);
        readings[node] = moved.map(gauges.get(0)).orElse(Reading.LOST);
      }
    }
    points.forEach(
        (node, point) -> {
          OptionalDouble zero = zeroInDip(readings, node, point);
          (zero.isPresent() ? zero : zeroAtFold(readings, node, point)).ifPresent(zeros::add);
        });
  }

  /** At a fold the component ends, or the point jumps to another, before the dip is complete. */
  private OptionalDouble zeroAtFold(Reading[] readings, int node, Map<Symbol, Double> point) {
    int left = Math.max(node - 1, 0);
    int right = Math.min(node + 1, grid.length - 1);
    double value = readings[node].value();
    if (folds.isEmpty()
        || !(readings[node].relative() > NOISE)
        || value >= readings[left].value()
        || value >= readings[right].value()) {
      return OptionalDouble.empty();
    }
    double first = solved(0, new HashMap<>(point), grid[node]);
    if (!line.includes(first)) {
      return OptionalDouble.empty();
    }
    double second = solved(1, elsewhere(point), (first + grid[node]) / 2);
    return Values.same(first, second, line.size())
        ? OptionalDouble.of(first)
        : OptionalDouble.empty();
  }

  /** The position at which Newton's method meets a version of the condition; NaN if it fails. */
  private double solved(int version, Map<Symbol, Double> point, double position) {
    point.put(Line.POSITION, position);
    return folds.get(version).apply(point)
        ? point.getOrDefault(Line.POSITION, position)
        : Double.NaN;
  }

  /** A point nearby, at another time. */
  private Map<Symbol, Double> elsewhere(Map<Symbol, Double> point) {
    Map<Symbol, Double> elsewhere = new HashMap<>(point);
    elsewhere.put(family.time(), family.genericTime(1));
    for (Symbol unknown : unknowns) {
      double size =
          Math.max(scales.applyAsDouble(unknown), Math.abs(point.getOrDefault(unknown, 0.0)));
      elsewhere.merge(unknown, size * random.nextDouble(-0.03, 0.03), Double::sum);
    }
    return elsewhere;
  }

  private OptionalDouble zeroInDip(Reading[] readings, int node, Map<Symbol, Double> point) {
    int left = Math.max(node - 1, 0);
    int right = Math.min(node + 1, grid.length - 1);
    double value = readings[node].value();
    int edge = readings[left].value() > readings[right].value() ? left : right;
    if (!(value <= Math.min(readings[left].value(), readings[right].value())
        && value < DIP * readings[edge].value()
        && readings[edge].relative() > NOISE)) {
      return OptionalDouble.empty();
    }
    double least =
        Minimum.of(
            position -> read(0, point, position),
            grid[left],
            grid[node],
            grid[right],
            Math.ulp(1.0));
    Map<Symbol, Double> elsewhere = elsewhere(point);
    int other = gauges.size() - 1;
    return read(0, point, least) <= DEPTH * readings[edge].value()
            && read(other, elsewhere, least) <= DEPTH * read(other, elsewhere, grid[edge])
            && Double.isFinite(read(other, elsewhere, grid[edge]))
        ? OptionalDouble.of(least)
        : OptionalDouble.empty();
  }

  private double read(int gauge, Map<Symbol, Double> near, double position) {
    return moved(near, position)
        .map(point -> gauges.get(gauge).apply(point).value())
        .filter(Double::isFinite)
        .orElse(Double.POSITIVE_INFINITY);
  }

  private Optional<Map<Symbol, Double>> moved(Map<Symbol, Double> from, double position) {
    Map<Symbol, Double> point = new HashMap<>(from);
    point.putAll(Point.of(0, family.free(), line.at(position)).values());
    return projection.apply(point) ? Optional.of(point) : Optional.empty();
  }

  private Function<Map<Symbol, Double>, Reading> modulus(Expression expression) {
    Evaluator evaluator = new Evaluator(List.of(expression), scales);
    return point -> {
      Evaluator.Result result = evaluator.at(point);
      return new Reading(Math.abs(result.values()[0]), result.relative());
    };
  }

  /** Reads the least singular value that is not zero at the generic values beside a point. */
  private Function<Map<Symbol, Double>, Reading> singularValue(Linearization block) {
    int[] genericRank = {0};
    return point -> {
      Rank rank = Ranks.of(block.jacobianAt(point));
      genericRank[0] = Math.max(genericRank[0], rank.value());
      List<Double> values = rank.singularValues();
      double unlisted = rank.isFull() ? rank.margin() : 0;
      double value = values.isEmpty() ? unlisted : values.get(Math.max(genericRank[0] - 1, 0));
      return new Reading(value, value);
    };
  }

  private int nodeNear(double[] values) {
    ToDoubleFunction<Integer> distance =
        node -> Margin.distance(family.ranges(), line.at(grid[node]), values);
    return IntStream.range(0, grid.length)
        .boxed()
        .min(Comparator.comparingDouble(distance))
        .orElse(0);
  }

  /** An even grid, refined towards zero, where physical parameters span many decades. */
  private static double[] grid(Line line) {
    double cell = (line.high() - line.low()) / CELLS;
    DoubleStream even = IntStream.range(0, CELLS).mapToDouble(k -> line.low() + k * cell);
    DoubleStream small =
        IntStream.rangeClosed(1, CELLS / 2)
            .mapToDouble(k -> 3.3 * cell * Math.pow(10, -2.0 * DECADES * k / CELLS))
            .flatMap(size -> DoubleStream.of(size, -size))
            .filter(position -> position > line.low() && position < line.high());
    return DoubleStream.concat(DoubleStream.concat(even, small), DoubleStream.of(line.high()))
        .sorted()
        .distinct()
        .toArray();
  }
}
