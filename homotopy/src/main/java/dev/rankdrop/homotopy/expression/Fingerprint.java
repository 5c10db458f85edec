package dev.rankdrop.homotopy.expression;

import java.math.BigInteger;

/** Two independent 64-bit hash chains, which together identify an expression. */
final class Fingerprint {
  private Fingerprint() {}

  /** Extends the first chain, with the finaliser of SplitMix64. */
  static long high(long state, long word) {
    long z = state * 0x9e3779b97f4a7c15L + word + 0x632be59bd9b4e019L;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  /** Extends the second chain, with the finaliser of MurmurHash3. */
  static long low(long state, long word) {
    long z = state * 0xd1342543de82ef95L + word + 0x2545f4914f6cdd1dL;
    z = (z ^ (z >>> 33)) * 0xff51afd7ed558ccdL;
    z = (z ^ (z >>> 33)) * 0xc4ceb9fe1a85ec53L;
    return z ^ (z >>> 33);
  }

  static long high(long state, String text) {
    for (int i = 0; i < text.length(); i++) {
      state = high(state, text.charAt(i));
    }
    return state;
  }

  static long low(long state, String text) {
    for (int i = 0; i < text.length(); i++) {
      state = low(state, text.charAt(i));
    }
    return state;
  }

  static long high(long state, BigInteger number) {
    return number.bitLength() < Long.SIZE
        ? high(state, number.longValue())
        : high(~state, number.toString(Character.MAX_RADIX));
  }

  static long low(long state, BigInteger number) {
    return number.bitLength() < Long.SIZE
        ? low(state, number.longValue())
        : low(~state, number.toString(Character.MAX_RADIX));
  }
}
