package dev.rankdrop.homotopy.solve.certify;

import dev.rankdrop.homotopy.eval.Tape;
import java.util.Arrays;

/** Encloses the values that a tape takes on a box. */
final class IntervalKernel {
  private final Tape tape;
  private final Rectangle[] constantSlots;

  IntervalKernel(Tape tape) {
    this.tape = tape;
    constantSlots = new Rectangle[tape.slotCount()];
    for (int k = 0; k < tape.constantCount(); k++) {
      constantSlots[tape.inputCount() + k] = Rectangle.real(Interval.enclosing(tape.constant(k)));
    }
  }

  Rectangle[] evaluate(Rectangle[] box) {
    Rectangle[] slots = constantSlots.clone();
    System.arraycopy(box, 0, slots, 0, box.length);
    for (int k = 0; k < tape.instructionCount(); k++) {
      slots[tape.resultSlot(k)] = execute(k, slots);
    }
    Rectangle[] outputs = new Rectangle[tape.outputCount()];
    Arrays.setAll(outputs, i -> slots[tape.outputSlot(i)]);
    return outputs;
  }

  private Rectangle execute(int instruction, Rectangle[] slots) {
    Rectangle a = slots[tape.operandSlot(instruction, 0)];
    Rectangle b = slots[tape.operandSlot(instruction, 1)];
    return switch (tape.operator(instruction)) {
      case PI -> Rectangle.real(Interval.around(Math.PI));
      case IMAGINARY_UNIT -> Rectangle.I;
      case ADD -> a.plus(b);
      case SUBTRACT -> a.minus(b);
      case MULTIPLY -> a.times(b);
      case DIVIDE -> a.times(b.reciprocal());
      case NEGATE -> a.negate();
      case INTEGER_POWER -> a.power((int) b.re().low());
      case POWER -> a.log().times(b).exp();
      case SQRT -> a.sqrt();
      case EXP -> a.exp();
      case LOG -> a.log();
      case SIN -> a.sin();
      case COS -> a.cos();
      case TAN -> a.sin().times(a.cos().reciprocal());
      default -> Rectangle.UNDEFINED;
    };
  }
}
