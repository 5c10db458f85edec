package dev.rankdrop.homotopy.witness;

import dev.rankdrop.homotopy.common.ComplexVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Values and gradients of some equations at a point, free of units: a coordinate is measured by its
 * size at the point, and an equation by the size of its gradient in the neighbourhood.
 *
 * @param noise the rounding error of each value
 */
record Linearization(
    ComplexVector point, ComplexVector values, List<ComplexVector> rows, double[] noise) {
  /** The unit roundoff, with room for a few operations. */
  static final double ROUNDOFF = 0x1p-52;

  /** How far a quantity may exceed its estimated error and still count as zero. */
  static final double SAFETY = 100;

  /**
   * Near a double root the gradient is the square root of the residual. A singular value counts
   * when its square exceeds the residual by this factor.
   */
  private static final double RANK_MARGIN = 1e3;

  /** Whether every equation vanishes, given the relative error of the point. */
  boolean vanishes(double accuracy) {
    for (int i = 0; i < rows.size(); i++) {
      if (!(values.abs(i) <= SAFETY * (noise[i] + accuracy * Vectors.length(rows.get(i))))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the values are hardly more than their rounding errors: a far stricter test. */
  boolean isWithinNoise() {
    return IntStream.range(0, rows.size()).allMatch(i -> values.abs(i) <= 8 * noise[i]);
  }

  /** The gradients that are independent beyond doubt, at a root refined by Newton's method. */
  Span independentRows() {
    List<ComplexVector> weighted = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      weighted.add(Vectors.times(rows.get(i), Math.sqrt(ROUNDOFF / error(i))));
    }
    return Span.pivoted(weighted, Math.sqrt(RANK_MARGIN * ROUNDOFF));
  }

  /** Whether this is a root at which the gradients have the given rank. */
  boolean isRegularRoot(int rank) {
    return vanishes(0) && independentRows().rank() == rank;
  }

  /** The relative distance to the exact root, if this one is regular. */
  double accuracy() {
    List<ComplexVector> weighted = new ArrayList<>();
    for (int i : independentRows().members()) {
      weighted.add(Vectors.times(rows.get(i), 1 / error(i)));
    }
    return ROUNDOFF + 1 / Span.pivoted(weighted, 0).weakest();
  }

  /** The same equations as conditions on a real step: real and imaginary parts are apart. */
  Linearization overTheReals() {
    List<ComplexVector> split = new ArrayList<>();
    rows.forEach(row -> split.add(Vectors.realPart(row)));
    rows.forEach(row -> split.add(Vectors.imaginaryPart(row)));
    double[] twice = Arrays.copyOf(noise, 2 * noise.length);
    System.arraycopy(noise, 0, twice, noise.length, noise.length);
    return new Linearization(
        point, Vectors.realPart(values).concat(Vectors.imaginaryPart(values)), split, twice);
  }

  /** The shortest least-squares Newton correction, in the units of the point. */
  ComplexVector correction(double weakestDirection) {
    return Span.solve(rows, values, point.size(), weakestDirection);
  }

  private double error(int equation) {
    return Math.max(noise[equation], values.abs(equation));
  }
}
