package dev.rankdrop.format;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What replaces parts of a file as it is read. Each entry has the form {@code NAME=EXPR}, with the
 * expression in the file's language; of two for one name, the later holds.
 *
 * @param sets values of parameters
 * @param inits values that hold exactly at the start
 * @param guesses values to which the start should be nearest
 * @param model which model of a Modelica file to read, if it has several
 */
public record Overrides(
    List<String> sets, List<String> inits, List<String> guesses, @Nullable String model) {
  /** The file as it stands. */
  public static final Overrides NONE = new Overrides(List.of(), List.of(), List.of(), null);

  public Overrides {
    sets = List.copyOf(sets);
    inits = List.copyOf(inits);
    guesses = List.copyOf(guesses);
  }

  /** These overrides and one more value of a parameter. */
  public Overrides withSet(String name, String value) {
    List<String> more = new ArrayList<>(sets);
    more.add(name + "=" + value);
    return new Overrides(more, inits, guesses, model);
  }
}
