package dev.rankdrop.homotopy.eval;

import static java.lang.Math.fma;

/** The kernel with one lane. Each rounding here has its twin in {@link LaneKernel}. */
final class ScalarKernel extends Kernel {
  ScalarKernel() {
    super(1);
  }

  @Override
  void sum(int[] code, double[] coefficients, int first, int end) {
    double[] m = memory;
    double re = 0;
    double im = 0;
    for (int term = first; term < end; term++) {
      int a = 2 * code[Program.STRIDE * term];
      int b = 2 * code[Program.STRIDE * term + 1];
      int target = 2 * code[Program.STRIDE * term + 2];
      double c = coefficients[term];
      if (b >= 0) {
        re = fma(c, m[a] * m[b] - m[a + 1] * m[b + 1], re);
        im = fma(c, fma(m[a], m[b + 1], m[a + 1] * m[b]), im);
      } else {
        re = fma(c, m[a], re);
        im = fma(c, m[a + 1], im);
      }
      if (target >= 0) {
        m[target] = re;
        m[target + 1] = im;
        re = 0;
        im = 0;
      }
    }
  }

  @Override
  public void subtractMultiple(int target, int source, int factor, int count) {
    double[] m = memory;
    double factorRe = -m[2 * factor];
    double factorIm = m[2 * factor + 1];
    for (int i = 0; i < count; i++) {
      int to = 2 * (target + i);
      double re = m[2 * (source + i)];
      double im = m[2 * (source + i) + 1];
      m[to] = fma(im, factorIm, fma(re, factorRe, m[to]));
      m[to + 1] = fma(re, -factorIm, fma(im, factorRe, m[to + 1]));
    }
  }

  @Override
  void scale(int vector, int factor, int count) {
    double[] m = memory;
    double factorRe = m[2 * factor];
    double factorIm = m[2 * factor + 1];
    for (int i = 0; i < count; i++) {
      int at = 2 * (vector + i);
      double re = m[at];
      double im = m[at + 1];
      m[at] = re * factorRe - im * factorIm;
      m[at + 1] = fma(re, factorIm, im * factorRe);
    }
  }

  @Override
  void invert(int slot) {
    double scale = 1 / modulusSquared(slot);
    memory[2 * slot] *= scale;
    memory[2 * slot + 1] *= -scale;
  }

  @Override
  public void squaredNorm(int target, int vector, int stride, int weights, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum = fma(modulusSquared(vector + i * stride), memory[2 * (weights + i)], sum);
    }
    set(target, 0, sum, 0);
  }

  @Override
  public void innerProduct(int target, int a, int b, int weights, int count) {
    double[] m = memory;
    double re = 0;
    double im = 0;
    for (int i = 0; i < count; i++) {
      int p = 2 * (a + i);
      int q = 2 * (b + i);
      double weight = m[2 * (weights + i)];
      re = fma(weight, fma(m[p], m[q], m[p + 1] * m[q + 1]), re);
      im = fma(weight, m[p] * m[q + 1] - m[p + 1] * m[q], im);
    }
    set(target, 0, re, im);
  }

  @Override
  void findPivot(int target, int column, int weights, int count, double handicap) {
    double largest = 0;
    int position = 0;
    for (int i = 0; i < count; i++) {
      double size =
          modulusSquared(column + i) * (memory[2 * (weights + i)] * (i == 0 ? handicap : 1));
      if (largest < size) {
        largest = size;
        position = i;
      }
    }
    memory[2 * target] = position;
  }

  private double modulusSquared(int slot) {
    double re = memory[2 * slot];
    double im = memory[2 * slot + 1];
    return fma(re, re, im * im);
  }
}
