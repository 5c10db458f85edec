package dev.rankdrop.taylor;

import dev.rankdrop.homotopy.eval.Tape;
import dev.rankdrop.homotopy.expression.Operator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A tape rewritten so that few Taylor recurrences cover it.
 *
 * <p>Whole powers become products, which stay valid at a zero base. Every elementary function
 * {@code y = f(a)} gets a slot for its slope {@code f'(a)}, so that the single rule {@code y' =
 * f'(a) a'} gives its coefficients. That rule reads the slope to one order less than it writes, so
 * a slope may come after its function, and depend on it.
 */
final class Recurrences {
  /** The slot of an operand that an operator does not have. */
  static final int NONE = -1;

  /**
   * One step of the program. For a function, {@code second} is the slot of its slope; for a general
   * power or an angle, {@code third} and {@code fourth} are the slopes in its two operands.
   */
  record Step(Operator operator, int result, int first, int second, int third, int fourth) {}

  private final List<Step> steps = new ArrayList<>();
  private final Map<Integer, Double> constants = new HashMap<>();
  private final int[] slotOf;
  private int slotCount;

  Recurrences(Tape tape) {
    slotOf = new int[tape.slotCount()];
    for (int i = 0; i < tape.inputCount(); i++) {
      slotOf[i] = slotCount++;
    }
    for (int i = 0; i < tape.constantCount(); i++) {
      slotOf[tape.inputCount() + i] = constant(tape.constant(i).doubleValue());
    }
    for (int k = 0; k < tape.instructionCount(); k++) {
      slotOf[tape.resultSlot(k)] =
          lower(
              tape.operator(k),
              slotOf[tape.operandSlot(k, 0)],
              slotOf[tape.operandSlot(k, 1)],
              slotOf[tape.operandSlot(k, 2)]);
    }
  }

  List<Step> steps() {
    return steps;
  }

  /** The values of the slots that do not vary. */
  Map<Integer, Double> constants() {
    return constants;
  }

  int slotCount() {
    return slotCount;
  }

  /** Where a slot of the original tape went. Inputs keep their numbers. */
  int slotOf(int tapeSlot) {
    return slotOf[tapeSlot];
  }

  private int lower(Operator operator, int a, int b, int c) {
    return switch (operator) {
      case PI, IMAGINARY_UNIT -> constant(operator.evaluate(0, 0, 0));
      case ADD, SUBTRACT, MULTIPLY, DIVIDE -> arithmetic(operator, a, b);
      case NEGATE -> negated(a);
      case INTEGER_POWER -> wholePower(a, constants.getOrDefault(b, 1.0).longValue());
      case SELECT -> add(new Step(operator, slotCount++, a, b, c, NONE));
      case POWER, ATAN2 -> binaryFunction(operator, a, b);
      case SIN, COS -> pair(operator, Operator.SIN, Operator.COS, a);
      case SINH, COSH -> pair(operator, Operator.SINH, Operator.COSH, a);
      default -> function(operator, a);
    };
  }

  private int function(Operator operator, int a) {
    int result = slotCount++;
    int position = reserveStep();
    int one = constant(1);
    int slope =
        switch (operator) {
          case EXP -> result;
          case LOG -> over(one, a);
          case SQRT -> over(constant(0.5), result);
          case TAN -> arithmetic(Operator.ADD, one, times(result, result));
          case TANH -> arithmetic(Operator.SUBTRACT, one, times(result, result));
          case ATAN -> over(one, arithmetic(Operator.ADD, one, times(a, a)));
          case ASIN, ACOS ->
              over(
                  constant(operator == Operator.ASIN ? 1 : -1),
                  function(Operator.SQRT, arithmetic(Operator.SUBTRACT, one, times(a, a))));
          default -> throw new IllegalArgumentException(operator + " is not a function");
        };
    steps.set(position, new Step(operator, result, a, slope, NONE, NONE));
    return result;
  }

  /** A sine and a cosine, circular or hyperbolic, each of which gives the slope of the other. */
  private int pair(Operator wanted, Operator sine, Operator cosine, int a) {
    int sineSlot = slotCount++;
    int cosineSlot = slotCount++;
    add(new Step(sine, sineSlot, a, cosineSlot, NONE, NONE));
    int slope = cosine == Operator.COS ? negated(sineSlot) : sineSlot;
    add(new Step(cosine, cosineSlot, a, slope, NONE, NONE));
    return wanted == sine ? sineSlot : cosineSlot;
  }

  private int binaryFunction(Operator operator, int a, int b) {
    int result = slotCount++;
    int position = reserveStep();
    int slopeInA;
    int slopeInB;
    if (operator == Operator.POWER) {
      slopeInA = over(times(b, result), a);
      slopeInB = constants.containsKey(b) ? constant(0) : times(result, function(Operator.LOG, a));
    } else {
      int radiusSquared = arithmetic(Operator.ADD, times(a, a), times(b, b));
      slopeInA = over(b, radiusSquared);
      slopeInB = negated(over(a, radiusSquared));
    }
    steps.set(position, new Step(operator, result, a, b, slopeInA, slopeInB));
    return result;
  }

  private int wholePower(int base, long exponent) {
    int power = base;
    for (long bit = Long.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
      power = times(power, power);
      if ((exponent & bit) != 0) {
        power = times(power, base);
      }
    }
    return power;
  }

  private int negated(int a) {
    return times(constant(-1), a);
  }

  private int times(int a, int b) {
    return arithmetic(Operator.MULTIPLY, a, b);
  }

  private int over(int a, int b) {
    return arithmetic(Operator.DIVIDE, a, b);
  }

  /** Puts a constant factor first, where the kernel looks for it. */
  private int arithmetic(Operator operator, int a, int b) {
    boolean swap = operator == Operator.MULTIPLY && constants.containsKey(b);
    return add(new Step(operator, slotCount++, swap ? b : a, swap ? a : b, NONE, NONE));
  }

  private int constant(double value) {
    constants.put(slotCount, value);
    return slotCount++;
  }

  /** Keeps a place for a function ahead of the steps of its slope. */
  private int reserveStep() {
    add(new Step(Operator.PI, NONE, NONE, NONE, NONE, NONE));
    return steps.size() - 1;
  }

  private int add(Step step) {
    steps.add(step);
    return step.result();
  }
}
