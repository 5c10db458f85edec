package dev.rankdrop.homotopy.common;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Operation;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.random.RandomGenerator;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/** An immutable point of complex space. */
public final class ComplexVector {
  public static final ComplexVector EMPTY = new ComplexVector(new double[0]);

  private final double[] parts;

  private ComplexVector(double[] parts) {
    this.parts = parts;
  }

  /** The point with the given real and imaginary parts, which alternate. */
  public static ComplexVector of(double[] interleaved) {
    if (interleaved.length % 2 != 0) {
      throw new IllegalArgumentException("the last coordinate lacks its imaginary part");
    }
    return new ComplexVector(interleaved.clone());
  }

  public static ComplexVector of(Complex... coordinates) {
    double[] parts = new double[2 * coordinates.length];
    for (int i = 0; i < coordinates.length; i++) {
      parts[2 * i] = coordinates[i].getReal();
      parts[2 * i + 1] = coordinates[i].getImaginary();
    }
    return new ComplexVector(parts);
  }

  public static ComplexVector ofReal(double... coordinates) {
    double[] parts = new double[2 * coordinates.length];
    for (int i = 0; i < coordinates.length; i++) {
      parts[2 * i] = coordinates[i];
    }
    return new ComplexVector(parts);
  }

  /** A point whose coordinates are drawn uniformly from the unit circle. */
  public static ComplexVector random(int size, RandomGenerator random) {
    double[] parts = new double[2 * size];
    for (int i = 0; i < size; i++) {
      double angle = 2 * Math.PI * random.nextDouble();
      parts[2 * i] = Math.cos(angle);
      parts[2 * i + 1] = Math.sin(angle);
    }
    return new ComplexVector(parts);
  }

  public int size() {
    return parts.length / 2;
  }

  public double re(int index) {
    return parts[2 * index];
  }

  public double im(int index) {
    return parts[2 * index + 1];
  }

  public Complex get(int index) {
    return new Complex(re(index), im(index));
  }

  /** A coordinate as an exact constant that rounds to it. */
  public Expression toExpression(int index) {
    return Constant.ofDouble(re(index))
        .plus(Constant.ofDouble(im(index)).times(Operation.IMAGINARY_UNIT));
  }

  /** The modulus of a coordinate. */
  public double abs(int index) {
    return Math.sqrt(re(index) * re(index) + im(index) * im(index));
  }

  /** The largest modulus of a coordinate. */
  public double norm() {
    double largest = 0;
    for (int i = 0; i < size(); i++) {
      largest = Math.max(largest, abs(i));
    }
    return largest;
  }

  /** The modulus of the difference from another point in one coordinate. */
  public double distance(ComplexVector other, int index) {
    double re = re(index) - other.re(index);
    double im = im(index) - other.im(index);
    return Math.sqrt(re * re + im * im);
  }

  /** The largest modulus of the difference from another point. */
  public double distance(ComplexVector other) {
    double largest = 0;
    for (int i = 0; i < size(); i++) {
      largest = Math.max(largest, distance(other, i));
    }
    return largest;
  }

  /** This point's coordinates followed by those of another. */
  public ComplexVector concat(ComplexVector other) {
    double[] joined = Arrays.copyOf(parts, parts.length + other.parts.length);
    System.arraycopy(other.parts, 0, joined, parts.length, other.parts.length);
    return new ComplexVector(joined);
  }

  /** A copy of the real and imaginary parts, which alternate. */
  public double[] toArray() {
    return parts.clone();
  }

  /** The real parts alone. */
  public double[] realParts() {
    double[] real = new double[size()];
    for (int i = 0; i < real.length; i++) {
      real[i] = re(i);
    }
    return real;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ComplexVector that && Arrays.equals(parts, that.parts);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(parts);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "(", ")");
    for (int i = 0; i < size(); i++) {
      text.add(re(i) + (im(i) < 0 ? " - " : " + ") + Math.abs(im(i)) + "i");
    }
    return text.toString();
  }
}
