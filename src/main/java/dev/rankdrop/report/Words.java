package dev.rankdrop.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Numbers, counts and lists as a reader wants them in a sentence, whatever the locale. */
public final class Words {
  private static final int READABLE_DIGITS = 6;
  private static final int SMALLEST_PLAIN_EXPONENT = -4;

  private Words() {}

  /** A number to six significant digits: {@code 0.2}, {@code 12}, {@code 1.5e-9}. */
  public static String number(double value) {
    return number(value, READABLE_DIGITS);
  }

  /** A number to the given significant digits, without trailing zeros. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= SMALLEST_PLAIN_EXPONENT && exponent < Math.max(digits, READABLE_DIGITS)) {
      return rounded.toPlainString();
    }
    return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** A count with a noun whose plural adds an s: {@code 1 path}, {@code 2 paths}. */
  public static String count(long count, String noun) {
    return count(count, noun, noun + "s");
  }

  /** A count with the noun's singular or plural. */
  public static String count(long count, String singular, String plural) {
    return count + " " + (count == 1 ? singular : plural);
  }

  /** The first items, separated by commas, and how many are left out. */
  public static String list(List<String> items, int limit) {
    if (items.size() <= limit) {
      return String.join(", ", items);
    }
    return String.join(", ", items.subList(0, limit)) + " and " + (items.size() - limit) + " more";
  }
}
