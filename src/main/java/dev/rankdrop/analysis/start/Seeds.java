package dev.rankdrop.analysis.start;

import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Point;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The points from which a consistent one is sought, likeliest first. The guess alone would do if it
 * were good. The component's own points, one on each real piece, and random ones are there for a
 * guess that is singular, distant or silent about a choice of root.
 */
record Seeds(ConsistentSet set, Request request, List<Point> known, long seed) {
  private static final int MAX_KNOWN = 16;
  private static final int RANDOM_PAIRS = 4;

  /** How many seeds are tried where each costs much. */
  private static final int FEW = 3;

  /** How far the guess is nudged off a singular or symmetric position, relative to its size. */
  private static final double NUDGE = 0.05;

  Iterator<Map<Symbol, Double>> iterator(boolean all) {
    Map<Symbol, Double> guess = over(Map.of(), request.guesses());
    List<Point> points = known.subList(0, Math.min(known.size(), MAX_KNOWN));
    return Stream.<Stream<Map<Symbol, Double>>>of(
            Stream.of(new HashMap<>(guess)),
            points.stream().map(point -> over(point.values(), request.guesses())),
            points.stream().filter(point -> !request.guesses().isEmpty()).map(this::at),
            IntStream.range(0, 2 * RANDOM_PAIRS).mapToObj(k -> scattered(guess, k)))
        .flatMap(Function.identity())
        .limit(all ? Long.MAX_VALUE : FEW)
        .iterator();
  }

  /** The seed with the values of a point, and zeros for those that it lacks. */
  Map<Symbol, Double> at(Point point) {
    return over(point.values(), Map.of());
  }

  private Map<Symbol, Double> over(Map<Symbol, Double> base, Map<Symbol, Double> overlay) {
    Map<Symbol, Double> point = new HashMap<>();
    for (Symbol symbol : set.coordinates()) {
      double value = overlay.getOrDefault(symbol, base.getOrDefault(symbol, 0.0));
      point.put(symbol, Double.isFinite(value) ? value : 0);
    }
    point.put(request.clock(), request.time());
    return point;
  }

  /**
   * Seeds come in opposite pairs, since roots often differ in sign; later pairs lie further out.
   */
  private Map<Symbol, Double> scattered(Map<Symbol, Double> guess, int number) {
    int pair = number / 2;
    var random = new SplittableRandom(31 * seed + pair);
    double sign = number % 2 == 0 ? 1 : -1;
    Map<Symbol, Double> point = new HashMap<>(guess);
    for (Symbol symbol : set.coordinates()) {
      double spread = pair == 0 && request.guesses().containsKey(symbol) ? NUDGE : 1 + pair * pair;
      double shift = sign * spread * set.size(symbol, guess) * random.nextDouble(-1, 1);
      point.merge(symbol, shift, Double::sum);
    }
    return point;
  }
}
