package dev.rankdrop.homotopy.eval;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel with one lane for each element of the processor's widest vector of doubles. Each
 * rounding here has its twin in {@link ScalarKernel}. The methods are small on purpose: in a large
 * one the compiler stops inlining and the vectors become objects.
 */
final class LaneKernel extends Kernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final int SLOT = 2 * LANES;

  private LaneKernel() {
    super(LANES);
  }

  /** Returns a plain {@link Kernel} so that verifying a caller does not load the vector module. */
  static Kernel create() {
    return new LaneKernel();
  }

  @Override
  void sum(Program program, int target, int first, int productsEnd, int end) {
    double[] m = memory;
    DoubleVector re = all(0);
    DoubleVector im = all(0);
    for (int term = first; term < productsEnd; term++) {
      DoubleVector aRe = re(m, program.left[term]);
      DoubleVector aIm = im(m, program.left[term]);
      DoubleVector bRe = re(m, program.right[term]);
      DoubleVector bIm = im(m, program.right[term]);
      DoubleVector c = all(program.coefficient[term]);
      re = c.fma(aRe.fma(bRe, aIm.mul(bIm).neg()), re);
      im = c.fma(aRe.fma(bIm, aIm.mul(bRe)), im);
    }
    for (int term = productsEnd; term < end; term++) {
      DoubleVector c = all(program.coefficient[term]);
      re = c.fma(re(m, program.left[term]), re);
      im = c.fma(im(m, program.left[term]), im);
    }
    store(m, target, re, im);
  }

  @Override
  public void subtractMultiple(int target, int source, int factor, int count) {
    double[] m = memory;
    DoubleVector factorRe = re(m, factor).neg();
    DoubleVector factorIm = im(m, factor);
    DoubleVector negatedIm = factorIm.neg();
    for (int i = 0; i < count; i++) {
      DoubleVector re = re(m, source + i);
      DoubleVector im = im(m, source + i);
      store(
          m,
          target + i,
          im.fma(factorIm, re.fma(factorRe, re(m, target + i))),
          re.fma(negatedIm, im.fma(factorRe, im(m, target + i))));
    }
  }

  @Override
  void scale(int vector, int factor, int count) {
    double[] m = memory;
    DoubleVector factorRe = re(m, factor);
    DoubleVector factorIm = im(m, factor);
    for (int i = 0; i < count; i++) {
      DoubleVector re = re(m, vector + i);
      DoubleVector im = im(m, vector + i);
      store(
          m,
          vector + i,
          re.fma(factorRe, im.mul(factorIm).neg()),
          re.fma(factorIm, im.mul(factorRe)));
    }
  }

  @Override
  void invert(int slot) {
    double[] m = memory;
    DoubleVector scale = all(1).div(modulusSquared(m, slot));
    store(m, slot, re(m, slot).mul(scale), im(m, slot).mul(scale.neg()));
  }

  @Override
  public void squaredNorm(int target, int vector, int stride, int weights, int count) {
    double[] m = memory;
    DoubleVector sum = all(0);
    for (int i = 0; i < count; i++) {
      sum = modulusSquared(m, vector + i * stride).fma(re(m, weights + i), sum);
    }
    store(m, target, sum, all(0));
  }

  @Override
  public void innerProduct(int target, int a, int b, int weights, int count) {
    double[] m = memory;
    DoubleVector re = all(0);
    DoubleVector im = all(0);
    for (int i = 0; i < count; i++) {
      DoubleVector aRe = re(m, a + i);
      DoubleVector aIm = im(m, a + i);
      DoubleVector bRe = re(m, b + i);
      DoubleVector bIm = im(m, b + i);
      DoubleVector weight = re(m, weights + i);
      re = weight.fma(aRe.fma(bRe, aIm.mul(bIm)), re);
      im = weight.fma(aRe.fma(bIm, aIm.mul(bRe).neg()), im);
    }
    store(m, target, re, im);
  }

  @Override
  void findPivot(int target, int column, int weights, int count, double handicap) {
    double[] m = memory;
    DoubleVector largest = modulusSquared(m, column).mul(re(m, weights)).mul(all(handicap));
    DoubleVector position = all(0);
    for (int i = 1; i < count; i++) {
      DoubleVector size = modulusSquared(m, column + i).mul(re(m, weights + i));
      VectorMask<Double> larger = largest.lt(size);
      largest = largest.blend(size, larger);
      position = position.blend(all(i), larger);
    }
    position.intoArray(m, SLOT * target);
  }

  private static DoubleVector modulusSquared(double[] m, int slot) {
    DoubleVector re = re(m, slot);
    DoubleVector im = im(m, slot);
    return re.fma(re, im.mul(im));
  }

  private static DoubleVector all(double value) {
    return DoubleVector.broadcast(SPECIES, value);
  }

  private static DoubleVector re(double[] m, int slot) {
    return DoubleVector.fromArray(SPECIES, m, SLOT * slot);
  }

  private static DoubleVector im(double[] m, int slot) {
    return DoubleVector.fromArray(SPECIES, m, SLOT * slot + LANES);
  }

  private static void store(double[] m, int slot, DoubleVector re, DoubleVector im) {
    re.intoArray(m, SLOT * slot);
    im.intoArray(m, SLOT * slot + LANES);
  }
}
