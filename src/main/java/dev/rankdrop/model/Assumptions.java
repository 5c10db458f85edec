package dev.rankdrop.model;

import dev.rankdrop.homotopy.expression.Symbol;
import java.util.List;
import java.util.Set;

/**
 * What was decided in reading a model, and cannot be seen from its equations.
 *
 * @param notes sentences for the user, such as that an input without a value is held at zero
 * @param settledParameters those whose values chose a branch or a size; for another value of one,
 *     the model must be read again
 * @param startRules how its language ranks the possible starts
 */
public record Assumptions(
    List<String> notes, Set<Symbol> settledParameters, StartRules startRules) {
  /** Those of a model that was not read from a file. */
  public static final Assumptions NONE = new Assumptions(List.of(), Set.of(), StartRules.PLAIN);

  public Assumptions {
    notes = List.copyOf(notes);
    settledParameters = Set.copyOf(settledParameters);
  }
}
