package dev.rankdrop.verdict;

import java.util.Locale;

/** What is true of a component's solutions. */
public enum Status {
  /** Full rank was reached, so the degrees of freedom are the true ones. */
  REGULAR,
  /** The equations contradict each other here, at least over the reals. */
  NO_SOLUTION,
  /** An equation follows from the others, so solutions hold an arbitrary function. */
  UNDERDETERMINED,
  /** All that is left lies at singular points, and no contradiction was found. */
  SINGULAR,
  /** A limit or the precision ran out. */
  UNDECIDED;

  /** The name in reports, such as {@code no-solution}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
