package dev.rankdrop.homotopy.eval;

/** A node of a {@link Circuit}. Gates are numbered so that each comes after its operands. */
final class Gate {
  enum Kind {
    INPUT,
    SUM,
    PRODUCT,
    EXP,
    RECIPROCAL
  }

  /** What a gate's value changes with; each level includes those before it. */
  enum Level {
    /** Constants and parameters, which stay as they are along a path. */
    FIXED,
    TIME,
    UNKNOWNS
  }

  final int id;
  final Kind kind;
  final Level level;
  final Signal[] operands;

  Gate(int id, Kind kind, Level level, Signal... operands) {
    this.id = id;
    this.kind = kind;
    this.level = level;
    this.operands = operands;
  }
}
