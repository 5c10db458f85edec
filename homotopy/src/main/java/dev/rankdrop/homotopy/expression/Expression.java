package dev.rankdrop.homotopy.expression;

import org.jspecify.annotations.Nullable;

/**
 * A node of an immutable expression graph.
 *
 * <p>Two expressions are equal when they were built alike, up to the order of the operands of a sum
 * or product. Equality compares 128-bit fingerprints, so it takes constant time and a hash map
 * keyed by expressions finds common subexpressions.
 */
public abstract sealed class Expression permits Constant, Symbol, Operation {
  final long highFingerprint;
  final long lowFingerprint;

  Expression(long highFingerprint, long lowFingerprint) {
    this.highFingerprint = highFingerprint;
    this.lowFingerprint = lowFingerprint;
  }

  /** The sum of the terms, which is zero if there are none. */
  public static Expression sum(Iterable<? extends Expression> terms) {
    Expression sum = Constant.ZERO;
    for (Expression term : terms) {
      sum = sum.plus(term);
    }
    return sum;
  }

  /** The number of operands, which is zero for a leaf. */
  public int arity() {
    return 0;
  }

  /** The operand at a position below {@link #arity()}. */
  public Expression operand(int position) {
    throw new IndexOutOfBoundsException(position);
  }

  /** Whether this is the constant zero, as opposed to something that only evaluates to it. */
  public final boolean isZero() {
    return equals(Constant.ZERO);
  }

  /** Whether this is the constant one. */
  public final boolean isOne() {
    return equals(Constant.ONE);
  }

  public final Expression plus(Expression other) {
    return Folding.add(this, other);
  }

  public final Expression minus(Expression other) {
    return Folding.subtract(this, other);
  }

  public final Expression times(Expression other) {
    return Folding.multiply(this, other);
  }

  /** The quotient; throws {@link ArithmeticException} if the divisor is the constant zero. */
  public final Expression dividedBy(Expression divisor) {
    return Folding.divide(this, divisor);
  }

  public final Expression negate() {
    return Folding.negate(this);
  }

  public final Expression power(int exponent) {
    return power(Constant.of(exponent));
  }

  /**
   * The power; a constant whole exponent gives {@link Operator#INTEGER_POWER} or its reciprocal.
   */
  public final Expression power(Expression exponent) {
    return Folding.power(this, exponent);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Expression that
        && highFingerprint == that.highFingerprint
        && lowFingerprint == that.lowFingerprint;
  }

  @Override
  public final int hashCode() {
    return (int) lowFingerprint;
  }
}
