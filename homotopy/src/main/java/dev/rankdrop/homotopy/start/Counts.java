package dev.rankdrop.homotopy.start;

/** Arithmetic on path counts, which stop at {@link Long#MAX_VALUE} instead of overflowing. */
final class Counts {
  private Counts() {}

  static long add(long a, long b) {
    return a > Long.MAX_VALUE - b ? Long.MAX_VALUE : a + b;
  }

  static long multiply(long a, long b) {
    return b > 0 && a > Long.MAX_VALUE / b ? Long.MAX_VALUE : a * b;
  }
}
