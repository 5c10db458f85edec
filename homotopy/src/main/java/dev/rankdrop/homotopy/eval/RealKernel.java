package dev.rankdrop.homotopy.eval;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Runs a tape on real doubles, and can tell how much of each result is rounding noise. It holds a
 * workspace, so each thread needs its own.
 */
public final class RealKernel {
  private static final double ROUNDING = 0x1p-53;

  private final Tape tape;
  private final double[] slots;
  private double[] sizes = {};

  public RealKernel(Tape tape) {
    this.tape = tape;
    slots = new double[tape.slotCount()];
    for (int i = 0; i < tape.constantCount(); i++) {
      slots[tape.inputCount() + i] = tape.constant(i).doubleValue();
    }
  }

  /** The value of an expression that has no symbols. */
  public static double valueOf(Expression constant) {
    return valueOf(constant, Map.of());
  }

  /** The value of one expression at a point that holds all its symbols. */
  public static double valueOf(Expression expression, Map<Symbol, Double> point) {
    List<Symbol> symbols = Graph.symbols(expression).stream().filter(point::containsKey).toList();
    double[] value = new double[1];
    new RealKernel(Tape.of(symbols, List.of(expression)))
        .evaluate(symbols.stream().mapToDouble(point::get).toArray(), value);
    return value[0];
  }

  public Tape tape() {
    return tape;
  }

  public void evaluate(double[] inputs, double[] outputs) {
    double[] slots = this.slots;
    System.arraycopy(inputs, 0, slots, 0, tape.inputCount());
    for (int k = 0, result = tape.resultSlot(0); result < slots.length; k++, result++) {
      double a = slots[tape.operandSlot(k, 0)];
      double b = slots[tape.operandSlot(k, 1)];
      Operator operator = tape.operator(k);
      slots[result] =
          switch (operator) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case INTEGER_POWER -> b == 2 ? a * a : Math.pow(a, b);
            default -> operator.evaluate(a, b, slots[tape.operandSlot(k, 2)]);
          };
    }
    gather(slots, outputs);
  }

  /**
   * The size of the terms that made up each output of the last evaluation: a running error bound in
   * units of the rounding error. An output far below its size is the remainder of a cancellation.
   *
   * @param inputSizes the same measure for the inputs; their absolute values if they are exact
   */
  public void termSizes(double[] inputSizes, double[] outputSizes) {
    if (sizes.length != slots.length) {
      sizes = Arrays.stream(slots).map(Math::abs).toArray();
    }
    System.arraycopy(inputSizes, 0, sizes, 0, tape.inputCount());
    for (int k = 0, result = tape.resultSlot(0); result < slots.length; k++, result++) {
      sizes[result] = Math.max(Math.abs(slots[result]), inheritedSize(k, slots[result]));
    }
    gather(sizes, outputSizes);
  }

  private double inheritedSize(int instruction, double result) {
    int first = tape.operandSlot(instruction, 0);
    int second = tape.operandSlot(instruction, 1);
    double a = Math.abs(slots[first]);
    double b = Math.abs(slots[second]);
    double sizeA = sizes[first];
    double sizeB = sizes[second];
    double value = Math.abs(result);
    return switch (tape.operator(instruction)) {
      case PI, IMAGINARY_UNIT -> value;
      case ADD, SUBTRACT -> Math.max(sizeA, sizeB);
      case NEGATE, SIN, COS -> sizeA;
      case MULTIPLY -> Math.max(Math.max(a * sizeB, b * sizeA), ROUNDING * sizeA * sizeB);
      case DIVIDE -> Math.max(sizeA, value * sizeB) / b;
      case INTEGER_POWER -> Math.pow(a + ROUNDING * sizeA, b - 1) * sizeA;
      case POWER -> a == 0 ? 0 : value * b * sizeA / a;
      case SQRT -> sizeA == 0 ? 0 : sizeA / (2 * value + Math.sqrt(ROUNDING * sizeA));
      case EXP -> value * sizeA;
      case LOG -> sizeA / a;
      case TAN -> (1 + value * value) * sizeA;
      case ASIN, ACOS -> sizeA / Math.sqrt(Math.max(ROUNDING, 1 - a * a));
      case ATAN -> sizeA / (1 + a * a);
      case ATAN2 -> Math.max(b * sizeA, a * sizeB) / (a * a + b * b);
      case SINH, COSH -> Math.cosh(a) * sizeA;
      case TANH -> (1 - value * value) * sizeA;
      case SELECT -> slots[first] > 0 ? sizeB : sizes[tape.operandSlot(instruction, 2)];
    };
  }

  private void gather(double[] bySlot, double[] outputs) {
    for (int i = 0; i < tape.outputCount(); i++) {
      outputs[i] = bySlot[tape.outputSlot(i)];
    }
  }
}
