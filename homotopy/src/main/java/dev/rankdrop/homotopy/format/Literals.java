package dev.rankdrop.homotopy.format;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;

/** Decimal numbers, which are exact, and the ways of typing them that are ambiguous. */
public final class Literals {
  /** The most characters in one number. */
  public static final int MAX_DIGITS = 2000;

  /** The largest size of the exponent after {@code e}. */
  public static final int MAX_DECIMAL_EXPONENT = 1000;

  private Literals() {}

  /** Whether a number, such as {@code 5} or {@code .5}, starts at an offset. */
  public static boolean startsAt(String text, int at) {
    return isDigit(text, at) || (is(text, at, '.') && isDigit(text, at + 1));
  }

  /** The offset after the number that starts here. The dots of {@code 0..1} are not part of it. */
  public static int end(String text, int from) {
    int at = afterDigits(text, from);
    if (is(text, at, '.') && !is(text, at + 1, '.')) {
      at = afterDigits(text, at + 1);
    }
    if (is(text, at, 'e') || is(text, at, 'E')) {
      int digits = is(text, at + 1, '+') || is(text, at + 1, '-') ? at + 2 : at + 1;
      return isDigit(text, digits) ? afterDigits(text, digits) : at;
    }
    return at;
  }

  /**
   * The exact value of the number between two offsets.
   *
   * @throws InputException past a limit, or outside the range of a double
   */
  public static BigFraction value(SourceText source, int from, int to) {
    if (to - from > MAX_DIGITS) {
      throw source.error(from, "this number is longer than the limit of " + MAX_DIGITS + " digits");
    }
    String number = source.text().substring(from, to);
    int mark = Math.max(number.indexOf('e'), number.indexOf('E'));
    if (mark >= 0
        && Math.abs(Double.parseDouble(number.substring(mark + 1))) > MAX_DECIMAL_EXPONENT) {
      throw source.error(from, "this exponent is past the limit of " + MAX_DECIMAL_EXPONENT);
    }
    BigDecimal decimal = new BigDecimal(number);
    double rounded = decimal.doubleValue();
    if (Double.isInfinite(rounded) || (rounded == 0 && decimal.signum() != 0)) {
      throw source.error(
          from, "this number is past the limits of double precision, 1e-323 to 1e308; rescale");
    }
    return decimal.scale() <= 0
        ? new BigFraction(decimal.toBigIntegerExact())
        : new BigFraction(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
  }

  /** Whether the character at an offset is a comma between two digits, as in {@code 9,81}. */
  public static boolean isCommaInNumber(String text, int at) {
    return is(text, at, ',') && isDigit(text, at - 1) && isDigit(text, at + 1);
  }

  /** The error for a comma at which {@link #isCommaInNumber} holds. */
  public static InputException commaInNumber(SourceText source, int at) {
    String text = source.text();
    int from = at;
    while (isDigit(text, from - 1)) {
      from--;
    }
    if (from > 0 && is(text, from - 1, '.') && isDigit(text, from - 2)) {
      return source.error(at, "a number takes one decimal point, and no mark for thousands");
    }
    String whole = text.substring(from, at);
    String rest = text.substring(at + 1, afterDigits(text, at + 1));
    String thousands = rest.length() == 3 ? ", or " + whole + rest + " for thousands" : "";
    return source.error(
        at,
        "a comma cannot stand in a number; write the decimal with a point, %s.%s%s"
            .formatted(whole, rest, thousands));
  }

  /** How to mend a number that goes on at an offset in a way that only other notations have. */
  public static Optional<String> foreignNotation(String text, int at) {
    if (!isDigit(text, at - 1)) {
      return Optional.empty();
    }
    if ((is(text, at, '_') || is(text, at, '\'')) && isDigit(text, at + 1)) {
      return Optional.of("a number takes no mark for thousands");
    }
    boolean signed = is(text, at + 1, '+') || is(text, at + 1, '-');
    return (is(text, at, 'D') || is(text, at, 'd')) && isDigit(text, signed ? at + 2 : at + 1)
        ? Optional.of("write an exponent with 'e', as in 1.5e-3, or a product with '*'")
        : Optional.empty();
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (isDigit(text, at)) {
      at++;
    }
    return at;
  }

  private static boolean isDigit(String text, int at) {
    return at >= 0 && at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }

  private static boolean is(String text, int at, char c) {
    return at < text.length() && text.charAt(at) == c;
  }
}
