package dev.rankdrop.homotopy.eval;

import dev.rankdrop.homotopy.common.ComplexVector;
import java.util.Arrays;

/**
 * A small machine for complex arithmetic whose every operation acts on several independent
 * <i>lanes</i> at once.
 *
 * <p>Its memory is a row of slots, each with one complex number for every lane: first all the real
 * parts, then all the imaginary parts. A vector is a run of slots, named by the first. Algorithms
 * are written once against this class; its two implementations perform the same roundings, so a
 * result depends neither on the kernel nor on what the other lanes hold. A kernel belongs to one
 * thread and allocates nothing while it computes.
 */
public abstract class Kernel {
  private static final boolean HAS_VECTOR_MODULE =
      ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

  private final int lanes;
  private int slots;
  double[] memory = new double[0];

  /** Where the first slot begins in memory; below the number of lanes. */
  int origin;

  Kernel(int lanes) {
    this.lanes = lanes;
  }

  /** A kernel with one lane, whose first slots are those of the system. */
  public static Kernel scalar(CompiledSystem system) {
    return new ScalarKernel().prepare(system);
  }

  /** A kernel with SIMD lanes if this JVM has them, else a scalar one. */
  public static Kernel widest(CompiledSystem system) {
    return hasLanes() ? LaneKernel.create().prepare(system) : scalar(system);
  }

  /** Whether the JVM was started with {@code --add-modules jdk.incubator.vector}. */
  public static boolean hasLanes() {
    return HAS_VECTOR_MODULE;
  }

  final Kernel prepare(CompiledSystem system) {
    allocate(system.slots());
    for (int lane = 0; lane < lanes; lane++) {
      set(CompiledSystem.ONE, lane, 1, 0);
      set(CompiledSystem.IMAGINARY_UNIT, lane, 0, 1);
    }
    run(system.setupProgram());
    return this;
  }

  public final int lanes() {
    return lanes;
  }

  /** Adds slots that hold zero and returns the first of them. */
  public final int allocate(int count) {
    slots += count;
    if (length(slots + 1) > memory.length) {
      memory = Arrays.copyOf(memory, length(slots + 1 + slots / 4));
    }
    return slots - count;
  }

  /** Where a slot begins in memory. */
  final int index(int slot) {
    return origin + length(slot);
  }

  private int length(int count) {
    return 2 * lanes * count;
  }

  /** Moves the slots within memory, which has one to spare. */
  final void moveOrigin(int to) {
    System.arraycopy(memory, origin, memory, to, length(slots));
    origin = to;
  }

  /** Lets the kernel arrange its memory for speed. Call it once a step; it changes no slot. */
  public void tune() {}

  public final double re(int slot, int lane) {
    return memory[index(slot) + lane];
  }

  public final double im(int slot, int lane) {
    return memory[index(slot) + lanes + lane];
  }

  public final double squaredModulus(int slot, int lane) {
    return re(slot, lane) * re(slot, lane) + im(slot, lane) * im(slot, lane);
  }

  public final void set(int slot, int lane, double re, double im) {
    memory[index(slot) + lane] = re;
    memory[index(slot) + lanes + lane] = im;
  }

  public final void write(int vector, int lane, ComplexVector value) {
    for (int i = 0; i < value.size(); i++) {
      set(vector + i, lane, value.re(i), value.im(i));
    }
  }

  public final ComplexVector read(int vector, int lane, int count) {
    double[] parts = new double[2 * count];
    for (int i = 0; i < count; i++) {
      // Adding zero removes the sign of a zero, which is all that other lanes can affect.
      parts[2 * i] = re(vector + i, lane) + 0.0;
      parts[2 * i + 1] = im(vector + i, lane) + 0.0;
    }
    return ComplexVector.of(parts);
  }

  public final void copy(int target, int source, int count) {
    System.arraycopy(memory, index(source), memory, index(target), length(count));
  }

  public final void copyLane(int target, int source, int count, int lane) {
    for (int i = 0; i < count; i++) {
      set(target + i, lane, re(source + i, lane), im(source + i, lane));
    }
  }

  public final void run(Program program) {
    int first = 0;
    for (int i = 0; i < program.calls.size(); i++) {
      Program.Call call = program.calls.get(i);
      sum(program.code, program.coefficient, first, call.position());
      first = call.position();
      for (int lane = 0; lane < lanes; lane++) {
        apply(call.function(), call.slot(), lane);
      }
    }
    sum(program.code, program.coefficient, first, program.terms);
  }

  private void apply(Program.Function function, int slot, int lane) {
    double re = re(slot, lane);
    double im = im(slot, lane);
    if (function == Program.Function.RECIPROCAL) {
      set(slot, lane, re / (re * re + im * im), -im / (re * re + im * im));
    } else if (im == 0) {
      set(slot, lane, Math.exp(re), 0);
    } else {
      set(slot, lane, Math.exp(re) * Math.cos(im), Math.exp(re) * Math.sin(im));
    }
  }

  /**
   * One step of Gaussian elimination on the rows and columns after a pivot, which is replaced by
   * its reciprocal.
   */
  void eliminate(int pivot, int stride, int remaining) {
    invert(pivot);
    scale(pivot + 1, pivot, remaining);
    for (int j = 1; j <= remaining; j++) {
      subtractMultiple(pivot + j * stride + 1, pivot + 1, pivot + j * stride, remaining);
    }
  }

  /** Forward and back substitution with the factors that {@link #eliminate} leaves. */
  void substitute(int matrix, int size, int vector) {
    for (int k = 0; k < size - 1; k++) {
      subtractMultiple(vector + k + 1, matrix + k * size + k + 1, vector + k, size - k - 1);
    }
    for (int k = size - 1; k >= 0; k--) {
      scale(vector + k, matrix + k * size + k, 1);
      subtractMultiple(vector, matrix + k * size, vector + k, k);
    }
  }

  /** Runs a stretch of a program's terms. */
  abstract void sum(int[] code, double[] coefficients, int first, int end);

  /** Subtracts from the target vector the source vector times the number in the factor's slot. */
  public abstract void subtractMultiple(int target, int source, int factor, int count);

  /** Multiplies a vector by the number in the factor's slot. */
  abstract void scale(int vector, int factor, int count);

  /** Replaces the number in a slot by its reciprocal. */
  abstract void invert(int slot);

  /**
   * Stores as a real part Σ wᵢ·|vᵢ|², for real weights w and a vector v whose slots are a stride
   * apart.
   */
  public abstract void squaredNorm(int target, int vector, int stride, int weights, int count);

  /** Stores Σ wᵢ·conj(aᵢ)·bᵢ for real weights w. */
  public abstract void innerProduct(int target, int a, int b, int weights, int count);

  /**
   * Stores the position in a column of the largest wᵢ·|vᵢ|², where the first entry's is multiplied
   * by the handicap.
   */
  abstract void findPivot(int target, int column, int weights, int count, double handicap);
}
