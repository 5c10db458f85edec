package dev.rankdrop.integrate;

/** The polynomials that are one at one of some nodes and zero at the others. */
final class LagrangeBasis {
  private final double[] nodes;
  private final double[] leadingCoefficients;

  LagrangeBasis(double[] nodes) {
    this.nodes = nodes;
    leadingCoefficients = new double[nodes.length];
    for (int j = 0; j < nodes.length; j++) {
      double product = 1;
      for (int k = 0; k < nodes.length; k++) {
        product *= k == j ? 1 : nodes[j] - nodes[k];
      }
      leadingCoefficients[j] = 1 / product;
    }
  }

  /** Writes the value of each polynomial at {@code x}. */
  void evaluate(double x, double[] values) {
    double before = 1;
    for (int j = 0; j < nodes.length; j++) {
      values[j] = before * leadingCoefficients[j];
      before *= x - nodes[j];
    }
    double after = 1;
    for (int j = nodes.length - 1; j >= 0; j--) {
      values[j] *= after;
      after *= x - nodes[j];
    }
  }
}
