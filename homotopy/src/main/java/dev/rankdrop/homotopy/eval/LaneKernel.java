package dev.rankdrop.homotopy.eval;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel whose lanes fill two of the processor's widest vectors of doubles. Each rounding here
 * has its twin in {@link ScalarKernel}.
 *
 * <p>With two vectors, the two hot loops spend half as much on indices and branches for each lane,
 * so there both are written out; the other methods loop over the halves. No vector is passed to a
 * helper: whenever the compiler declines to inline one, the vectors become objects.
 */
final class LaneKernel extends Kernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

  /** Offsets in memory: of the second vector, of the imaginary parts, and of the next slot. */
  private static final int HALF = SPECIES.length();

  private static final int IM = 2 * HALF;
  private static final int SLOT = 2 * IM;

  private final Alignment alignment = new Alignment(this, HALF);

  private LaneKernel() {
    super(2 * HALF);
  }

  /** Returns a plain {@link Kernel} so that verifying a caller does not load the vector module. */
  static Kernel create() {
    return new LaneKernel();
  }

  @Override
  public void tune() {
    alignment.review();
  }

  @Override
  void sum(int[] code, double[] coefficients, int first, int end) {
    double[] m = memory;
    DoubleVector zero = broadcast(SPECIES, 0);
    DoubleVector re0 = zero;
    DoubleVector im0 = zero;
    DoubleVector re1 = zero;
    DoubleVector im1 = zero;
    for (int term = first; term < end; term++) {
      int a = origin + SLOT * code[Program.STRIDE * term];
      int b = origin + SLOT * code[Program.STRIDE * term + 1];
      int target = origin + SLOT * code[Program.STRIDE * term + 2];
      DoubleVector c = broadcast(SPECIES, coefficients[term]);
      DoubleVector aRe0 = fromArray(SPECIES, m, a);
      DoubleVector aIm0 = fromArray(SPECIES, m, a + IM);
      DoubleVector aRe1 = fromArray(SPECIES, m, a + HALF);
      DoubleVector aIm1 = fromArray(SPECIES, m, a + HALF + IM);
      if (b >= 0) {
        DoubleVector bRe = fromArray(SPECIES, m, b);
        DoubleVector bIm = fromArray(SPECIES, m, b + IM);
        re0 = c.fma(aRe0.mul(bRe).sub(aIm0.mul(bIm)), re0);
        im0 = c.fma(aRe0.fma(bIm, aIm0.mul(bRe)), im0);
        bRe = fromArray(SPECIES, m, b + HALF);
        bIm = fromArray(SPECIES, m, b + HALF + IM);
        re1 = c.fma(aRe1.mul(bRe).sub(aIm1.mul(bIm)), re1);
        im1 = c.fma(aRe1.fma(bIm, aIm1.mul(bRe)), im1);
      } else {
        re0 = c.fma(aRe0, re0);
        im0 = c.fma(aIm0, im0);
        re1 = c.fma(aRe1, re1);
        im1 = c.fma(aIm1, im1);
      }
      if (target >= 0) {
        re0.intoArray(m, target);
        re1.intoArray(m, target + HALF);
        im0.intoArray(m, target + IM);
        im1.intoArray(m, target + HALF + IM);
        re0 = zero;
        im0 = zero;
        re1 = zero;
        im1 = zero;
      }
    }
  }

  @Override
  public void subtractMultiple(int target, int source, int factor, int count) {
    double[] m = memory;
    DoubleVector minusRe0 = fromArray(SPECIES, m, origin + SLOT * factor).neg();
    DoubleVector minusRe1 = fromArray(SPECIES, m, origin + SLOT * factor + HALF).neg();
    DoubleVector im0 = fromArray(SPECIES, m, origin + SLOT * factor + IM);
    DoubleVector im1 = fromArray(SPECIES, m, origin + SLOT * factor + HALF + IM);
    DoubleVector minusIm0 = im0.neg();
    DoubleVector minusIm1 = im1.neg();
    for (int i = 0; i < count; i++) {
      int to = origin + SLOT * (target + i);
      int from = origin + SLOT * (source + i);
      DoubleVector re = fromArray(SPECIES, m, from);
      DoubleVector im = fromArray(SPECIES, m, from + IM);
      im.fma(im0, re.fma(minusRe0, fromArray(SPECIES, m, to))).intoArray(m, to);
      re.fma(minusIm0, im.fma(minusRe0, fromArray(SPECIES, m, to + IM))).intoArray(m, to + IM);
      re = fromArray(SPECIES, m, from + HALF);
      im = fromArray(SPECIES, m, from + HALF + IM);
      im.fma(im1, re.fma(minusRe1, fromArray(SPECIES, m, to + HALF))).intoArray(m, to + HALF);
      re.fma(minusIm1, im.fma(minusRe1, fromArray(SPECIES, m, to + HALF + IM)))
          .intoArray(m, to + HALF + IM);
    }
  }

  @Override
  void scale(int vector, int factor, int count) {
    double[] m = memory;
    for (int i = 0; i < 2 * count; i++) {
      int half = HALF * (i & 1);
      int at = origin + SLOT * (vector + (i >> 1)) + half;
      DoubleVector re = fromArray(SPECIES, m, at);
      DoubleVector im = fromArray(SPECIES, m, at + IM);
      DoubleVector factorRe = fromArray(SPECIES, m, origin + SLOT * factor + half);
      DoubleVector factorIm = fromArray(SPECIES, m, origin + SLOT * factor + half + IM);
      re.mul(factorRe).sub(im.mul(factorIm)).intoArray(m, at);
      re.fma(factorIm, im.mul(factorRe)).intoArray(m, at + IM);
    }
  }

  @Override
  void invert(int slot) {
    double[] m = memory;
    for (int at = origin + SLOT * slot; at < origin + SLOT * slot + IM; at += HALF) {
      DoubleVector re = fromArray(SPECIES, m, at);
      DoubleVector im = fromArray(SPECIES, m, at + IM);
      DoubleVector scale = broadcast(SPECIES, 1).div(re.fma(re, im.mul(im)));
      re.mul(scale).intoArray(m, at);
      im.mul(scale.neg()).intoArray(m, at + IM);
    }
  }

  @Override
  public void squaredNorm(int target, int vector, int stride, int weights, int count) {
    double[] m = memory;
    for (int half = 0; half < IM; half += HALF) {
      DoubleVector sum = broadcast(SPECIES, 0);
      for (int i = 0; i < count; i++) {
        DoubleVector re = fromArray(SPECIES, m, origin + SLOT * (vector + i * stride) + half);
        DoubleVector im = fromArray(SPECIES, m, origin + SLOT * (vector + i * stride) + half + IM);
        sum =
            re.fma(re, im.mul(im))
                .fma(fromArray(SPECIES, m, origin + SLOT * (weights + i) + half), sum);
      }
      sum.intoArray(m, origin + SLOT * target + half);
    }
  }

  @Override
  public void innerProduct(int target, int a, int b, int weights, int count) {
    double[] m = memory;
    for (int half = 0; half < IM; half += HALF) {
      DoubleVector re = broadcast(SPECIES, 0);
      DoubleVector im = re;
      for (int i = 0; i < count; i++) {
        DoubleVector aRe = fromArray(SPECIES, m, origin + SLOT * (a + i) + half);
        DoubleVector aIm = fromArray(SPECIES, m, origin + SLOT * (a + i) + half + IM);
        DoubleVector bRe = fromArray(SPECIES, m, origin + SLOT * (b + i) + half);
        DoubleVector bIm = fromArray(SPECIES, m, origin + SLOT * (b + i) + half + IM);
        DoubleVector weight = fromArray(SPECIES, m, origin + SLOT * (weights + i) + half);
        re = weight.fma(aRe.fma(bRe, aIm.mul(bIm)), re);
        im = weight.fma(aRe.mul(bIm).sub(aIm.mul(bRe)), im);
      }
      re.intoArray(m, origin + SLOT * target + half);
      im.intoArray(m, origin + SLOT * target + half + IM);
    }
  }

  @Override
  void findPivot(int target, int column, int weights, int count, double handicap) {
    double[] m = memory;
    for (int half = 0; half < IM; half += HALF) {
      DoubleVector largest = broadcast(SPECIES, 0);
      DoubleVector position = largest;
      for (int i = 0; i < count; i++) {
        DoubleVector re = fromArray(SPECIES, m, origin + SLOT * (column + i) + half);
        DoubleVector im = fromArray(SPECIES, m, origin + SLOT * (column + i) + half + IM);
        DoubleVector weight =
            fromArray(SPECIES, m, origin + SLOT * (weights + i) + half)
                .mul(broadcast(SPECIES, i == 0 ? handicap : 1));
        DoubleVector size = re.fma(re, im.mul(im)).mul(weight);
        VectorMask<Double> larger = largest.lt(size);
        largest = largest.blend(size, larger);
        position = position.blend(broadcast(SPECIES, i), larger);
      }
      position.intoArray(m, origin + SLOT * target + half);
    }
  }
}
