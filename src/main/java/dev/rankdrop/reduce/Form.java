package dev.rankdrop.reduce;

import java.util.Locale;

/** The shape in which a repaired model is written. */
public enum Form {
  /** As the repair leaves it. */
  PLAIN,
  /** Index at most 1, with the dummy derivatives that are best at the start. */
  DUMMY,
  /** Index at most 1, with every candidate a dummy and new states that are linear forms in them. */
  UNIVERSAL,
  /** The same, without the states that are derivatives of others. */
  UNIVERSAL_REDUCED,
  /** No derivative above the first, at the same structural index. */
  FIRST_ORDER;

  /** The name on the command line, such as {@code first-order}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
