package dev.rankdrop.homotopy.eval;

import dev.rankdrop.homotopy.eval.Gate.Level;
import java.util.Arrays;

/**
 * Adds to a circuit the Taylor coefficients of its gates along a path x(u), with time t(1 − u).
 *
 * <p>Coefficient k of the outputs is J·x<sub>k</sub> plus a <i>remainder</i> that involves only
 * lower coefficients of x. So each gate gets two signals for each order: its remainder, from which
 * x<sub>k</sub> is solved, and its full coefficient, which the higher orders use.
 */
final class TaylorExpansion {
  private final Circuit circuit;
  private final int gates;
  private final Signal[][] full;
  private int order;

  /** Expands the gates that the circuit has now. */
  TaylorExpansion(Circuit circuit, int highestOrder) {
    this.circuit = circuit;
    gates = circuit.size();
    full = new Signal[highestOrder + 1][gates];
    for (int id = 0; id < gates; id++) {
      full[0][id] = Circuit.unit(circuit.gate(id));
    }
  }

  /**
   * Goes up one order and returns the outputs' remainders.
   *
   * @param coefficients the inputs that will hold this order's coefficients of the unknowns
   */
  Signal[] next(Signal[] outputs, Signal[] unknowns, Signal[] coefficients) {
    order++;
    Signal[] remainder = new Signal[gates];
    Arrays.fill(remainder, circuit.zero);
    Arrays.fill(full[order], circuit.zero);
    for (int i = 0; i < unknowns.length; i++) {
      full[order][unknowns[i].gate().id] = coefficients[i];
    }
    for (int id = 0; id < gates; id++) {
      Gate gate = circuit.gate(id);
      if (gate.level == Level.TIME) {
        remainder[id] = ofTime(gate);
        full[order][id] = remainder[id];
      } else if (gate.level == Level.UNKNOWNS && gate.kind != Gate.Kind.INPUT) {
        Signal shared = crossTerms(gate);
        remainder[id] = circuit.add(shared, linearTerms(gate, remainder));
        full[order][id] = circuit.add(shared, linearTerms(gate, full[order]));
      }
    }
    Signal[] remainders = new Signal[outputs.length];
    for (int i = 0; i < outputs.length; i++) {
      remainders[i] = at(remainder, outputs[i]);
    }
    return remainders;
  }

  private Signal ofTime(Gate gate) {
    return switch (gate.kind) {
      case INPUT -> order == 1 ? Circuit.unit(gate).negate() : circuit.zero;
      case SUM, PRODUCT -> circuit.add(crossTerms(gate), linearTerms(gate, full[order]));
      case EXP -> recurrence(gate);
      case RECIPROCAL -> circuit.multiply(Circuit.unit(gate), recurrence(gate)).negate();
    };
  }

  /** The convolution in f′ = a′f for f = exp a, or in af = 1 for a reciprocal. */
  private Signal recurrence(Gate gate) {
    Signal sum = circuit.zero;
    for (int j = 1; j <= order; j++) {
      Signal term = circuit.multiply(at(full[j], gate.operands[0]), full[order - j][gate.id]);
      DoubleDouble weight = DoubleDouble.of(gate.kind == Gate.Kind.EXP ? (double) j / order : 1);
      sum = circuit.add(sum, term.times(weight));
    }
    return sum;
  }

  /** The terms that involve only lower orders of the operands. */
  private Signal crossTerms(Gate gate) {
    Signal sum = circuit.zero;
    for (int j = 1; j < order && gate.kind == Gate.Kind.PRODUCT; j++) {
      Signal left = at(full[j], gate.operands[0]);
      sum = circuit.add(sum, circuit.multiply(left, at(full[order - j], gate.operands[1])));
    }
    return sum;
  }

  /** The terms that are linear in the operands' coefficients of the present order. */
  private Signal linearTerms(Gate gate, Signal[] present) {
    Signal a = gate.operands[0];
    Signal b = gate.operands[1];
    return gate.kind == Gate.Kind.SUM
        ? circuit.add(at(present, a), at(present, b))
        : circuit.add(circuit.multiply(at(present, a), b), circuit.multiply(a, at(present, b)));
  }

  private static Signal at(Signal[] coefficients, Signal operand) {
    return coefficients[operand.gate().id].times(operand.factor());
  }
}
