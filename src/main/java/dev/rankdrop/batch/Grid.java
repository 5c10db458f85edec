package dev.rankdrop.batch;

import dev.rankdrop.homotopy.format.InputException;
import dev.rankdrop.homotopy.format.SourceText;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.fraction.BigFraction;

/** Evenly spaced values, given as {@code NAME=A..B:COUNT}. They are exact: 0..1:11 hits 0.3. */
final class Grid {
  private static final Pattern FORM = Pattern.compile("([^=]+)=(.+?)\\.\\.(.+):([^:]+)");

  private Grid() {}

  static Axis parse(String option) {
    String place = "--grid " + option;
    Matcher parts = FORM.matcher(SourceText.of(place, option).text());
    if (!parts.matches()) {
      throw new InputException(place + ": write NAME=A..B:COUNT, as in lambda=0.5..2:100");
    }
    BigFraction first = bound(place, parts.group(2));
    BigFraction span = bound(place, parts.group(3)).subtract(first);
    String count = parts.group(4).strip();
    if (!count.matches("0*[1-9][0-9]{0,8}")) {
      throw new InputException(place + ": COUNT must be a whole number from 1 to 999999999");
    }
    long size = Long.parseLong(count);
    if (size == 1 && span.signum() != 0) {
      throw new InputException(place + ": one value cannot reach both ends; use --set for it");
    }
    BigFraction step = span.divide(Math.max(1, size - 1));
    return new Axis(
        List.of(parts.group(1).strip()),
        size,
        index -> List.of(first.add(step.multiply(index))),
        List.of());
  }

  private static BigFraction bound(String place, String text) {
    String mend = text.contains(",") ? "write decimals with a point" : "write it as 0.5 or 1/3";
    return Numbers.parse(place, text)
        .orElseThrow(
            () -> new InputException(place + ": '" + text.strip() + "' is not a number; " + mend));
  }
}
