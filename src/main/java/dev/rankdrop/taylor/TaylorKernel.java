package dev.rankdrop.taylor;

import dev.rankdrop.homotopy.eval.Tape;
import dev.rankdrop.taylor.Recurrences.Step;
import java.util.Arrays;

/**
 * Runs a tape on truncated Taylor series, one order at a time, by the recurrences of Griewank and
 * Walther, "Evaluating Derivatives", chapter 13.
 *
 * <p>Beside each coefficient it can keep the size of the terms that made it up, so that a caller
 * can tell a small number from the remainder of a cancellation. It holds a workspace, so each
 * thread needs its own.
 */
public final class TaylorKernel {
  private static final double ROUNDING = 0x1p-53;

  private final Step[] steps;
  private final int[] outputSlots;
  private final boolean[] constant;
  private final double[][] series;
  private final double[][] sizes;
  private int capacity = 1;

  public TaylorKernel(Tape tape) {
    var recurrences = new Recurrences(tape);
    steps = recurrences.steps().toArray(Step[]::new);
    outputSlots = new int[tape.outputCount()];
    Arrays.setAll(outputSlots, i -> recurrences.slotOf(tape.outputSlot(i)));
    constant = new boolean[recurrences.slotCount()];
    series = new double[constant.length][capacity];
    sizes = new double[constant.length][capacity];
    recurrences
        .constants()
        .forEach(
            (slot, value) -> {
              constant[slot] = true;
              series[slot][0] = value;
              sizes[slot][0] = Math.abs(value);
            });
  }

  /** Makes room for coefficients up to the order. */
  public void reserve(int order) {
    if (order >= capacity) {
      capacity = order + 1;
      Arrays.setAll(series, slot -> Arrays.copyOf(series[slot], capacity));
      Arrays.setAll(sizes, slot -> Arrays.copyOf(sizes[slot], capacity));
    }
  }

  public void setInput(int input, int order, double coefficient) {
    series[input][order] = coefficient;
  }

  /** Sets the size of an input's terms, which is the absolute value if the input is exact. */
  public void setInputSize(int input, int order, double size) {
    sizes[input][order] = size;
  }

  public double input(int input, int order) {
    return series[input][order];
  }

  public double inputSize(int input, int order) {
    return sizes[input][order];
  }

  public double output(int output, int order) {
    return series[outputSlots[output]][order];
  }

  /** The size of the terms of an output coefficient, after {@link #measure}. */
  public double outputSize(int output, int order) {
    return sizes[outputSlots[output]][order];
  }

  /** Computes the coefficients of one order. All lower orders must have been computed. */
  public void evaluate(int order) {
    for (Step step : steps) {
      series[step.result()][order] = order == 0 ? value(step) : coefficient(step, order);
    }
  }

  /** Computes the term sizes of an order just evaluated. Lower orders must have been measured. */
  public void measure(int order) {
    for (Step step : steps) {
      double own = Math.abs(series[step.result()][order]);
      sizes[step.result()][order] = Math.max(own, inheritedSize(step, order));
    }
  }

  private double value(Step step) {
    double third = step.third() == Recurrences.NONE ? 0 : series[step.third()][0];
    return step.operator().evaluate(series[step.first()][0], series[step.second()][0], third);
  }

  private double coefficient(Step step, int k) {
    double[] a = series[step.first()];
    double[] b = series[step.second()];
    return switch (step.operator()) {
      case ADD -> a[k] + b[k];
      case SUBTRACT -> a[k] - b[k];
      case MULTIPLY -> constant[step.first()] ? a[0] * b[k] : convolution(a, b, 0, k);
      case DIVIDE -> (a[k] - convolution(b, series[step.result()], 1, k)) / b[0];
      case SELECT -> a[0] > 0 ? b[k] : series[step.third()][k];
      case POWER, ATAN2 -> chain(a, series[step.third()], k) + chain(b, series[step.fourth()], k);
      default -> chain(a, b, k);
    };
  }

  private static double convolution(double[] a, double[] b, int from, int k) {
    double sum = 0;
    for (int j = from; j <= k; j++) {
      sum += a[j] * b[k - j];
    }
    return sum;
  }

  /** The coefficient of the integral of {@code slope * argument'}. */
  private static double chain(double[] argument, double[] slope, int k) {
    double sum = 0;
    for (int j = 1; j <= k; j++) {
      // An argument that stands still must not meet an infinite slope, as in sqrt(0).
      if (argument[j] != 0) {
        sum += j * argument[j] * slope[k - j];
      }
    }
    return sum / k;
  }

  private double inheritedSize(Step step, int k) {
    int a = step.first();
    int b = step.second();
    return switch (step.operator()) {
      case ADD, SUBTRACT -> Math.max(sizes[a][k], sizes[b][k]);
      case MULTIPLY -> productSize(a, b, 0, k);
      case DIVIDE -> quotientSize(step, k);
      case SELECT -> sizes[series[a][0] > 0 ? b : step.third()][k];
      case POWER, ATAN2 -> Math.max(chainSize(a, step.third(), k), chainSize(b, step.fourth(), k));
      default -> chainSize(a, b, k);
    };
  }

  private double quotientSize(Step step, int k) {
    int divisor = step.second();
    double known = Math.max(sizes[step.first()][k], productSize(divisor, step.result(), 1, k));
    double leading = Math.abs(series[step.result()][k]) * sizes[divisor][0];
    return Math.max(known, leading) / Math.abs(series[divisor][0]);
  }

  private double chainSize(int argument, int slope, int k) {
    if (k == 0) {
      return sizes[argument][0] == 0 ? 0 : Math.abs(series[slope][0]) * sizes[argument][0];
    }
    double size = 0;
    for (int j = 1; j <= k; j++) {
      size = Math.max(size, termSize(argument, j, slope, k - j) * j / k);
    }
    return size;
  }

  private double productSize(int a, int b, int from, int k) {
    double size = 0;
    for (int j = from; j <= k; j++) {
      size = Math.max(size, termSize(a, j, b, k - j));
    }
    return size;
  }

  private double termSize(int a, int orderInA, int b, int orderInB) {
    double sizeA = sizes[a][orderInA];
    double sizeB = sizes[b][orderInB];
    if (sizeA == 0 || sizeB == 0) {
      return 0;
    }
    double fromA = sizeA * (Math.abs(series[b][orderInB]) + ROUNDING * sizeB);
    return Math.max(fromA, sizeB * Math.abs(series[a][orderInA]));
  }
}
