package dev.rankdrop.homotopy.witness;

import dev.rankdrop.homotopy.common.ComplexVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.hipparchus.complex.Complex;

/** The vector arithmetic that witness sets need beyond what {@link ComplexVector} offers. */
final class Vectors {
  private Vectors() {}

  /** Returns {@code base + factor * direction}. */
  static ComplexVector along(ComplexVector base, double factor, ComplexVector direction) {
    double[] parts = base.toArray();
    for (int j = 0; j < base.size(); j++) {
      parts[2 * j] += factor * direction.re(j);
      parts[2 * j + 1] += factor * direction.im(j);
    }
    return ComplexVector.of(parts);
  }

  static ComplexVector times(ComplexVector vector, double factor) {
    return along(ComplexVector.of(new double[2 * vector.size()]), factor, vector);
  }

  /** Multiplies each of the first coordinates by a factor of its own, and drops the others. */
  static ComplexVector times(ComplexVector vector, double[] factors) {
    double[] parts = new double[2 * factors.length];
    for (int j = 0; j < factors.length; j++) {
      parts[2 * j] = factors[j] * vector.re(j);
      parts[2 * j + 1] = factors[j] * vector.im(j);
    }
    return ComplexVector.of(parts);
  }

  /** The first coordinates. */
  static ComplexVector head(ComplexVector vector, int size) {
    return ComplexVector.of(Arrays.copyOf(vector.toArray(), 2 * size));
  }

  /** The sum of the products, without conjugation, over the coordinates of the point. */
  static Complex dot(ComplexVector coefficients, ComplexVector point) {
    double re = 0;
    double im = 0;
    for (int j = 0; j < point.size(); j++) {
      re += coefficients.re(j) * point.re(j) - coefficients.im(j) * point.im(j);
      im += coefficients.re(j) * point.im(j) + coefficients.im(j) * point.re(j);
    }
    return new Complex(re, im);
  }

  /** The Euclidean length. */
  static double length(ComplexVector vector) {
    double squares = 0;
    for (int j = 0; j < vector.size(); j++) {
      squares += vector.re(j) * vector.re(j) + vector.im(j) * vector.im(j);
    }
    return Math.sqrt(squares);
  }

  static ComplexVector realPart(ComplexVector vector) {
    return ComplexVector.ofReal(vector.realParts());
  }

  /** The imaginary parts, as a real vector. */
  static ComplexVector imaginaryPart(ComplexVector vector) {
    double[] parts = new double[vector.size()];
    Arrays.setAll(parts, vector::im);
    return ComplexVector.ofReal(parts);
  }

  /** The unit in which each coordinate is measured near a point: its size, but at least one. */
  static double[] units(ComplexVector point) {
    double[] units = new double[point.size()];
    for (int j = 0; j < units.length; j++) {
      units[j] = 1 + point.abs(j);
    }
    return units;
  }

  /** The largest difference in a coordinate, in the {@link #units} of the first point. */
  static double separation(ComplexVector point, ComplexVector other) {
    double largest = 0;
    for (int j = 0; j < point.size(); j++) {
      largest = Math.max(largest, point.distance(other, j) / (1 + point.abs(j)));
    }
    return largest;
  }

  /** A random real vector with coordinates of either sign, between a quarter and one in size. */
  static ComplexVector randomReal(int size, RandomGenerator random) {
    double[] parts = new double[size];
    for (int j = 0; j < size; j++) {
      parts[j] = random.nextDouble(0.25, 1) * (random.nextBoolean() ? 1 : -1);
    }
    return ComplexVector.ofReal(parts);
  }

  /** The columns of the matrix with the given rows. */
  static List<ComplexVector> transpose(List<ComplexVector> rows, int columnCount) {
    List<ComplexVector> columns = new ArrayList<>();
    for (int j = 0; j < columnCount; j++) {
      double[] parts = new double[2 * rows.size()];
      for (int i = 0; i < rows.size(); i++) {
        parts[2 * i] = rows.get(i).re(j);
        parts[2 * i + 1] = rows.get(i).im(j);
      }
      columns.add(ComplexVector.of(parts));
    }
    return columns;
  }
}
