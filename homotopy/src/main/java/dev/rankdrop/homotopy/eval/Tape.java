package dev.rankdrop.homotopy.eval;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Expressions as a straight-line program in which each distinct node is computed once.
 *
 * <p>Values live in numbered slots: the inputs, then the constants, then one slot for the result of
 * each instruction. A tape is immutable, and kernels on several threads may share it.
 */
public final class Tape {
  private static final int MAX_ARITY = 3;

  private final int inputCount;
  private final List<Constant> constants = new ArrayList<>();
  private final Operator[] operators;
  private final int[] operands;
  private final int[] outputs;

  private Tape(List<Symbol> inputs, List<? extends Expression> results) {
    inputCount = inputs.size();
    Map<Expression, Integer> slots = new HashMap<>();
    for (int i = 0; i < inputCount; i++) {
      slots.put(inputs.get(i), i);
    }
    List<Operation> operations = new ArrayList<>();
    for (Expression node : Graph.nodes(results)) {
      if (node instanceof Operation operation) {
        operations.add(operation);
      } else if (node instanceof Constant constant) {
        slots.put(constant, inputCount + constants.size());
        constants.add(constant);
      }
    }
    operators = new Operator[operations.size()];
    operands = new int[MAX_ARITY * operators.length];
    for (int k = 0; k < operators.length; k++) {
      Operation operation = operations.get(k);
      operators[k] = operation.operator();
      for (int i = 0; i < operation.arity(); i++) {
        operands[MAX_ARITY * k + i] = slotOf(operation.operand(i), slots);
      }
      slots.put(operation, resultSlot(k));
    }
    outputs = results.stream().mapToInt(result -> slotOf(result, slots)).toArray();
  }

  /** Flattens the outputs, whose symbols must all be among the inputs. */
  public static Tape of(List<Symbol> inputs, List<? extends Expression> outputs) {
    return new Tape(inputs, outputs);
  }

  private static int slotOf(Expression node, Map<Expression, Integer> slots) {
    Integer slot = slots.get(node);
    if (slot == null) {
      throw new IllegalArgumentException(node + " is not an input of the tape");
    }
    return slot;
  }

  public int inputCount() {
    return inputCount;
  }

  public int constantCount() {
    return constants.size();
  }

  /** The constant in slot {@code inputCount() + index}. */
  public Constant constant(int index) {
    return constants.get(index);
  }

  public int instructionCount() {
    return operators.length;
  }

  public Operator operator(int instruction) {
    return operators[instruction];
  }

  /** The slot of an instruction's operand; past the operator's arity it is slot zero. */
  public int operandSlot(int instruction, int position) {
    return operands[MAX_ARITY * instruction + position];
  }

  public int resultSlot(int instruction) {
    return inputCount + constants.size() + instruction;
  }

  public int slotCount() {
    return resultSlot(operators.length);
  }

  public int outputCount() {
    return outputs.length;
  }

  public int outputSlot(int output) {
    return outputs[output];
  }
}
