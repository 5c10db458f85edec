package dev.rankdrop.homotopy.eval;

import java.util.Arrays;

/**
 * A straight-line program over the slots of a {@link Kernel}.
 *
 * <p>Nearly every instruction is one fused sum Σ c·a·b + Σ c·a with real coefficients c, so a
 * kernel keeps the running total in registers and has no operation to decode. An instruction's
 * terms follow those of the one before it, the products first.
 */
public final class Program {
  /** What is applied to an instruction's sum before it is stored. */
  enum Finish {
    NONE,
    EXP,
    RECIPROCAL
  }

  private static final int INITIAL_CAPACITY = 16;

  int instructions;
  int[] target = new int[INITIAL_CAPACITY];
  int[] productsEnd = new int[INITIAL_CAPACITY];
  int[] end = new int[INITIAL_CAPACITY];
  Finish[] finish = new Finish[INITIAL_CAPACITY];

  int terms;
  int[] left = new int[INITIAL_CAPACITY];
  int[] right = new int[INITIAL_CAPACITY];
  double[] coefficient = new double[INITIAL_CAPACITY];
  double[] coefficientLow = new double[INITIAL_CAPACITY];

  Program() {}

  /** The number of terms, which is the measure of a program's cost. */
  public int size() {
    return terms;
  }

  void addTerm(DoubleDouble factor, int leftSlot, int rightSlot) {
    if (terms == left.length) {
      left = Arrays.copyOf(left, 2 * terms);
      right = Arrays.copyOf(right, 2 * terms);
      coefficient = Arrays.copyOf(coefficient, 2 * terms);
      coefficientLow = Arrays.copyOf(coefficientLow, 2 * terms);
    }
    left[terms] = leftSlot;
    right[terms] = rightSlot;
    coefficient[terms] = factor.high();
    coefficientLow[terms++] = factor.low();
  }

  /** Makes an instruction of the terms added since the last one. */
  void endInstruction(int targetSlot, int linearTerms, Finish function) {
    if (instructions == target.length) {
      target = Arrays.copyOf(target, 2 * instructions);
      productsEnd = Arrays.copyOf(productsEnd, 2 * instructions);
      end = Arrays.copyOf(end, 2 * instructions);
      finish = Arrays.copyOf(finish, 2 * instructions);
    }
    target[instructions] = targetSlot;
    productsEnd[instructions] = terms - linearTerms;
    end[instructions] = terms;
    finish[instructions++] = function;
  }
}
