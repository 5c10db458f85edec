package dev.rankdrop.locus;

import dev.rankdrop.homotopy.format.InputException;
import java.math.BigDecimal;

/** The values of one parameter that are searched, both ends included. */
public record ParameterRange(String name, double low, double high) {
  public ParameterRange {
    if (!(low < high && Double.isFinite(high - low))) {
      throw new InputException(
          "the range of " + name + " must be finite, and run from a lower to a higher value");
    }
  }

  /** Reads {@code NAME=A..B}, where the ends are decimal numbers. */
  public static ParameterRange parse(String text) {
    int equals = text.lastIndexOf('=');
    String[] ends = text.substring(equals + 1).split("\\.\\.", -1);
    if (equals <= 0 || ends.length != 2 || text.contains("...")) {
      throw new InputException("--param " + text + ": write NAME=A..B, as in lambda=0.5..2");
    }
    return new ParameterRange(
        text.substring(0, equals).strip(), number(ends[0], text), number(ends[1], text));
  }

  double width() {
    return high - low;
  }

  /** The largest modulus of a value. */
  double size() {
    return Math.max(Math.abs(low), Math.abs(high));
  }

  /** A value with few digits near the given share of the way from the low end to the high one. */
  double near(double share) {
    return Values.shortNear(low + share * width(), width());
  }

  private static double number(String end, String text) {
    try {
      return new BigDecimal(end.strip()).doubleValue();
    } catch (NumberFormatException malformed) {
      throw new InputException("--param " + text + ": '" + end + "' is not a decimal number");
    }
  }
}
