package dev.rankdrop.analysis.start;

import java.util.List;
import java.util.Optional;

/**
 * Given values for which no consistent point was found on a component.
 *
 * @param values the conditions at fault, such as {@code x = 0.6}
 * @param remedy a value that would do in place of the last of them
 */
public record Conflict(String component, List<String> values, Optional<String> remedy) {
  private static final int MAX_NAMED = 12;

  public Conflict {
    values = List.copyOf(values);
  }

  /** The conflict as a sentence. */
  public String describe() {
    String place = "on component " + component + ", no consistent point was found ";
    if (values.isEmpty()) {
      return place + "at the start time";
    }
    int named = Math.min(values.size(), MAX_NAMED);
    String rest = named < values.size() ? " and " + (values.size() - named) + " more" : "";
    return place
        + "with "
        + String.join(" and ", values.subList(0, named))
        + rest
        + remedy.map(value -> "; " + value + " would fit").orElse("");
  }
}
