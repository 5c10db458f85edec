package dev.rankdrop.homotopy.eval;

import dev.rankdrop.homotopy.expression.PolynomialSystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies out a system numerically. Coefficients carry 32 digits and the size of what went into
 * them, so a term that cancels is told from one that is merely small.
 */
final class Expansion {
  /** The most products of terms in one multiplication; past it only a degree bound is kept. */
  private static final long MOST_PRODUCTS = 200_000;

  private static final int MOST_DEGREE = 1_000_000;
  private static final double CANCELLED = 1e-29;

  private record Coefficient(DoubleDouble re, DoubleDouble im, double size) {
    static Coefficient real(DoubleDouble value) {
      return new Coefficient(value, DoubleDouble.ZERO, Math.abs(value.high()));
    }

    double modulus() {
      return Math.abs(im.isZero() ? re.high() : Math.hypot(re.high(), im.high()));
    }

    Coefficient plus(Coefficient other) {
      return new Coefficient(re.plus(other.re), im.plus(other.im), size + other.size);
    }

    Coefficient times(Coefficient other) {
      return new Coefficient(
          re.times(other.re).minus(im.times(other.im)),
          re.times(other.im).plus(im.times(other.re)),
          size * other.size);
    }

    Coefficient exp() {
      DoubleDouble modulus = re.exp();
      return new Coefficient(modulus.times(im.cos()), modulus.times(im.sin()), modulus.high());
    }

    Coefficient reciprocal() {
      DoubleDouble square = re.times(re).plus(im.times(im));
      return new Coefficient(re.dividedBy(square), im.negate().dividedBy(square), 1 / modulus());
    }
  }

  private record Exponents(int[] powers) {
    Exponents plus(Exponents other) {
      int[] sum = powers.clone();
      for (int i = 0; i < sum.length; i++) {
        sum[i] += other.powers[i];
      }
      return new Exponents(sum);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Exponents that && Arrays.equals(powers, that.powers);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(powers);
    }
  }

  /** A gate's polynomial; the terms are null if there are too many. */
  private record Sum(int degreeBound, @Nullable Map<Exponents, Coefficient> terms) {}

  private final Circuit circuit = new Circuit();
  private final Signal[] unknowns;
  private final Signal[] outputs;
  private final Exponents constant;
  private final int[] usesLeft;
  private final @Nullable Sum[] sums;

  Expansion(PolynomialSystem system) {
    Lowering lowering = new Lowering(circuit);
    unknowns = lowering.declare(system.unknowns(), Gate.Level.UNKNOWNS);
    outputs = lowering.lower(system.equations());
    constant = new Exponents(new int[unknowns.length]);
    usesLeft = new int[circuit.size()];
    sums = new Sum[circuit.size()];
  }

  List<Shape> shapes() {
    for (Signal output : outputs) {
      usesLeft[output.gate().id]++;
    }
    for (int id = 0; id < sums.length; id++) {
      for (Signal operand : circuit.gate(id).operands) {
        usesLeft[operand.gate().id]++;
      }
    }
    for (int id = 0; id < sums.length; id++) {
      sums[id] = expand(circuit.gate(id));
    }
    List<Shape> shapes = new ArrayList<>();
    for (Signal output : outputs) {
      shapes.add(shapeOf(take(output)));
    }
    return shapes;
  }

  private Sum expand(Gate gate) {
    return switch (gate.kind) {
      case INPUT -> input(gate);
      case SUM -> add(take(gate.operands[0]), take(gate.operands[1]));
      case PRODUCT -> multiply(take(gate.operands[0]), take(gate.operands[1]));
      case EXP -> single(0, constant, constantOf(gate.operands[0]).exp());
      case RECIPROCAL -> single(0, constant, constantOf(gate.operands[0]).reciprocal());
    };
  }

  private Sum input(Gate gate) {
    if (gate == circuit.imaginaryUnit.gate()) {
      return single(0, constant, new Coefficient(DoubleDouble.ZERO, DoubleDouble.ONE, 1));
    }
    if (gate == circuit.one.gate()) {
      return single(0, constant, Coefficient.real(DoubleDouble.ONE));
    }
    int[] powers = new int[unknowns.length];
    powers[gate.id - unknowns[0].gate().id] = 1;
    return single(1, new Exponents(powers), Coefficient.real(DoubleDouble.ONE));
  }

  private static Sum single(int degree, Exponents exponents, Coefficient coefficient) {
    return new Sum(degree, Map.of(exponents, coefficient));
  }

  private Coefficient constantOf(Signal signal) {
    return Objects.requireNonNull(Objects.requireNonNull(take(signal).terms()).get(constant));
  }

  /** A polynomial that the caller may change: at its last use the original, else a copy. */
  private Sum take(Signal signal) {
    int id = signal.gate().id;
    Sum sum = Objects.requireNonNull(sums[id]);
    if (--usesLeft[id] == 0) {
      sums[id] = null;
    }
    Map<Exponents, Coefficient> terms = sum.terms();
    if (terms == null || (usesLeft[id] == 0 && terms.size() > 1 && signal.factor().isOne())) {
      return sum;
    }
    Coefficient factor = Coefficient.real(signal.factor());
    Map<Exponents, Coefficient> copy = new LinkedHashMap<>();
    for (Map.Entry<Exponents, Coefficient> term : terms.entrySet()) {
      copy.put(term.getKey(), term.getValue().times(factor));
    }
    return new Sum(sum.degreeBound(), copy);
  }

  private static Sum add(Sum a, Sum b) {
    int degree = Math.max(a.degreeBound(), b.degreeBound());
    Map<Exponents, Coefficient> left = a.terms();
    Map<Exponents, Coefficient> right = b.terms();
    if (left == null || right == null) {
      return new Sum(degree, null);
    }
    Map<Exponents, Coefficient> larger = left.size() >= right.size() ? left : right;
    Map<Exponents, Coefficient> smaller = left.size() >= right.size() ? right : left;
    for (Map.Entry<Exponents, Coefficient> term : smaller.entrySet()) {
      larger.merge(term.getKey(), term.getValue(), Coefficient::plus);
    }
    return new Sum(degree, larger);
  }

  private static Sum multiply(Sum a, Sum b) {
    int degree = a.degreeBound() + b.degreeBound();
    if (degree > MOST_DEGREE) {
      throw new IllegalArgumentException("an equation's degree is above " + MOST_DEGREE);
    }
    Map<Exponents, Coefficient> left = a.terms();
    Map<Exponents, Coefficient> right = b.terms();
    if (left == null || right == null || (long) left.size() * right.size() > MOST_PRODUCTS) {
      return new Sum(degree, null);
    }
    Map<Exponents, Coefficient> product = new LinkedHashMap<>();
    for (Map.Entry<Exponents, Coefficient> p : left.entrySet()) {
      for (Map.Entry<Exponents, Coefficient> q : right.entrySet()) {
        product.merge(
            p.getKey().plus(q.getKey()), p.getValue().times(q.getValue()), Coefficient::plus);
      }
    }
    return new Sum(degree, product);
  }

  private static Shape shapeOf(Sum sum) {
    Map<Exponents, Coefficient> all = sum.terms();
    if (all == null) {
      return new Shape(sum.degreeBound(), List.of());
    }
    int degree = -1;
    List<Shape.Term> terms = new ArrayList<>();
    for (Map.Entry<Exponents, Coefficient> entry : all.entrySet()) {
      Coefficient coefficient = entry.getValue();
      if (!Double.isFinite(coefficient.size())) {
        throw new IllegalArgumentException("a coefficient is undefined or too large for a double");
      }
      if (coefficient.modulus() > CANCELLED * coefficient.size()) {
        Shape.Term term = new Shape.Term(entry.getKey().powers(), coefficient.modulus());
        terms.add(term);
        degree = Math.max(degree, term.degree());
      }
    }
    return new Shape(degree, terms);
  }
}
