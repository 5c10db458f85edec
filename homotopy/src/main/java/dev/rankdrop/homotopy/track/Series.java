package dev.rankdrop.homotopy.track;

import static dev.rankdrop.homotopy.track.Homotopy.ORDER;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.eval.Kernel;

/**
 * For each lane, the Taylor series Σ xₖuᵏ of its path at time t(1 − u) around the last accepted
 * point, and the predictor that comes from it.
 *
 * <p>The ratios of the last coefficients tell how far the nearest singularity is (Telen, Van Barel
 * and Verschelde, <i>A Robust Numerical Path Tracking Algorithm for Polynomial Homotopy
 * Continuation</i>). All coordinates share that singularity, so the predictor is a Padé approximant
 * with one common pole, fitted by least squares; a pole for each coordinate would often be
 * spurious.
 */
final class Series {
  /** Coefficients below this, relative to the point, are rounding noise. */
  static final double NOISE = 1e-12;

  private final Workspace space;
  private final Kernel kernel;
  private final int unknowns;
  private final int accepted;
  private final int norms;
  private final int overlap;
  private final int factors;
  private final int newNorms;
  private final int condition;

  Series(Workspace space) {
    this.space = space;
    kernel = space.kernel;
    unknowns = space.unknowns;
    accepted = kernel.allocate((ORDER + 1) * unknowns);
    norms = kernel.allocate(ORDER + 1);
    overlap = kernel.allocate(1);
    factors = kernel.allocate(ORDER + 1);
    newNorms = kernel.allocate(2);
    condition = kernel.allocate(1);
  }

  /** The first slot of the accepted coefficients of an order. */
  int coefficient(int k) {
    return accepted + k * unknowns;
  }

  ComplexVector point(int lane) {
    return kernel.read(accepted, lane, unknowns);
  }

  /** Makes the lane's series a constant. */
  void restart(int lane, ComplexVector point) {
    kernel.write(accepted, lane, point);
    for (int slot = coefficient(1); slot < coefficient(ORDER + 1); slot++) {
      kernel.set(slot, lane, 0, 0);
    }
    for (int k = 1; k <= ORDER; k++) {
      kernel.set(factors + k, lane, 0, 0);
    }
  }

  /** Sets the value of u at which {@link #predict} evaluates this lane. */
  void aim(int lane, double u) {
    double power = -u;
    for (int k = 1; k < ORDER; k++) {
      kernel.set(factors + k, lane, power, 0);
      power *= u;
    }
    double scale = u / (kernel.re(norms + ORDER - 1, lane) + NOISE * NOISE);
    double re = 1 - scale * kernel.re(overlap, lane);
    double im = scale * kernel.im(overlap, lane);
    power /= re * re + im * im;
    kernel.set(factors + ORDER, lane, power * re, power * im);
  }

  void predict() {
    kernel.copy(space.point, accepted, unknowns);
    for (int k = 1; k <= ORDER; k++) {
      kernel.subtractMultiple(space.point, coefficient(k), factors + k, unknowns);
    }
  }

  /** Computes the coefficients at the corrector's last point, with its last factorisation. */
  void expand(boolean withCondition) {
    for (int k = 1; k <= ORDER; k++) {
      kernel.run(space.system.taylorProgram(k));
      space.lu.solve(space.system.coefficient(k));
    }
    space.measure(newNorms, space.system.coefficient(ORDER - 1));
    space.measure(newNorms + 1, space.system.coefficient(ORDER));
    if (withCondition) {
      space.lu.estimateCondition(condition, space.weights);
    }
  }

  /** The radius of convergence at the point just expanded, before it is accepted. */
  double newRadius(int lane) {
    return (space.root(newNorms, lane) + NOISE) / space.root(newNorms + 1, lane);
  }

  /** Makes the coming {@link #accept} leave this lane as it is. */
  void reject(int lane) {
    kernel.copyLane(space.point, accepted, (ORDER + 1) * unknowns, lane);
  }

  void accept() {
    kernel.copy(accepted, space.point, (ORDER + 1) * unknowns);
  }

  /** Measures the accepted coefficients in the present weights. */
  void measure() {
    for (int k = ORDER - 2; k <= ORDER; k++) {
      space.measure(norms + k, coefficient(k));
    }
    kernel.innerProduct(
        overlap, coefficient(ORDER - 1), coefficient(ORDER), space.weights, unknowns);
  }

  /** An estimate of the radius of convergence in u, at which 1 stands for the way to t = 0. */
  double radius(int lane) {
    return radius(
        space.root(norms + ORDER - 2, lane),
        space.root(norms + ORDER - 1, lane),
        space.root(norms + ORDER, lane));
  }

  /** The radius that the norms of three successive coefficients suggest. */
  static double radius(double first, double second, double third) {
    return Math.min((first + NOISE) / second, (second + NOISE) / third);
  }

  /** The Jacobian's condition number, if the last expansion was asked for it. */
  double condition(int lane) {
    return space.root(condition, lane);
  }
}
