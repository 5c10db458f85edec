package dev.rankdrop.homotopy.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A straight-line program over the slots of a {@link Kernel}.
 *
 * <p>It is one flat list of terms c·a·b or c·a with real coefficients c. A kernel adds them up in
 * registers, and stores and clears the total at each term that names a target. So there is no
 * operation to decode, and a whole sum of products costs one store.
 */
public final class Program {
  /** Stands for the second factor of a linear term, and for the target in the middle of a sum. */
  static final int NONE = -1;

  /** The entries of {@link #code} for each term: first factor, second factor and target. */
  static final int STRIDE = 3;

  /** The rare operations that are not sums of products. */
  enum Function {
    EXP,
    RECIPROCAL
  }

  /** Applies a function to a slot in place, once the terms before {@code position} have run. */
  record Call(int position, Function function, int slot) {}

  private static final int INITIAL_CAPACITY = 16;

  int terms;
  int[] code = new int[STRIDE * INITIAL_CAPACITY];
  double[] coefficient = new double[INITIAL_CAPACITY];
  double[] coefficientLow = new double[INITIAL_CAPACITY];
  final List<Call> calls = new ArrayList<>();

  Program() {}

  /** The number of terms, which is the measure of a program's cost. */
  public int size() {
    return terms;
  }

  void addTerm(DoubleDouble factor, int left, int right) {
    if (terms == coefficient.length) {
      code = Arrays.copyOf(code, 2 * STRIDE * terms);
      coefficient = Arrays.copyOf(coefficient, 2 * terms);
      coefficientLow = Arrays.copyOf(coefficientLow, 2 * terms);
    }
    code[STRIDE * terms] = left;
    code[STRIDE * terms + 1] = right;
    code[STRIDE * terms + 2] = NONE;
    coefficient[terms] = factor.high();
    coefficientLow[terms++] = factor.low();
  }

  /** Ends the present sum, which must have a term. */
  void store(int target) {
    code[STRIDE * terms - 1] = target;
  }

  void call(Function function, int slot) {
    calls.add(new Call(terms, function, slot));
  }
}
