package dev.rankdrop.structure.exact;

import dev.rankdrop.homotopy.expression.Symbol;
import java.util.SplittableRandom;

/**
 * One of a fixed sequence of generic points. The values follow from the symbols' names, so a
 * signature depends on no seed and on no order of evaluation.
 */
record SamplePoint(int number) {
  /** Small values come first, since most functions are defined there. */
  private static final double[] SCALES = {1, 10, 1e3, 1e6};

  /** At each scale: all values positive, all negative, and then mixed signs. */
  private static final int POINTS_PER_SCALE = 5;

  static final int COUNT = SCALES.length * POINTS_PER_SCALE;

  double valueOf(Symbol symbol) {
    SplittableRandom random = new SplittableRandom((long) symbol.hashCode() * COUNT + number);
    double size = SCALES[number / POINTS_PER_SCALE] * random.nextDouble(0.1, 0.9);
    return switch (number % POINTS_PER_SCALE) {
      case 0 -> size;
      case 1 -> -size;
      default -> random.nextBoolean() ? size : -size;
    };
  }
}
