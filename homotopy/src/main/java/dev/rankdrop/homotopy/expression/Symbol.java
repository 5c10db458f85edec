package dev.rankdrop.homotopy.expression;

/**
 * A named quantity. A name with primes, such as {@code x''}, is a symbol of its own: nothing ties
 * it to {@code x} until a {@link Derivation} does.
 */
public final class Symbol extends Expression {
  private static final long TAG = -2;

  private final String name;
  private final int order;

  private Symbol(String name, int order) {
    super(
        Fingerprint.high(Fingerprint.high(TAG, name), ~order),
        Fingerprint.low(Fingerprint.low(TAG, name), ~order));
    this.name = name;
    this.order = order;
  }

  public static Symbol named(String name) {
    return new Symbol(name, 0);
  }

  /** The name without primes. */
  public String name() {
    return name;
  }

  /** The number of primes. */
  public int order() {
    return order;
  }

  /** The symbol with this name and the given number of primes. */
  public Symbol withOrder(int primes) {
    return primes == order ? this : new Symbol(name, primes);
  }

  /** The name with its primes. */
  @Override
  public String toString() {
    return order == 0 ? name : name + "'".repeat(order);
  }
}
