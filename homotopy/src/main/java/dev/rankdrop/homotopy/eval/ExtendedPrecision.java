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
    wide = new double[4 * (system.slots() + 1)];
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
    round(lane, system.values(), system.equations());
  }

  /** The same for the values and the Jacobian. */
  public void differentiate(int lane) {
    evaluate(lane);
    run(system.jacobianProgram());
    round(lane, system.jacobian(), system.equations() * system.unknowns());
  }

  private void round(int lane, int first, int count) {
    for (int slot = first; slot < first + count; slot++) {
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
    for (int i = 0; i < program.calls.size(); i++) {
      Program.Call call = program.calls.get(i);
      sum(program, first, call.position());
      first = call.position();
      apply(call.function(), 4 * call.slot());
    }
    sum(program, first, program.terms);
  }

  private void sum(Program program, int first, int end) {
    double[] w = wide;
    double re = 0;
    double reLow = 0;
    double im = 0;
    double imLow = 0;
    for (int term = first; term < end; term++) {
      int a = 4 * program.code[Program.STRIDE * term];
      int b = 4 * program.code[Program.STRIDE * term + 1];
      int target = 4 * program.code[Program.STRIDE * term + 2];
      int at = b < 0 ? a : multiply(a, b);
      double c = program.coefficient[term];
      double cLow = program.coefficientLow[term];
      double termRe = c * w[at];
      double termIm = c * w[at + 2];
      reLow +=
          errorOfProduct(c, cLow, w[at], w[at + 1], termRe)
              + roundingOfSum(re, termRe, re + termRe);
      imLow +=
          errorOfProduct(c, cLow, w[at + 2], w[at + 3], termIm)
              + roundingOfSum(im, termIm, im + termIm);
      re += termRe;
      im += termIm;
      if (target >= 0) {
        w[target] = re + reLow;
        w[target + 1] = roundingOfSum(re, reLow, re + reLow);
        w[target + 2] = im + imLow;
        w[target + 3] = roundingOfSum(im, imLow, im + imLow);
        re = 0;
        reLow = 0;
        im = 0;
        imLow = 0;
      }
    }
  }

  /** Multiplies two complex numbers into the spare slot, and returns where that is. */
  private int multiply(int a, int b) {
    double[] w = wide;
    double reRe = w[a] * w[b];
    double imIm = w[a + 2] * w[b + 2];
    double reIm = w[a] * w[b + 2];
    double imRe = w[a + 2] * w[b];
    double reLow =
        roundingOfSum(reRe, -imIm, reRe - imIm)
            + errorOfProduct(w[a], w[a + 1], w[b], w[b + 1], reRe)
            - errorOfProduct(w[a + 2], w[a + 3], w[b + 2], w[b + 3], imIm);
    double imLow =
        roundingOfSum(reIm, imRe, reIm + imRe)
            + errorOfProduct(w[a], w[a + 1], w[b + 2], w[b + 3], reIm)
            + errorOfProduct(w[a + 2], w[a + 3], w[b], w[b + 1], imRe);
    int spare = w.length - 4;
    w[spare] = reRe - imIm;
    w[spare + 1] = reLow;
    w[spare + 2] = reIm + imRe;
    w[spare + 3] = imLow;
    return spare;
  }

  private static double errorOfProduct(
      double a, double aLow, double b, double bLow, double product) {
    return fma(a, bLow, fma(aLow, b, fma(a, b, -product)));
  }

  private void apply(Program.Function function, int at) {
    DoubleDouble re = new DoubleDouble(wide[at], wide[at + 1]);
    DoubleDouble im = new DoubleDouble(wide[at + 2], wide[at + 3]);
    if (function == Program.Function.RECIPROCAL) {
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
