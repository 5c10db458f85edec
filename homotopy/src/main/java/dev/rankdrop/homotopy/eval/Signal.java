package dev.rankdrop.homotopy.eval;

/** A real multiple of a gate's value. Real factors ride along for free until a sum needs them. */
record Signal(DoubleDouble factor, Gate gate) {
  boolean isZero() {
    return factor.isZero();
  }

  Signal times(DoubleDouble scale) {
    return scale.isOne() ? this : new Signal(factor.times(scale), gate);
  }

  Signal negate() {
    return new Signal(factor.negate(), gate);
  }
}
