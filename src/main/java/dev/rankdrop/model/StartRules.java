package dev.rankdrop.model;

import dev.rankdrop.homotopy.expression.Symbol;
import java.util.Set;

/**
 * Where a model's language asks for another start than the one nearest to all its guesses.
 *
 * @param weakGuesses the guessed symbols that yield to the other guesses: they only choose among
 *     roots, and settle what those leave free
 * @param zeroByDefault whether free values are zero even if the model says nothing of its start
 * @param literalConditions whether the start is found with conditions as they hold at that very
 *     instant, so that {@code time > 0} is still false at 0
 */
public record StartRules(
    Set<Symbol> weakGuesses, boolean zeroByDefault, boolean literalConditions) {
  /** The rules of the {@code .dae} format. */
  public static final StartRules PLAIN = new StartRules(Set.of(), false, false);

  public StartRules {
    weakGuesses = Set.copyOf(weakGuesses);
  }
}
