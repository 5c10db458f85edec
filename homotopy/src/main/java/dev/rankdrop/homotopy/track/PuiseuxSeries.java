package dev.rankdrop.homotopy.track;

import static dev.rankdrop.homotopy.track.Homotopy.ORDER;

import dev.rankdrop.homotopy.eval.Kernel;
import java.util.Arrays;

/**
 * One lane's Taylor series, rewritten for the approach to t = 0.
 *
 * <p>There each coordinate behaves as t<sup>v</sup>(a + b·t<sup>1/m</sup> + …), whose singularity
 * at zero confines steps in t to a fraction of t. In the logarithmic time s of t·e<sup>−s</sup> the
 * terms are entire functions. With the leading power divided out too, the predictor's error shrinks
 * as fast as the path becomes ill-conditioned, so following a path far costs few steps.
 */
final class PuiseuxSeries {
  /** Entry (j, k) is the coefficient of sʲ in (1 − e⁻ˢ)ᵏ. */
  private static final double[][] COMPOSITION = composition();

  /** The slowest growth that counts as a pole; it admits winding numbers up to about 50. */
  private static final double LEAST_GROWTH = 0.02;

  private final Workspace space;
  private final Series series;
  private final int lane;

  /** For each coordinate, the coefficients of x(s)·exp(−growth·s), real and imaginary in turn. */
  private final double[][] terms;

  private final double[] growth;
  private final double[] trial = new double[2 * (ORDER + 1)];
  private final double[] squaredNorms = new double[ORDER + 1];
  private double squaredMotion;
  private double poleDrift;
  private double poleSize;

  PuiseuxSeries(Workspace space, Series series, int lane) {
    this.space = space;
    this.series = series;
    this.lane = lane;
    terms = new double[space.unknowns][2 * (ORDER + 1)];
    growth = new double[space.unknowns];
  }

  /** Rewrites the lane's accepted series. */
  void update() {
    Arrays.fill(squaredNorms, 0);
    squaredMotion = 0;
    poleDrift = Double.POSITIVE_INFINITY;
    poleSize = 0;
    for (int i = 0; i < terms.length; i++) {
      double weight = space.kernel.re(space.weights + i, lane);
      changeTime(i);
      squaredMotion += weight * squared(terms[i], 1);
      divideByLeadingPower(i);
      for (int k = ORDER - 2; k <= ORDER; k++) {
        squaredNorms[k] += weight * squared(terms[i], k);
      }
    }
  }

  /** The radius in s within which the series can be trusted. */
  double radius() {
    return Series.radius(
        Math.sqrt(squaredNorms[ORDER - 2]),
        Math.sqrt(squaredNorms[ORDER - 1]),
        Math.sqrt(squaredNorms[ORDER]));
  }

  /** The relative speed |dx/ds|, which tends to zero exactly on paths with a finite end. */
  double motion() {
    return Math.sqrt(squaredMotion);
  }

  /**
   * Whether a coordinate of at least the given size grows like a power of 1/t, with an exponent
   * whose relative change per unit of s is at most the given drift.
   */
  boolean hasPole(double size, double drift) {
    return poleDrift <= drift && poleSize >= size;
  }

  /** The modulus of the largest coordinate that grows. */
  double poleSize() {
    return poleSize;
  }

  /** Writes the prediction for a real or an imaginary s to the lane's point. */
  void predict(double re, double im) {
    for (int i = 0; i < terms.length; i++) {
      double sumRe = 0;
      double sumIm = 0;
      for (int k = ORDER; k >= 0; k--) {
        double next = sumRe * re - sumIm * im + terms[i][2 * k];
        sumIm = sumRe * im + sumIm * re + terms[i][2 * k + 1];
        sumRe = next;
      }
      double powerRe = im == 0 ? Math.exp(growth[i] * re) : Math.cos(growth[i] * im);
      double powerIm = im == 0 ? 0 : Math.sin(growth[i] * im);
      space.kernel.set(
          space.point + i,
          lane,
          sumRe * powerRe - sumIm * powerIm,
          sumRe * powerIm + sumIm * powerRe);
    }
  }

  private void changeTime(int i) {
    Kernel kernel = space.kernel;
    for (int j = 0; j <= ORDER; j++) {
      double re = 0;
      double im = 0;
      for (int k = 0; k <= j; k++) {
        re += COMPOSITION[j][k] * kernel.re(series.coefficient(k) + i, lane);
        im += COMPOSITION[j][k] * kernel.im(series.coefficient(k) + i, lane);
      }
      terms[i][2 * j] = re;
      terms[i][2 * j + 1] = im;
    }
  }

  /** Divides a coordinate by the power of t that it follows, if that shortens its series. */
  private void divideByLeadingPower(int i) {
    double[] own = terms[i];
    double rate = (own[2] * own[0] + own[3] * own[1]) / squared(own, 0);
    for (int j = 0; j <= ORDER; j++) {
      double re = 0;
      double im = 0;
      double factor = 1;
      for (int k = 0; k <= j; k++) {
        re += factor * own[2 * (j - k)];
        im += factor * own[2 * (j - k) + 1];
        factor *= -rate / (k + 1);
      }
      trial[2 * j] = re;
      trial[2 * j + 1] = im;
    }
    if (rate >= LEAST_GROWTH) {
      double size = Math.sqrt(squared(own, 0));
      double drift = Math.sqrt(squared(trial, 1) + 4 * squared(trial, 2)) / (size * rate);
      if (size > 1) {
        poleDrift = Math.min(poleDrift, drift);
        poleSize = Math.max(poleSize, size);
      }
    }
    boolean helps = tail(trial) < tail(own);
    growth[i] = helps ? rate : 0;
    if (helps) {
      System.arraycopy(trial, 0, own, 0, own.length);
    }
  }

  private static double tail(double[] coefficients) {
    return squared(coefficients, ORDER - 1) + ORDER * ORDER * squared(coefficients, ORDER);
  }

  private static double squared(double[] coefficients, int k) {
    return coefficients[2 * k] * coefficients[2 * k]
        + coefficients[2 * k + 1] * coefficients[2 * k + 1];
  }

  /** Uses (uᵏ)′ = k(uᵏ⁻¹ − uᵏ) for u = 1 − e⁻ˢ. */
  private static double[][] composition() {
    double[][] table = new double[ORDER + 1][ORDER + 1];
    table[0][0] = 1;
    for (int j = 1; j <= ORDER; j++) {
      for (int k = 1; k <= j; k++) {
        table[j][k] = k * (table[j - 1][k - 1] - table[j - 1][k]) / j;
      }
    }
    return table;
  }
}
