package dev.rankdrop.format;

import dev.rankdrop.homotopy.format.InputException;
import dev.rankdrop.homotopy.format.SourceText;
import dev.rankdrop.homotopy.format.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * One {@code NAME=EXPR} of the {@link Overrides}, parsed.
 *
 * @param name without primes, quotation marks or the spaces around it
 * @param order the number of primes on the name, or of {@code der} around it
 */
record Setting(String option, String name, int order, Syntax value) {
  private static final String DERIVATIVE = "der(";

  /** A message lists the names of a model that has no more than these. */
  private static final int MAX_LISTED = 12;

  /** The entries of an option, in their order. */
  static List<Setting> parse(
      String option, List<String> entries, Sources sources, Language language) {
    List<Setting> settings = new ArrayList<>();
    for (String entry : entries) {
      int equals = entry.indexOf('=');
      if (equals < 0 || entry.substring(0, equals).isBlank()) {
        throw new InputException(option + " takes NAME=EXPR, not '" + entry + "'");
      }
      String name = SourceText.of(option, entry.substring(0, equals)).text().strip();
      Lexer value = sources.open(option + " " + name, entry.substring(equals + 1), language);
      settings.add(of(option, name, ExpressionParser.whole(value)));
    }
    return settings;
  }

  private static Setting of(String option, String spelling, Syntax value) {
    String name = spelling;
    int order = 0;
    for (; name.startsWith(DERIVATIVE) && name.endsWith(")"); order++) {
      name = name.substring(DERIVATIVE.length(), name.length() - 1).strip();
    }
    int closing =
        name.startsWith("'") || name.startsWith("\"") ? name.indexOf(name.charAt(0), 1) : -1;
    name = closing > 0 ? name.substring(1, closing) + name.substring(closing + 1) : name;
    for (; name.endsWith("'"); order++) {
      name = name.substring(0, name.length() - 1);
    }
    return new Setting(option, name.replace(", ", ","), order, value);
  }

  /** The error for a name that is not among those of its kind. */
  InputException unknown(SourceText file, String kind, Collection<String> known) {
    String near = Spelling.suggestion(name, known);
    String few =
        known.isEmpty()
            ? "; it has none"
            : known.size() > MAX_LISTED ? "" : "; it has " + String.join(", ", known);
    return file.error(
        option
            + ": the model has no "
            + kind
            + " '"
            + target()
            + "'"
            + (near.isEmpty() ? few : near));
  }

  /** The name with its primes. */
  String target() {
    return name + "'".repeat(order);
  }
}
