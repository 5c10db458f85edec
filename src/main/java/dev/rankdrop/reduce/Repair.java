package dev.rankdrop.reduce;

/** How to reach a model on which the Σ-method succeeds. */
public enum Repair {
  /** LC or ES, whichever keeps the equivalence global, and the embedding where neither serves. */
  AUTO,
  /** Index reduction by embedding, which also mends a degeneration on one component only. */
  IRE,
  /** Linear combinations of equations. */
  LC,
  /** Substitution of new variables for expressions. */
  ES
}
