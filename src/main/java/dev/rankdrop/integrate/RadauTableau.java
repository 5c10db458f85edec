package dev.rankdrop.integrate;

import java.util.Arrays;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * The Radau IIA method with an odd number of stages, computed from its definition as collocation at
 * the right Radau points.
 *
 * @param nodes the stage times as fractions of a step; the last is one
 * @param matrix the Runge-Kutta matrix
 * @param eigenvectors a real basis in which the matrix is block diagonal: first the vector of its
 *     real eigenvalue, then two for each complex pair
 * @param inverse the inverse of that basis
 * @param eigenvalues the real eigenvalue, then the real and imaginary part of one of each pair
 */
record RadauTableau(
    double[] nodes,
    double[][] matrix,
    double[][] eigenvectors,
    double[][] inverse,
    double[] eigenvalues) {

  /** Fine enough to separate the nodes, which crowd towards the ends like 1 / stages². */
  private static final int BRACKETS = 1000;

  static RadauTableau withStages(int stages) {
    double[] nodes = nodes(stages);
    double[][] matrix = integralsOfBasis(nodes);
    var eigen = new EigenDecompositionNonSymmetric(MatrixUtils.createRealMatrix(matrix));
    RealMatrix blocks = eigen.getD();
    RealMatrix basis = MatrixUtils.createRealMatrix(stages, stages);
    double[] eigenvalues = new double[stages];
    for (int i = 0, pair = 1; i < stages; ) {
      if (eigen.getEigenvalue(i).getImaginaryPart() == 0) {
        eigenvalues[0] = blocks.getEntry(i, i);
        basis.setColumn(0, eigen.getV().getColumn(i++));
      } else {
        eigenvalues[pair] = blocks.getEntry(i, i);
        eigenvalues[pair + 1] = blocks.getEntry(i + 1, i);
        basis.setColumn(pair++, eigen.getV().getColumn(i++));
        basis.setColumn(pair++, eigen.getV().getColumn(i++));
      }
    }
    return new RadauTableau(
        nodes, matrix, basis.getData(), MatrixUtils.inverse(basis).getData(), eigenvalues);
  }

  int stages() {
    return nodes.length;
  }

  private static double[] nodes(int stages) {
    double[] nodes = new double[stages];
    BrentSolver solver = new BrentSolver(Math.ulp(0.5), 0, 0);
    for (int k = 0, found = 0; found < stages - 1; k++) {
      double low = (double) k / BRACKETS;
      double high = (k + 1.0) / BRACKETS;
      if (nodePolynomial(stages, low) * nodePolynomial(stages, high) < 0) {
        nodes[found++] = solver.solve(BRACKETS, x -> nodePolynomial(stages, x), low, high);
      }
    }
    nodes[stages - 1] = 1;
    return nodes;
  }

  private static double nodePolynomial(int stages, double x) {
    return legendre(stages, x) - legendre(stages - 1, x);
  }

  /** The Legendre polynomial of the interval from zero to one. */
  private static double legendre(int degree, double x) {
    double previous = 0;
    double value = 1;
    for (int k = 0; k < degree; k++) {
      double next = ((2 * k + 1) * (2 * x - 1) * value - k * previous) / (k + 1);
      previous = value;
      value = next;
    }
    return value;
  }

  /** Integrates each Lagrange polynomial up to each node, by Radau's own rule, which is exact. */
  private static double[][] integralsOfBasis(double[] nodes) {
    int stages = nodes.length;
    double[] weights =
        Arrays.stream(nodes).map(c -> c / Math.pow(stages * legendre(stages - 1, c), 2)).toArray();
    LagrangeBasis basis = new LagrangeBasis(nodes);
    double[][] matrix = new double[stages][stages];
    double[] values = new double[stages];
    for (int i = 0; i < stages; i++) {
      for (int k = 0; k < stages; k++) {
        basis.evaluate(nodes[i] * nodes[k], values);
        for (int j = 0; j < stages; j++) {
          matrix[i][j] += nodes[i] * weights[k] * values[j];
        }
      }
    }
    return matrix;
  }
}
