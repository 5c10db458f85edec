package dev.rankdrop.batch.carry;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Point;
import dev.rankdrop.rank.Linearization;
import dev.rankdrop.rank.Projection;
import dev.rankdrop.rank.SizedMatrix;
import dev.rankdrop.regularize.Prolongation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/** Moves real points of a family with its parameters, each to the nearest consistent point. */
final class RealPoints {
  /** A point that moves further than this share of its size may have changed components. */
  private static final double LONGEST_MOVE = 0.1;

  /** How often a step in the parameters may be halved to keep the moves short. */
  private static final int MAX_HALVINGS = 8;

  private final Family family;
  private final ToDoubleFunction<Symbol> scale;
  private final Linearization prolonged;
  private final Projection projection;
  private final Linearization topBlock;
  private final ChordStep chord;

  RealPoints(Family family, ToDoubleFunction<Symbol> scales) {
    this.family = family;
    scale = symbol -> family.parameters().contains(symbol) ? 0 : scales.applyAsDouble(symbol);
    List<Expression> equations = family.equations();
    prolonged = new Linearization(equations, family.coordinates(), scale);
    projection = new Projection(prolonged);
    List<Symbol> inputs = new ArrayList<>(family.coordinates());
    inputs.add(family.model().time());
    inputs.addAll(family.parameters());
    chord = new ChordStep(prolonged, inputs);
    topBlock =
        new Linearization(
            equations.subList(equations.size() - family.structure().size(), equations.size()),
            Prolongation.of(family.structure()).leadingDerivatives(),
            scale);
  }

  ToDoubleFunction<Symbol> scale() {
    return scale;
  }

  Optional<Point> move(Point point, double[] from, double[] to) {
    return nudge(point, to).or(() -> move(point, from, to, MAX_HALVINGS));
  }

  private Optional<Point> move(Point point, double[] from, double[] to, int halvingsLeft) {
    Optional<Point> moved = project(values(point, to), point).filter(near -> isNear(near, point));
    if (moved.isPresent() || halvingsLeft == 0) {
      return moved;
    }
    double[] middle = new double[from.length];
    Arrays.setAll(middle, k -> (from[k] + to[k]) / 2);
    return move(point, from, middle, halvingsLeft - 1)
        .flatMap(halfway -> move(halfway, middle, to, halvingsLeft - 1));
  }

  private Optional<Point> nudge(Point point, double[] parameters) {
    List<Symbol> coordinates = family.coordinates();
    int n = coordinates.size();
    double[] inputs = Arrays.copyOf(point.valuesOf(coordinates), n + 1 + parameters.length);
    inputs[n] = point.time();
    System.arraycopy(parameters, 0, inputs, n + 1, parameters.length);
    double[] sizes = new double[n];
    Arrays.setAll(sizes, j -> size(coordinates.get(j), point));
    return chord.correct(inputs, sizes)
        ? Optional.of(Point.of(point.time(), coordinates, inputs))
        : Optional.empty();
  }

  /** Another point of the same component, a short random way off. */
  Optional<Point> neighbour(Point point, double[] parameters, RandomGenerator random) {
    Map<Symbol, Double> values = values(point, parameters);
    for (Symbol symbol : family.coordinates()) {
      double shift = LONGEST_MOVE * size(symbol, point) * random.nextDouble(-1, 1);
      values.merge(symbol, shift, Double::sum);
    }
    return project(values, point);
  }

  /** The system Jacobian. */
  SizedMatrix jacobian(Point point, double[] parameters) {
    return topBlock.jacobianAt(values(point, parameters));
  }

  /** Whether the prolonged equations have the same values at a point for both parameters. */
  boolean isUnaffected(Point point, double[] from, double[] to) {
    return Arrays.equals(residuals(point, from), residuals(point, to));
  }

  private double[] residuals(Point point, double[] parameters) {
    // Adding zero makes −0 and 0 alike.
    return Arrays.stream(prolonged.residualsAt(values(point, parameters)).values())
        .map(value -> value + 0.0)
        .toArray();
  }

  private Optional<Point> project(Map<Symbol, Double> values, Point original) {
    if (!projection.apply(values)) {
      return Optional.empty();
    }
    List<Symbol> symbols = List.copyOf(original.values().keySet());
    return Optional.of(
        Point.of(original.time(), symbols, symbols.stream().mapToDouble(values::get).toArray()));
  }

  private boolean isNear(Point moved, Point point) {
    double[] before = point.valuesOf(family.coordinates());
    double[] after = moved.valuesOf(family.coordinates());
    for (int j = 0; j < before.length; j++) {
      if (Math.abs(after[j] - before[j])
          > LONGEST_MOVE * size(family.coordinates().get(j), point)) {
        return false;
      }
    }
    return true;
  }

  private double size(Symbol symbol, Point point) {
    return Math.max(
        scale.applyAsDouble(symbol), Math.abs(point.values().getOrDefault(symbol, 0.0)));
  }

  private Map<Symbol, Double> values(Point point, double[] parameters) {
    Map<Symbol, Double> values = new HashMap<>(point.values());
    family.coordinates().forEach(symbol -> values.putIfAbsent(symbol, 0.0));
    values.put(family.model().time(), point.time());
    for (int k = 0; k < parameters.length; k++) {
      values.put(family.parameters().get(k), parameters[k]);
    }
    return values;
  }
}
