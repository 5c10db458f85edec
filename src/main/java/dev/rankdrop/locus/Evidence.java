package dev.rankdrop.locus;

/** What it shows that a condition holds, from the most to the least. */
enum Evidence {
  /** It is the loss of rank itself. */
  CONCLUSIVE,
  /**
   * It is a loss of rank of a system that stands for one component. That system may have other
   * solutions too, so a component of the model must be seen to meet the condition.
   */
  ON_A_COMPONENT,
  /** It is only grounds for a closer look. */
  CLUE
}
