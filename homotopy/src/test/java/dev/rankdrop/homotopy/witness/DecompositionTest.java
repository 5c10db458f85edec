package dev.rankdrop.homotopy.witness;

import static dev.rankdrop.homotopy.witness.Varieties.complete;
import static dev.rankdrop.homotopy.witness.Varieties.components;
import static dev.rankdrop.homotopy.witness.Varieties.only;
import static dev.rankdrop.homotopy.witness.Varieties.options;
import static dev.rankdrop.homotopy.witness.Varieties.polynomials;
import static dev.rankdrop.homotopy.witness.Varieties.shapes;
import static dev.rankdrop.homotopy.witness.Varieties.system;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.eval.RealKernel;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.solve.PathLimitException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DecompositionTest {
  private static final String CYCLIC_4 =
      "a+b+c+d; a*b+b*c+c*d+d*a; a*b*c+b*c*d+c*d*a+d*a*b; a*b*c*d-1;";
  private static final String TWISTED_CUBIC = "x*z-y^2; y-x^2; z-x*y;";

  @Test
  void cyclicFourIsTwoConics() {
    assertThat(shapes(components("a b c d", CYCLIC_4))).containsExactly("1:2", "1:2");
  }

  @Test
  void threeQuadricsCutOutTheTwistedCubic() {
    IrreducibleComponent cubic = only("x y z", TWISTED_CUBIC);
    assertThat(shapes(List.of(cubic))).containsExactly("1:3");
    assertThat(cubic.multiplicity()).isOne();
  }

  /** The illustrative example of Sommese, Verschelde and Wampler. */
  @Test
  void findsComponentsOfEveryDimension() {
    String system =
        """
        (y-x^2)*(x^2+y^2+z^2-1)*(x-0.5);
        (z-x^3)*(x^2+y^2+z^2-1)*(y-0.5);
        (y-x^2)*(z-x^3)*(x^2+y^2+z^2-1)*(z-0.5);
        """;
    assertThat(shapes(components("x y z", system)))
        .containsExactly("2:2", "1:1", "1:1", "1:1", "1:3", "0:1");
  }

  /** Diaconis, Eisenbud and Sturmfels: Fibonacci many components, of total degree 2^(n-1). */
  @Test
  void adjacentMinorsOfATwoByFiveMatrix() {
    List<IrreducibleComponent> found =
        components("a b c d e p q r s t", "a*q-b*p; b*r-c*q; c*s-d*r; d*t-e*s;");
    assertThat(shapes(found)).containsExactly("6:1", "6:3", "6:3", "6:4", "6:5");
  }

  @Test
  void loopsJoinTheManySheetsOfAProductOfCurves() {
    assertThat(shapes(components("x y u v", "x^5+y^5-1; u^4+v^3-2;"))).containsExactly("2:20");
  }

  @Test
  void aContradictionHasNoComponentAndAnIdentityHasTheWholeSpace() {
    assertThat(components("x y", "x*y-1; x;")).isEmpty();
    assertThat(shapes(components("x y", "(x+y)^2-x^2-2*x*y-y^2;"))).containsExactly("2:1");
  }

  @Test
  void countsMultiplicities() {
    assertThat(only("x y", "(x^2+y^2-1)^2;").multiplicity()).isEqualTo(2);
    assertThat(only("x y", "y^3-3*y^2*x^2+3*y*x^4-x^6;").multiplicity()).isEqualTo(3);
    assertThat(only("x y z", "x^2+z^2-1; z-1;").multiplicity()).isEqualTo(2);
  }

  /** The example of Griewank and Osborne, on which Newton's method diverges. */
  @Test
  void deflatesATripleRoot() {
    IrreducibleComponent root = only("x y", "29/16*x^3-2*x*y; y-x^2;");
    assertThat(root.multiplicity()).isEqualTo(3);
    assertThat(root.witnessPoints().get(0).norm()).isLessThan(1e-12);
  }

  @Test
  void dropsAnEmbeddedPoint() {
    assertThat(shapes(components("x y", "x^2+x*y; x*y+y^2+x^2+x*y;"))).containsExactly("1:1");
  }

  @Test
  void separatesLinesThatAreAMillionthApart() {
    assertThat(shapes(components("x y", "x^2-2*x*y+y^2-1e-12;"))).containsExactly("1:1", "1:1");
  }

  @Test
  void tellsASmallCircleFromOneABillionTimesLarger() {
    assertThat(shapes(components("x y z", "x^2-1000000001*x+1e9; y^2+z^2-x^2;")))
        .containsExactly("1:2", "1:2");
  }

  @Test
  void doesNotDependOnUnits() {
    List<IrreducibleComponent> found = components("x y", "1e18*x^2*1e9-1e-18*y^2*1e9;");
    assertThat(shapes(found)).containsExactly("1:1", "1:1");
    assertThat(found).filteredOn(line -> line.contains(1e-9, 1e9)).hasSize(1);
  }

  @Test
  void membershipTellsTheCubicFromTheLineThatTwoQuadricsAlsoContain() {
    List<IrreducibleComponent> found = components("x y z", "x*z-y^2; z-x*y;");
    assertThat(shapes(found)).containsExactly("1:1", "1:3");
    assertThat(found).map(c -> c.contains(2, 4, 8)).containsExactly(false, true);
    assertThat(found).map(c -> c.contains(2, 0, 0)).containsExactly(true, false);
    assertThat(found).map(c -> c.contains(0, 0, 0)).containsExactly(true, true);
    assertThat(found).map(c -> c.contains(2, 4, 8.001)).containsExactly(false, false);
  }

  @Test
  void samplesAreDistinctPointsOfTheComponent() {
    List<ComplexVector> samples = only("x y z", TWISTED_CUBIC).sample(6, 7);
    assertThat(samples).hasSize(6).doesNotHaveDuplicates();
    for (ComplexVector p : samples) {
      assertThat(p.get(0).pow(3).subtract(p.get(2)).norm()).isLessThan(1e-11 * (1 + p.norm()));
    }
  }

  @Test
  void intersectionMayKeepSplitOrEmptyAComponent() {
    IrreducibleComponent sphere = only("x y z", "x^2+y^2+z^2-1;");
    assertThat(shapes(complete(sphere.intersect(polynomials("2*x^2+2*y^2+2*z^2-2;")))))
        .containsExactly("2:2");
    assertThat(shapes(complete(sphere.intersect(polynomials("x^2-y^2;")))))
        .containsExactly("1:2", "1:2");
    assertThat(complete(sphere.intersect(polynomials("x^2+y^2+z^2-4;")))).isEmpty();
  }

  @Test
  void intersectionKeepsAPointThatLiesOnAnotherComponent() {
    IrreducibleComponent diagonal =
        components("x y", "x^2-y^2;").stream()
            .filter(c -> c.contains(1, 1))
            .findAny()
            .orElseThrow();
    List<IrreducibleComponent> crossing = complete(diagonal.intersect(polynomials("x+y;")));
    assertThat(shapes(crossing)).containsExactly("0:1");
    assertThat(crossing.get(0).contains(0, 0)).isTrue();
  }

  @Test
  void interpolatesEquationsWithSimpleCoefficients() {
    assertThat(components("x y s", "x^2+y^2-1; (s-x)^2+y^2-1;"))
        .map(conic -> conic.equations().get(conic.equations().size() - 1))
        .containsExactlyInAnyOrderElementsOf(polynomials("s; x-1/2*s;"));
  }

  @Test
  void interpolatesIrrationalCoefficients() {
    for (IrreducibleComponent line : components("x y", "2*x^2-y^2;")) {
      assertThat(line.equations()).hasSize(1);
      Substitution at =
          new Substitution(
              Map.of(Symbol.named("x"), Constant.ZERO, Symbol.named("y"), Constant.ONE));
      assertThat(Math.abs(RealKernel.valueOf(at.apply(line.equations().get(0)))))
          .isCloseTo(Math.sqrt(0.5), within(1e-13));
    }
  }

  @Test
  void refusesAStepPastThePathLimit() {
    PolynomialSystem system = system("x y", "x^5+y^5-1; x^4-y;");
    assertThatThrownBy(() -> Decomposition.of(system, options().withPathLimit(10)))
        .isInstanceOf(PathLimitException.class);
  }

  @Test
  void doesNotDependOnTheThreadCount() {
    PolynomialSystem system = system("a b c d", CYCLIC_4);
    List<List<List<ComplexVector>>> runs =
        Stream.of(1, 2)
            .map(threads -> Decomposition.of(system, options().withThreads(threads)))
            .map(d -> d.components().stream().map(IrreducibleComponent::witnessPoints).toList())
            .toList();
    assertThat(runs.get(0)).isEqualTo(runs.get(1));
  }
}
