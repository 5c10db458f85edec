package dev.rankdrop.homotopy.eval;

import dev.rankdrop.homotopy.eval.Gate.Kind;
import dev.rankdrop.homotopy.eval.Gate.Level;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Turns a circuit into programs that run one after another and share their intermediate results.
 * Gates that no output needs are dropped, trees of sums and products are fused into single
 * instructions, and whatever is fixed along a path moves to a setup program.
 */
final class Assembler {
  /** A product with no more uses than this is cheaper to repeat than to store and load. */
  private static final int MOST_REPEATS = 2;

  private static final int UNPLACED = -1;

  private final Circuit circuit;
  private final Program setup = new Program();
  private final int[] slotOf;
  private final int[] uses;
  private final boolean[] isFactor;
  private int slots;

  /** Prepares to assemble the given groups of outputs, using only slots from the given one on. */
  Assembler(Circuit circuit, List<Signal[]> outputs, int firstFreeSlot) {
    this.circuit = circuit;
    slots = firstFreeSlot;
    slotOf = new int[circuit.size()];
    uses = new int[circuit.size()];
    isFactor = new boolean[circuit.size()];
    Arrays.fill(slotOf, UNPLACED);
    countUses(outputs);
  }

  private void countUses(List<Signal[]> outputs) {
    for (Signal[] group : outputs) {
      for (Signal output : group) {
        uses[output.gate().id]++;
      }
    }
    for (int id = circuit.size() - 1; id >= 0; id--) {
      Gate gate = circuit.gate(id);
      if (uses[id] > 0) {
        for (Signal operand : gate.operands) {
          uses[operand.gate().id]++;
          isFactor[operand.gate().id] |= gate.kind == Kind.PRODUCT;
        }
      }
    }
  }

  /** Says that the inputs are found in consecutive slots. */
  void place(int firstSlot, Signal... inputs) {
    for (int i = 0; i < inputs.length; i++) {
      slotOf[inputs[i].gate().id] = firstSlot + i;
    }
  }

  /** The program that writes the outputs to consecutive slots, after all earlier programs. */
  Program assemble(Signal[] outputs, int firstSlot) {
    Program program = new Program();
    for (int i = 0; i < outputs.length; i++) {
      List<Signal> terms = flatten(Level.UNKNOWNS, outputs[i]);
      computeOperands(program, terms);
      emit(program, firstSlot + i, terms);
    }
    return program;
  }

  /** The program that must run first, and again whenever the parameters change. */
  Program setup() {
    return setup;
  }

  int slots() {
    return slots;
  }

  /** Whether a gate gets a slot, rather than being fused into an instruction of the given level. */
  private boolean isStored(Gate gate, Level user) {
    int id = gate.id;
    if (slotOf[id] != UNPLACED
        || isFactor[id]
        || (gate.level == Level.FIXED && user != gate.level)) {
      return true;
    }
    return switch (gate.kind) {
      case SUM -> uses[id] > 1;
      case PRODUCT -> uses[id] > MOST_REPEATS;
      case INPUT, EXP, RECIPROCAL -> true;
    };
  }

  /** The terms of a sum: stored gates, and products to be fused. */
  private List<Signal> flatten(Level user, Signal... summands) {
    List<Signal> terms = new ArrayList<>();
    Deque<Signal> pending = new ArrayDeque<>();
    for (Signal summand : summands) {
      pending.push(summand);
    }
    while (!pending.isEmpty()) {
      Signal term = pending.pop();
      if (term.gate().kind == Kind.SUM && !isStored(term.gate(), user)) {
        pending.push(term.gate().operands[0].times(term.factor()));
        pending.push(term.gate().operands[1].times(term.factor()));
      } else if (!term.isZero()) {
        terms.add(term);
      }
    }
    return terms;
  }

  /** Emits, depth first, every stored gate that the terms need and that has no slot yet. */
  private void computeOperands(Program program, List<Signal> terms) {
    Deque<Gate> pending = new ArrayDeque<>();
    pushMissing(pending, terms, Level.UNKNOWNS);
    while (!pending.isEmpty()) {
      Gate gate = pending.element();
      if (slotOf[gate.id] != UNPLACED) {
        pending.pop();
        continue;
      }
      int depth = pending.size();
      boolean isProduct = gate.kind == Kind.PRODUCT;
      List<Signal> own =
          isProduct ? List.of(Circuit.unit(gate)) : flatten(gate.level, gate.operands);
      pushMissing(pending, isProduct ? Arrays.asList(gate.operands) : own, gate.level);
      if (pending.size() == depth) {
        emitGate(gate.level == Level.FIXED ? setup : program, gate, own);
      }
    }
  }

  private void pushMissing(Deque<Gate> pending, List<Signal> terms, Level user) {
    for (Signal term : terms) {
      Signal[] needed = isStored(term.gate(), user) ? new Signal[] {term} : term.gate().operands;
      for (Signal signal : needed) {
        if (slotOf[signal.gate().id] == UNPLACED) {
          pending.push(signal.gate());
        }
      }
    }
  }

  private void emitGate(Program program, Gate gate, List<Signal> terms) {
    emit(program, slots, terms);
    if (gate.kind == Kind.EXP || gate.kind == Kind.RECIPROCAL) {
      program.call(
          gate.kind == Kind.EXP ? Program.Function.EXP : Program.Function.RECIPROCAL, slots);
    }
    slotOf[gate.id] = slots++;
  }

  private void emit(Program program, int target, List<Signal> terms) {
    for (Signal term : terms.isEmpty() ? List.of(circuit.zero) : terms) {
      Gate gate = term.gate();
      if (slotOf[gate.id] == UNPLACED) {
        program.addTerm(
            term.factor(), slotOf[gate.operands[0].gate().id], slotOf[gate.operands[1].gate().id]);
      } else {
        program.addTerm(term.factor(), slotOf[gate.id], Program.NONE);
      }
    }
    program.store(target);
  }
}
