package dev.rankdrop.homotopy.start.polyhedral;

import java.util.stream.IntStream;

/**
 * The exponent vector of a monomial, stored sparsely, with the height to which it is lifted.
 *
 * @param variables the variables that occur in the monomial
 * @param exponents their exponents, all positive
 */
record LiftedPoint(int[] variables, int[] exponents, double height) {

  static LiftedPoint of(int[] dense, double height) {
    int[] variables = IntStream.range(0, dense.length).filter(j -> dense[j] != 0).toArray();
    return new LiftedPoint(variables, IntStream.of(variables).map(j -> dense[j]).toArray(), height);
  }

  /** The point and its height, both multiplied by a factor. */
  LiftedPoint times(int factor) {
    int[] scaled = IntStream.of(exponents).map(e -> Math.multiplyExact(e, factor)).toArray();
    return new LiftedPoint(variables, scaled, height * factor);
  }

  int degree() {
    return IntStream.of(exponents).reduce(0, Math::addExact);
  }

  /** The inner product of the lifted point with {@code (normal, 1)}. */
  double level(double[] normal) {
    return height + dot(normal);
  }

  double dot(double[] vector) {
    double sum = 0;
    for (int k = 0; k < variables.length; k++) {
      sum += exponents[k] * vector[variables[k]];
    }
    return sum;
  }

  /** The exact inner product; throws {@link ArithmeticException} rather than overflow. */
  long dot(long[] vector) {
    long sum = 0;
    for (int k = 0; k < variables.length; k++) {
      sum = Math.addExact(sum, Math.multiplyExact(vector[variables[k]], exponents[k]));
    }
    return sum;
  }
}
