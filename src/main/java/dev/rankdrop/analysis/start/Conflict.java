package dev.rankdrop.analysis.start;

import java.util.ArrayList;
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
    List<String> named = new ArrayList<>(values);
    if (named.size() > MAX_NAMED) {
      named.subList(MAX_NAMED / 2, named.size() - MAX_NAMED / 2).clear();
      named.add(MAX_NAMED / 2, (values.size() - MAX_NAMED) + " more");
    }
    return place
        + "with "
        + String.join(" and ", named)
        + remedy.map(value -> "; " + value + " would fit").orElse("");
  }
}
