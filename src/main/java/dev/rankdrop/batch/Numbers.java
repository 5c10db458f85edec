package dev.rankdrop.batch;

import dev.rankdrop.homotopy.format.InputException;
import dev.rankdrop.homotopy.format.Literals;
import dev.rankdrop.homotopy.format.SourceText;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;

/** The values of a sweep: signed decimals and quotients of them, all exact. */
final class Numbers {
  private Numbers() {}

  /**
   * The value of the text, if it is such a number.
   *
   * @param place stands in an error, where the name of a file would
   * @throws InputException for a number past the limits
   */
  static Optional<BigFraction> parse(String place, String text) {
    String[] parts = SourceText.of(place, text).text().split("/", 2);
    Optional<BigFraction> numerator = decimal(place, parts[0]);
    if (parts.length == 1) {
      return numerator;
    }
    return decimal(place, parts[1])
        .filter(denominator -> denominator.signum() != 0)
        .flatMap(denominator -> numerator.map(value -> value.divide(denominator)));
  }

  private static Optional<BigFraction> decimal(String place, String typed) {
    String text = typed.strip();
    int from = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    if (!Literals.startsAt(text, from) || Literals.end(text, from) != text.length()) {
      return Optional.empty();
    }
    BigFraction size = Literals.value(SourceText.of(place, text), from, text.length());
    return Optional.of(text.startsWith("-") ? size.negate() : size);
  }
}
