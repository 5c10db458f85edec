package dev.rankdrop.format;

/** What a model may not exceed. Each is far above real use, and is checked before it costs. */
final class Limits {
  /** Brackets, signs, conditionals, loops and classes inside one another. */
  static final int NESTING = 5_000;

  /** Levels of evaluation, where functions call functions or bindings wait for later ones. */
  static final int EVALUATION_DEPTH = 200_000;

  /** The size of a constant exponent of anything that varies. */
  static final int EXPONENT = 1_000;

  static final int DERIVATIVE_ORDER = 200;

  /** The elements of one array, or of a range. */
  static final int ARRAY_SIZE = 1_000_000;

  /** The scalar variables and parameters of a Modelica model. */
  static final int SCALARS = 3_000_000;

  /** The dimensions of one array. */
  static final int ARRAY_RANK = 32;

  /** Terms that function calls, derivatives and conditions may add to the smallest model. */
  static final int EXPANSION = 500_000;

  /** How many more each equation allows; each character of the file allows one more too. */
  static final int EXPANSION_PER_EQUATION = 100;

  /** Scalar operations that loops and arrays may unroll to, besides one for each character. */
  static final int UNROLLING = 30_000_000;

  /** The bits in the numerator or denominator of an exact constant: about 5,000 digits. */
  static final int CONSTANT_BITS = 1 << 14;

  private Limits() {}
}
