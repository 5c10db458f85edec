package dev.rankdrop.integrate;

import dev.rankdrop.format.ModelReader;
import dev.rankdrop.regularize.RegularSystem;
import dev.rankdrop.structure.Structure;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Models on which the Σ-method succeeds, each with a closed form for its variable {@code x}. */
record Problem(String name, String text, double[] coordinates, DoubleUnaryOperator solution) {
  /** Kepler's circular orbit: a nonlinear ODE of second order. */
  static final Problem ORBIT =
      new Problem(
          "orbit",
          "var x, y\nx'' = -x/(x^2 + y^2)^1.5\ny'' = -y/(x^2 + y^2)^1.5",
          new double[] {1, 0, -1, 0, 1, 0},
          Math::cos);

  /** A bead that a tangential force drives round a circle, to the angle t²/2: index three. */
  static final Problem BEAD =
      new Problem(
          "bead",
          "var x, y, l\nx'' + l*x = -y\ny'' + l*y = x\nx^2 + y^2 = 1",
          new double[] {1, 0, 0, 0, 0, 1, 0},
          t -> Math.cos(t * t / 2));

  /** Nonlinear in its highest derivative and in its algebraic variable. */
  static final Problem IMPLICIT =
      new Problem(
          "implicit",
          "var x, z\nsinh(x') = sinh(z*x)\nz^3 + z = cos(t)^3 + cos(t)",
          new double[] {1, 1, 1},
          t -> Math.exp(Math.sin(t)));

  /** Nothing to integrate: one root among many must be followed. */
  static final Problem ROOT =
      new Problem("root", "var x\nsin(x - 3*t) = 0", new double[] {0}, t -> 3 * t);

  static List<Problem> all() {
    return List.of(ORBIT, BEAD, IMPLICIT, ROOT);
  }

  static Dynamics dynamicsOf(String text) {
    return new Dynamics(RegularSystem.of(Structure.of(ModelReader.parse(text).system())));
  }

  Dynamics dynamics() {
    return dynamicsOf(text);
  }

  /** The consistent point at time zero. */
  double[] start() {
    return Arrays.copyOf(coordinates, coordinates.length + 1);
  }

  double errorAt(double[] point) {
    return Math.abs(point[0] - solution.applyAsDouble(Layout.timeOf(point)));
  }

  @Override
  public String toString() {
    return name;
  }
}
