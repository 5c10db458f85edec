package dev.rankdrop.reduce;

/**
 * One step that lowers the value of the signature matrix, found from a null vector of a fine block
 * of the system Jacobian. Steps on different blocks do not disturb each other.
 */
sealed interface Conversion permits LinearCombination, ExpressionSubstitution {
  /** Whether its pivot is a constant, so that the models are equivalent everywhere. */
  boolean isGlobal();

  void apply();
}
