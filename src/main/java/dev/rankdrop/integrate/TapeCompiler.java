package dev.rankdrop.integrate;

import dev.rankdrop.homotopy.eval.Tape;
import dev.rankdrop.homotopy.expression.Operator;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.Locale;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Turns a tape into a hidden class, which the JIT then compiles to straight-line machine code. Its
 * results are those of the interpreter to the last bit, so it does not matter when a run changes
 * from one to the other.
 *
 * <p>The instructions are cut into methods that are short enough for the JIT. Within one, values
 * are locals; a value that a later method needs goes through an array.
 */
final class TapeCompiler {
  /** Larger tapes outgrow the instruction cache, and take longer to warm up than they save. */
  private static final int MAX_SLOTS = 25_000;

  /** Keeps a method below the 8,000 bytes past which HotSpot does not compile it. */
  private static final int INSTRUCTIONS_PER_METHOD = 200;

  private static final String SELF = Type.getInternalName(TapeCompiler.class);
  private static final String NAME = SELF + "$Compiled";
  private static final String RUN_TYPE = "([D[D)V";
  private static final String PART_TYPE = "([D[D[D)V";
  private static final int INPUTS = 0;
  private static final int SHARED = 1;
  private static final int OUTPUTS = 2;
  private static final int FIRST_LOCAL = 3;

  private final Tape tape;
  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);

  /** By slot, the last method that reads it. */
  private final int[] lastReader;

  /** The work is the instructions followed by one store for each output. */
  private final int workCount;

  private TapeCompiler(Tape tape) {
    this.tape = tape;
    workCount = tape.instructionCount() + tape.outputCount();
    lastReader = new int[tape.slotCount()];
    Arrays.fill(lastReader, -1);
    for (int k = 0; k < tape.instructionCount(); k++) {
      for (int i = 0; i < tape.operator(k).arity(); i++) {
        lastReader[tape.operandSlot(k, i)] = k / INSTRUCTIONS_PER_METHOD;
      }
    }
    for (int i = 0; i < tape.outputCount(); i++) {
      lastReader[tape.outputSlot(i)] = (tape.instructionCount() + i) / INSTRUCTIONS_PER_METHOD;
    }
  }

  static boolean accepts(Tape tape) {
    return tape.slotCount() + tape.outputCount() <= MAX_SLOTS;
  }

  /** A program for one thread. */
  static TieredKernel.Program compile(Tape tape) {
    byte[] bytes = new TapeCompiler(tape).writeClass();
    try {
      Class<?> compiled = MethodHandles.lookup().defineHiddenClass(bytes, true).lookupClass();
      return (TieredKernel.Program)
          compiled.getConstructor(double[].class).newInstance(new double[tape.slotCount()]);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a compiled tape did not load", e);
    }
  }

  /** Called by compiled code. */
  static double select(double guard, double positive, double otherwise) {
    return Operator.SELECT.evaluate(guard, positive, otherwise);
  }

  private byte[] writeClass() {
    String[] interfaces = {Type.getInternalName(TieredKernel.Program.class)};
    writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, NAME, null, "java/lang/Object", interfaces);
    writer.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, "shared", "[D", null, null);
    writeConstructor();
    MethodVisitor run = writer.visitMethod(Opcodes.ACC_PUBLIC, "run", RUN_TYPE, null, null);
    for (int part = 0; part * INSTRUCTIONS_PER_METHOD < workCount; part++) {
      writePart(part);
      run.visitVarInsn(Opcodes.ALOAD, 1);
      run.visitVarInsn(Opcodes.ALOAD, 0);
      run.visitFieldInsn(Opcodes.GETFIELD, NAME, "shared", "[D");
      run.visitVarInsn(Opcodes.ALOAD, 2);
      run.visitMethodInsn(Opcodes.INVOKESTATIC, NAME, "part" + part, PART_TYPE, false);
    }
    end(run);
    return writer.toByteArray();
  }

  private void writeConstructor() {
    MethodVisitor code = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "([D)V", null, null);
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitVarInsn(Opcodes.ALOAD, 1);
    code.visitFieldInsn(Opcodes.PUTFIELD, NAME, "shared", "[D");
    end(code);
  }

  private void writePart(int part) {
    MethodVisitor code =
        writer.visitMethod(Opcodes.ACC_STATIC, "part" + part, PART_TYPE, null, null);
    int first = part * INSTRUCTIONS_PER_METHOD;
    int firstSlot = tape.resultSlot(first);
    for (int k = first; k < Math.min(workCount, first + INSTRUCTIONS_PER_METHOD); k++) {
      if (k >= tape.instructionCount()) {
        int output = k - tape.instructionCount();
        store(code, OUTPUTS, output, tape.outputSlot(output), firstSlot);
        continue;
      }
      int result = tape.resultSlot(k);
      compute(code, k, firstSlot);
      code.visitVarInsn(Opcodes.DSTORE, local(result, firstSlot));
      if (lastReader[result] > part) {
        store(code, SHARED, result, result, firstSlot);
      }
    }
    end(code);
  }

  private void compute(MethodVisitor code, int instruction, int firstSlot) {
    Operator operator = tape.operator(instruction);
    boolean square = operator == Operator.INTEGER_POWER && exponentOf(instruction) == 2;
    for (int i = 0; i < operator.arity(); i++) {
      load(code, tape.operandSlot(instruction, square ? 0 : i), firstSlot);
    }
    String type = "(" + "D".repeat(operator.arity()) + ")D";
    switch (square ? Operator.MULTIPLY : operator) {
      case PI, IMAGINARY_UNIT -> code.visitLdcInsn(operator.evaluate(0, 0, 0));
      case ADD -> code.visitInsn(Opcodes.DADD);
      case SUBTRACT -> code.visitInsn(Opcodes.DSUB);
      case MULTIPLY -> code.visitInsn(Opcodes.DMUL);
      case DIVIDE -> code.visitInsn(Opcodes.DDIV);
      case NEGATE -> code.visitInsn(Opcodes.DNEG);
      case SELECT -> code.visitMethodInsn(Opcodes.INVOKESTATIC, SELF, "select", type, false);
      case INTEGER_POWER, POWER -> callMath(code, "pow", type);
      case SQRT, EXP, LOG, SIN, COS, TAN, ASIN, ACOS, ATAN, ATAN2, SINH, COSH, TANH ->
          callMath(code, operator.name().toLowerCase(Locale.ROOT), type);
    }
  }

  private double exponentOf(int instruction) {
    return tape.constant(tape.operandSlot(instruction, 1) - tape.inputCount()).doubleValue();
  }

  private static void callMath(MethodVisitor code, String name, String type) {
    code.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/Math", name, type, false);
  }

  private void load(MethodVisitor code, int slot, int firstSlot) {
    if (slot >= tape.inputCount() && slot < tape.resultSlot(0)) {
      code.visitLdcInsn(tape.constant(slot - tape.inputCount()).doubleValue());
    } else if (slot >= firstSlot) {
      code.visitVarInsn(Opcodes.DLOAD, local(slot, firstSlot));
    } else {
      code.visitVarInsn(Opcodes.ALOAD, slot < tape.inputCount() ? INPUTS : SHARED);
      code.visitIntInsn(Opcodes.SIPUSH, slot);
      code.visitInsn(Opcodes.DALOAD);
    }
  }

  private void store(MethodVisitor code, int array, int index, int slot, int firstSlot) {
    code.visitVarInsn(Opcodes.ALOAD, array);
    code.visitIntInsn(Opcodes.SIPUSH, index);
    load(code, slot, firstSlot);
    code.visitInsn(Opcodes.DASTORE);
  }

  private static int local(int slot, int firstSlot) {
    return FIRST_LOCAL + 2 * (slot - firstSlot);
  }

  private static void end(MethodVisitor code) {
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(0, 0);
    code.visitEnd();
  }
}
