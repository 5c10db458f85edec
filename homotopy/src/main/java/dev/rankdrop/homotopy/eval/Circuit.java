package dev.rankdrop.homotopy.eval;

import dev.rankdrop.homotopy.eval.Gate.Kind;
import dev.rankdrop.homotopy.eval.Gate.Level;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A growing circuit over the complex numbers: the form in which expressions are differentiated and
 * from which programs are assembled. Zeros and real constants fold, and equal products are shared.
 */
final class Circuit {
  /** Spreads pairs of small numbers over a hash table. */
  private static final long KEY_STRIDE = 0x9E3779B1L;

  private final List<Gate> gates = new ArrayList<>();
  private final Map<Long, Gate> products = new HashMap<>();

  final Signal one = input(Level.FIXED);
  final Signal imaginaryUnit = input(Level.FIXED);
  final Signal zero = constant(DoubleDouble.ZERO);

  int size() {
    return gates.size();
  }

  Gate gate(int id) {
    return gates.get(id);
  }

  Signal input(Level level) {
    return append(Kind.INPUT, level);
  }

  Signal constant(DoubleDouble value) {
    return one.times(value);
  }

  boolean isRealConstant(Signal signal) {
    return signal.gate() == one.gate();
  }

  Signal add(Signal a, Signal b) {
    if (a.isZero() || b.isZero()) {
      return a.isZero() ? b : a;
    }
    if (a.gate() == b.gate()) {
      DoubleDouble factor = a.factor().plus(b.factor());
      return factor.isZero() ? zero : new Signal(factor, a.gate());
    }
    return append(Kind.SUM, levelOf(a, b), a, b);
  }

  Signal multiply(Signal a, Signal b) {
    if (a.isZero() || b.isZero()) {
      return zero;
    }
    DoubleDouble factor = a.factor().times(b.factor());
    if (isRealConstant(a) || isRealConstant(b)) {
      return new Signal(factor, isRealConstant(a) ? b.gate() : a.gate());
    }
    long key = Math.max(a.gate().id, b.gate().id) * KEY_STRIDE + Math.min(a.gate().id, b.gate().id);
    Gate product = products.get(key);
    if (product == null) {
      product = append(Kind.PRODUCT, levelOf(a, b), unit(a.gate()), unit(b.gate())).gate();
      products.put(key, product);
    }
    return new Signal(factor, product);
  }

  /** A positive power, by repeated squaring. */
  Signal power(Signal base, int exponent) {
    Signal power = base;
    for (int bit = Integer.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
      power = multiply(power, power);
      if ((exponent & bit) != 0) {
        power = multiply(power, base);
      }
    }
    return power;
  }

  Signal exp(Signal argument) {
    return isRealConstant(argument)
        ? constant(argument.factor().exp())
        : append(Kind.EXP, argument.gate().level, argument);
  }

  Signal reciprocal(Signal divisor) {
    return isRealConstant(divisor)
        ? constant(DoubleDouble.ONE.dividedBy(divisor.factor()))
        : append(Kind.RECIPROCAL, divisor.gate().level, divisor);
  }

  static Signal unit(Gate gate) {
    return new Signal(DoubleDouble.ONE, gate);
  }

  private Signal append(Kind kind, Level level, Signal... operands) {
    Gate gate = new Gate(gates.size(), kind, level, operands);
    gates.add(gate);
    return unit(gate);
  }

  private static Level levelOf(Signal a, Signal b) {
    return a.gate().level.compareTo(b.gate().level) > 0 ? a.gate().level : b.gate().level;
  }
}
