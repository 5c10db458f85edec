package dev.rankdrop.verdict;

import java.util.Locale;

/** How the system Jacobian of the model as written behaves on a component. */
public enum Degeneration {
  /** It has full rank. */
  NONE,
  /** It is singular everywhere, and no more so here. */
  SYMBOLIC,
  /** Its rank is lower here than it is off the constraints. */
  NUMERICAL;

  /** The name in reports. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
