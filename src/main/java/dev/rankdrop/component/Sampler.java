package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Symbol;
import java.util.Collection;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/** Draws generic values of a symbol's natural size, near the user's own where there are any. */
final class Sampler {
  /** How many ways of drawing there are to try when a point leaves a function's domain. */
  static final int ATTEMPTS = 12;

  /** How far from a hint the first attempt strays, as a share of the natural size. */
  private static final double NEAR_HINT = 0.02;

  /** The spread of each attempt in turn. */
  private static final double[] SPREADS = {1, 1, 0.1, 3};

  private final SplittableRandom random;
  private final ToDoubleFunction<Symbol> scale;
  private final Map<Symbol, Double> hints;

  Sampler(long seed, ToDoubleFunction<Symbol> scale, Map<Symbol, Double> hints) {
    random = new SplittableRandom(seed);
    this.scale = scale;
    this.hints = hints;
  }

  /** Gives a value to each symbol that the point lacks. Odd attempts draw positive values only. */
  void fill(Map<Symbol, Double> point, Collection<Symbol> symbols, int attempt) {
    for (Symbol symbol : symbols) {
      point.computeIfAbsent(symbol, missing -> draw(missing, attempt));
    }
  }

  /** Gives new values to the symbols, anywhere within some multiple of their natural sizes. */
  void scatter(Map<Symbol, Double> point, Collection<Symbol> symbols, double spread) {
    for (Symbol symbol : symbols) {
      point.put(symbol, spread * scale.applyAsDouble(symbol) * random.nextDouble(-1, 1));
    }
  }

  /** Moves the symbols by a small share of their sizes. */
  void shake(Map<Symbol, Double> point, Collection<Symbol> symbols, double share) {
    for (Symbol symbol : symbols) {
      point.merge(
          symbol, share * scale.applyAsDouble(symbol) * random.nextDouble(-1, 1), Double::sum);
    }
  }

  private double draw(Symbol symbol, int attempt) {
    double size = scale.applyAsDouble(symbol) * SPREADS[attempt / 2 % SPREADS.length];
    double offset = size * random.nextDouble(0.2, 1);
    if (attempt % 2 == 0 && random.nextBoolean()) {
      offset = -offset;
    }
    Double hint = attempt < ATTEMPTS / 2 ? hints.get(symbol) : null;
    return hint == null ? offset : hint + NEAR_HINT * offset;
  }
}
