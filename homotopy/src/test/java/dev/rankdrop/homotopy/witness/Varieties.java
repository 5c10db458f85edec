package dev.rankdrop.homotopy.witness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.format.SystemReader;
import dev.rankdrop.homotopy.solve.SolveOptions;
import java.util.Arrays;
import java.util.List;

/** Shorthands for the tests of this package. */
final class Varieties {
  private Varieties() {}

  /** Parses equations in unknowns that are given in order, separated by spaces. */
  static PolynomialSystem system(String unknowns, String equations) {
    return new PolynomialSystem(
        Arrays.stream(unknowns.split(" ", -1)).map(Symbol::named).toList(), polynomials(equations));
  }

  static List<Expression> polynomials(String text) {
    return SystemReader.parse(text).equations();
  }

  /** The seed of the examples; {@code -Dseed=N} tries them with another. */
  static SolveOptions options() {
    return SolveOptions.defaults().withSeed(Long.getLong("seed", 1));
  }

  /** The components, of a decomposition in which no path may fail. */
  static List<IrreducibleComponent> components(String unknowns, String equations) {
    return complete(Decomposition.of(system(unknowns, equations), options()));
  }

  static List<IrreducibleComponent> complete(Decomposition decomposition) {
    assertThat(decomposition.failedPaths()).as("failed paths").isZero();
    return decomposition.components();
  }

  static IrreducibleComponent only(String unknowns, String equations) {
    List<IrreducibleComponent> components = components(unknowns, equations);
    assertThat(components).hasSize(1);
    return components.get(0);
  }

  /** Dimension and degree of each component, as in {@code 1:2} for a conic. */
  static List<String> shapes(List<IrreducibleComponent> components) {
    return components.stream().map(c -> c.dimension() + ":" + c.degree()).toList();
  }

  /** The real points, of a search in which no path may fail. */
  static List<RealPoint> realPoints(IrreducibleComponent component) {
    assertThat(component.realPoints().failedPaths()).as("failed paths").isZero();
    return component.realPoints().points();
  }
}
