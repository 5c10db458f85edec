package dev.rankdrop.analysis.start;

import dev.rankdrop.analysis.start.Echelon.Row;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Slides a consistent point to where it is locally nearest to the guessed values.
 *
 * <p>This is projected gradient descent with the step of Barzilai and Borwein, "Two-point step size
 * gradient methods". Unlike a Gauss–Newton projection it converges however far the guess is from a
 * curved set, and it gives the coordinates that were not guessed no weight at all.
 */
final class Descent {
  private static final int MAX_ITERATIONS = 300;
  private static final int MAX_CUTS = 24;
  private static final double CUT = 0.3;

  /** A gradient below this share of the guessed values is zero. */
  private static final double STATIONARY = 1e-12;

  /** By this share of the guessed values, rounding may make a better point look worse. */
  private static final double SLACK = 1e-15;

  private final ConsistentSet set;
  private final Request request;
  private final int firstGuessed;

  Descent(ConsistentSet set, Request request) {
    this.set = set;
    this.request = request;
    firstGuessed = set.unguessedCount();
  }

  /** Moves the point, which stays consistent. */
  void apply(Map<Symbol, Double> point) {
    double length = request.guessLength() + request.distance(point);
    double[] direction = direction(point);
    double step = 1;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      double slope = guessedDot(direction, direction);
      if (!(Math.sqrt(slope) > STATIONARY * length)) {
        return;
      }
      step = advance(point, direction, step, SLACK * length);
      if (step == 0) {
        return;
      }
      double[] next = direction(point);
      double turn = slope - guessedDot(direction, next);
      step *= turn > CUT * slope ? slope / turn : 1 / CUT;
      direction = next;
    }
  }

  /** Takes the longest step up to the given one that gets nearer, and returns it; or zero. */
  private double advance(Map<Symbol, Double> point, double[] direction, double step, double slack) {
    List<Symbol> unknowns = set.unknowns();
    double distance = request.distance(point);
    for (int cuts = 0; cuts < MAX_CUTS; cuts++, step *= CUT) {
      Map<Symbol, Double> trial = new HashMap<>(point);
      for (int j = 0; j < direction.length; j++) {
        trial.merge(unknowns.get(j), step * direction[j], Double::sum);
      }
      // The slack is for the last, tiny corrections; a step that had to be cut must earn its place.
      if (set.restore(trial) && request.distance(trial) < distance + (cuts == 0 ? slack : 0)) {
        point.putAll(trial);
        return step;
      }
    }
    return 0;
  }

  /** The tangent vector whose guessed part is nearest to the way to the guess. */
  private double[] direction(Map<Symbol, Double> point) {
    List<Symbol> unknowns = set.unknowns();
    double[] direction = new double[unknowns.size()];
    if (request.distance(point) == 0) {
      return direction;
    }
    Echelon tangents = set.tangents(point);
    if (tangents.freeColumns(firstGuessed, direction.length).findAny().isEmpty()) {
      return direction;
    }
    for (int j = firstGuessed; j < direction.length; j++) {
      Symbol symbol = unknowns.get(j);
      direction[j] = request.guesses().getOrDefault(symbol, 0.0) - point.getOrDefault(symbol, 0.0);
    }
    removeNormalPart(direction, tangents.rowsFrom(firstGuessed));
    tangents.completeNullVector(direction);
    return direction;
  }

  /** Projects onto the null space of independent rows, by Craig's conjugate gradient method. */
  private static void removeNormalPart(double[] vector, List<Row> rows) {
    double[] weights =
        rows.stream().mapToDouble(row -> 1 / dot(row.values(), row.values(), 0)).toArray();
    double[] search = new double[vector.length];
    double goal = SLACK * SLACK * dot(vector, vector, 0);
    double previous = 1;
    for (int iteration = 0; iteration < 4 * rows.size(); iteration++) {
      double[] normal = new double[vector.length];
      double residual = 0;
      for (int i = 0; i < weights.length; i++) {
        double violation = rows.get(i).dot(vector);
        rows.get(i).addTo(normal, weights[i] * violation);
        residual += weights[i] * violation * violation;
      }
      if (residual <= goal) {
        return;
      }
      double memory = residual / previous;
      Arrays.setAll(search, j -> normal[j] + memory * search[j]);
      double step = residual / dot(search, search, 0);
      Arrays.setAll(vector, j -> vector[j] - step * search[j]);
      previous = residual;
    }
  }

  private double guessedDot(double[] a, double[] b) {
    return dot(a, b, firstGuessed);
  }

  private static double dot(double[] a, double[] b, int from) {
    double sum = 0;
    for (int j = from; j < a.length; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }
}
