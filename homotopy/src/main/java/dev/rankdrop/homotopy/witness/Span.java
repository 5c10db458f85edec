package dev.rankdrop.homotopy.witness;

import dev.rankdrop.homotopy.common.ComplexVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The span of a growing list of complex vectors, as a QR factorisation by Gram-Schmidt with
 * reorthogonalisation. It decides ranks, picks independent vectors and solves least-squares
 * problems; EJML has neither a pivoted QR nor an SVD for complex matrices.
 */
final class Span {
  private final List<double[]> basis = new ArrayList<>();
  private final List<double[]> triangle = new ArrayList<>();
  private final List<Integer> members = new ArrayList<>();
  private double weakest = Double.POSITIVE_INFINITY;

  /** Takes, again and again, the vector farthest from the span, while that exceeds a threshold. */
  static Span pivoted(List<ComplexVector> vectors, double threshold) {
    Span span = new Span();
    List<double[]> remainders = new ArrayList<>();
    vectors.forEach(vector -> remainders.add(vector.toArray()));
    while (span.rank() < vectors.size() && span.rank() < vectors.get(0).size()) {
      int farthest = longest(remainders);
      if (!span.add(farthest, vectors.get(farthest), threshold)) {
        break;
      }
      Arrays.fill(remainders.get(farthest), 0);
      for (double[] remainder : remainders) {
        removeProjection(remainder, span.basis.get(span.rank() - 1), new double[2], 0);
      }
    }
    return span;
  }

  /**
   * The shortest vector that solves {@code rows * x = values} in the least-squares sense, where
   * directions in which the rows are weaker than the threshold are ignored.
   */
  static ComplexVector solve(
      List<ComplexVector> rows, ComplexVector values, int size, double threshold) {
    Span rowSpan = pivoted(rows, threshold);
    List<ComplexVector> reduced = new ArrayList<>();
    for (ComplexVector row : rows) {
      reduced.add(ComplexVector.of(rowSpan.project(row.toArray())));
    }
    Span columnSpan = pivoted(Vectors.transpose(reduced, rowSpan.rank()), 0);
    ComplexVector weights = columnSpan.combination(values);
    double[] solution = new double[2 * size];
    for (int k = 0; k < weights.size(); k++) {
      double[] q = rowSpan.basis.get(columnSpan.members.get(k));
      for (int j = 0; j < solution.length; j += 2) {
        solution[j] += weights.re(k) * q[j] + weights.im(k) * q[j + 1];
        solution[j + 1] += weights.im(k) * q[j] - weights.re(k) * q[j + 1];
      }
    }
    return ComplexVector.of(solution);
  }

  /** Adds a vector under a label, unless it is within the threshold of the span. */
  boolean add(int label, ComplexVector vector, double threshold) {
    double[] remainder = vector.toArray();
    double[] column = Arrays.copyOf(project(remainder), 2 * rank() + 2);
    double distance = length(remainder);
    if (!(distance > threshold)) {
      return false;
    }
    for (int j = 0; j < remainder.length; j++) {
      remainder[j] /= distance;
    }
    column[2 * rank()] = distance;
    basis.add(remainder);
    triangle.add(column);
    members.add(label);
    weakest = Math.min(weakest, distance);
    return true;
  }

  int rank() {
    return basis.size();
  }

  /** The labels of the vectors that were added. */
  List<Integer> members() {
    return List.copyOf(members);
  }

  /** The least distance of a member from those before it: an estimate of a singular value. */
  double weakest() {
    return weakest;
  }

  /** The coefficients of the combination of the members that is nearest to a vector. */
  ComplexVector combination(ComplexVector vector) {
    double[] c = project(vector.toArray());
    for (int k = rank() - 1; k >= 0; k--) {
      double[] column = triangle.get(k);
      double re = c[2 * k] / column[2 * k];
      double im = c[2 * k + 1] / column[2 * k];
      c[2 * k] = re;
      c[2 * k + 1] = im;
      for (int i = 0; i < 2 * k; i += 2) {
        c[i] -= re * column[i] - im * column[i + 1];
        c[i + 1] -= re * column[i + 1] + im * column[i];
      }
    }
    return ComplexVector.of(c);
  }

  /** Returns the coordinates in the basis, and leaves the orthogonal remainder in the vector. */
  private double[] project(double[] vector) {
    double[] coordinates = new double[2 * rank()];
    for (int pass = 0; pass < 2; pass++) {
      for (int k = 0; k < rank(); k++) {
        removeProjection(vector, basis.get(k), coordinates, k);
      }
    }
    return coordinates;
  }

  private static void removeProjection(double[] v, double[] q, double[] coordinates, int k) {
    double re = 0;
    double im = 0;
    for (int j = 0; j < v.length; j += 2) {
      re += v[j] * q[j] + v[j + 1] * q[j + 1];
      im += v[j + 1] * q[j] - v[j] * q[j + 1];
    }
    for (int j = 0; j < v.length; j += 2) {
      v[j] -= re * q[j] - im * q[j + 1];
      v[j + 1] -= re * q[j + 1] + im * q[j];
    }
    coordinates[2 * k] += re;
    coordinates[2 * k + 1] += im;
  }

  private static int longest(List<double[]> vectors) {
    int longest = 0;
    double record = 0;
    for (int i = 0; i < vectors.size(); i++) {
      double length = length(vectors.get(i));
      if (length > record) {
        record = length;
        longest = i;
      }
    }
    return longest;
  }

  private static double length(double[] parts) {
    double squares = 0;
    for (double part : parts) {
      squares += part * part;
    }
    return Math.sqrt(squares);
  }
}
