package dev.rankdrop.homotopy.eval;

import dev.rankdrop.homotopy.eval.Gate.Level;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** Differentiates a circuit in reverse mode, so that a gradient costs a few times its function. */
final class Gradients {
  private Gradients() {}

  /** The Jacobian, column after column. The unknowns must be consecutive gates. */
  static Signal[] jacobian(Circuit circuit, Signal[] outputs, Signal[] unknowns) {
    Signal[] entries = new Signal[outputs.length * unknowns.length];
    Arrays.fill(entries, circuit.zero);
    for (int row = 0; row < outputs.length; row++) {
      TreeMap<Integer, Signal> adjoints = new TreeMap<>();
      propagate(circuit, adjoints, outputs[row], circuit.one);
      while (!adjoints.isEmpty()) {
        Map.Entry<Integer, Signal> last = adjoints.pollLastEntry();
        Gate gate = circuit.gate(last.getKey());
        Signal adjoint = last.getValue();
        Signal[] operands = gate.operands;
        if (gate.kind == Gate.Kind.INPUT) {
          entries[(gate.id - unknowns[0].gate().id) * outputs.length + row] = adjoint;
          continue;
        }
        for (int side = 0; side < 2; side++) {
          Signal partner = gate.kind == Gate.Kind.PRODUCT ? operands[1 - side] : circuit.one;
          propagate(circuit, adjoints, operands[side], circuit.multiply(adjoint, partner));
        }
      }
    }
    return entries;
  }

  private static void propagate(
      Circuit circuit, Map<Integer, Signal> adjoints, Signal operand, Signal adjoint) {
    if (operand.gate().level == Level.UNKNOWNS) {
      int id = operand.gate().id;
      Signal earlier = adjoints.getOrDefault(id, circuit.zero);
      adjoints.put(id, circuit.add(earlier, adjoint.times(operand.factor())));
    }
  }
}
