package dev.rankdrop.homotopy.eval;

import static dev.rankdrop.homotopy.eval.DoubleDouble.roundingOfSum;
import static java.lang.Math.fma;

/**
 * Evaluates a system's equations in one lane of a kernel with about 32 digits. Inputs and results
 * are doubles; what this removes is the cancellation in between, which near an ill-conditioned root
 * leaves a residual with no correct digit. Sums are compensated as in Ogita, Rump and Oishi,
 * <i>Accurate Sum and Dot Product</i>.
 */
public final class ExtendedPrecision {
  private final Kernel kernel;
  private final CompiledSystem system;

  /** The slots of the system again: the real part's high and low double, then the imaginary's. */
  private final double[] wide;

  public ExtendedPrecision(Kernel kernel, CompiledSystem system) {
    this.kernel = kernel;
    this.system = system;
    wide = new double[4 * system.slots()];
  }

  /** Writes the values of the equations to the lane, and leaves its other slots as they are. */
  public void evaluate(int lane) {
    boolean isFirstUse = load(lane, CompiledSystem.ONE, CompiledSystem.TIME);
    if (load(lane, CompiledSystem.PARAMETERS, system.parameters()) || isFirstUse) {
      run(system.setupProgram());
    }
    load(lane, CompiledSystem.TIME, 1);
    load(lane, system.coefficient(0), system.unknowns());
    run(system.valuesProgram());
    for (int slot = system.values(); slot < system.values() + system.equations(); slot++) {
      kernel.set(slot, lane, wide[4 * slot], wide[4 * slot + 2]);
    }
  }

  /** Copies inputs from the kernel and says whether any has changed. */
  private boolean load(int lane, int first, int count) {
    boolean changed = false;
    for (int slot = first; slot < first + count; slot++) {
      double re = kernel.re(slot, lane);
      double im = kernel.im(slot, lane);
      changed |= re != wide[4 * slot] || im != wide[4 * slot + 2];
      wide[4 * slot] = re;
      wide[4 * slot + 2] = im;
    }
    return changed;
  }

  private void run(Program program) {
    int first = 0;
    for (int i = 0; i < program.instructions; i++) {
      int target = 4 * program.target[i];
      sumPart(program, i, first, 0);
      sumPart(program, i, first, 2);
      first = program.end[i];
      if (program.finish[i] != Program.Finish.NONE) {
        finish(program.finish[i], target);
      }
    }
  }

  /** Computes an instruction's real part (at offset 0) or imaginary part (at offset 2). */
  private void sumPart(Program program, int instruction, int first, int part) {
    double[] w = wide;
    double sign = part - 1;
    double high = 0;
    double low = 0;
    for (int term = first; term < program.end[instruction]; term++) {
      int a = 4 * program.left[term];
      double value;
      double error;
      if (term < program.productsEnd[instruction]) {
        int b = 4 * program.right[term] + part;
        int c = 4 * program.right[term] + 2 - part;
        double p = w[a] * w[b];
        double q = w[a + 2] * w[c];
        value = p + sign * q;
        error =
            roundingOfSum(p, sign * q, value)
                + errorOfProduct(w[a], w[a + 1], w[b], w[b + 1], p)
                + sign * errorOfProduct(w[a + 2], w[a + 3], w[c], w[c + 1], q);
      } else {
        value = w[a + part];
        error = w[a + part + 1];
      }
      double coefficient = program.coefficient[term];
      double scaled = coefficient * value;
      double sum = high + scaled;
      low +=
          roundingOfSum(high, scaled, sum)
              + errorOfProduct(coefficient, program.coefficientLow[term], value, error, scaled);
      high = sum;
    }
    int target = 4 * program.target[instruction] + part;
    w[target] = high + low;
    w[target + 1] = roundingOfSum(high, low, w[target]);
  }

  private static double errorOfProduct(
      double a, double aLow, double b, double bLow, double product) {
    return fma(a, bLow, fma(aLow, b, fma(a, b, -product)));
  }

  private void finish(Program.Finish function, int at) {
    DoubleDouble re = new DoubleDouble(wide[at], wide[at + 1]);
    DoubleDouble im = new DoubleDouble(wide[at + 2], wide[at + 3]);
    if (function == Program.Finish.RECIPROCAL) {
      DoubleDouble squaredModulus = re.times(re).plus(im.times(im));
      store(at, re.dividedBy(squaredModulus), im.negate().dividedBy(squaredModulus));
    } else if (im.isZero()) {
      // A real exponential is a coefficient whose rounding moves the path but does not blur it.
      store(at, DoubleDouble.of(Math.exp(re.high())), im);
    } else {
      store(at, re.exp().times(im.cos()), re.exp().times(im.sin()));
    }
  }

  private void store(int at, DoubleDouble re, DoubleDouble im) {
    wide[at] = re.high();
    wide[at + 1] = re.low();
    wide[at + 2] = im.high();
    wide[at + 3] = im.low();
  }
}
