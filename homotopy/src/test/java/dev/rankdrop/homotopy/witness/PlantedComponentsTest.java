package dev.rankdrop.homotopy.witness;

import static dev.rankdrop.homotopy.witness.Varieties.complete;
import static dev.rankdrop.homotopy.witness.Varieties.realPoints;
import static dev.rankdrop.homotopy.witness.Varieties.shapes;
import static dev.rankdrop.homotopy.witness.Varieties.system;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rankdrop.homotopy.solve.SolveOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Plants known components, and hides the factors by mixing or by adding terms that cancel. */
class PlantedComponentsTest {
  @Property(tries = 15, seed = "1")
  void findsASphereACircleAndAPoint(@ForAll long seed) {
    Random random = new Random(seed);
    double[] point = random.doubles(3, -2, 2).toArray();
    String sphere = "((x-" + number(random) + ")^2+y^2+(z+" + number(random) + ")^2-2)";
    List<String> circle = List.of("(x^2+y^2+z^2-9)", "(x+" + number(random) + "*y-z)");
    List<String> products = new ArrayList<>();
    for (String onCircle : circle) {
      for (int j = 0; j < 3; j++) {
        products.add(sphere + "*" + onCircle + "*(" + "xyz".charAt(j) + "-(" + point[j] + "))");
      }
    }
    StringBuilder mixed = new StringBuilder(products.get(0) + "+1-1;");
    for (int i = 1; i < products.size(); i++) {
      mixed.append(products.get(i) + "+" + number(random) + "*" + products.get(i - 1) + ";");
    }

    List<IrreducibleComponent> found = decompose("x y z", mixed.toString(), seed);

    assertThat(shapes(found)).containsExactly("2:2", "1:2", "0:1");
    assertThat(found.get(2).contains(point)).isTrue();
    assertThat(realPoints(found.get(1)))
        .isNotEmpty()
        .map(RealPoint::coordinates)
        .allMatch(p -> Math.abs(p[0] * p[0] + p[1] * p[1] + p[2] * p[2] - 9) < 1e-10);
  }

  @Property(tries = 15, seed = "2")
  void findsPlaneCurvesWithTheirMultiplicities(@ForAll long seed) {
    Random random = new Random(seed);
    int lineCount = 1 + random.nextInt(3);
    int conicCount = 1 + random.nextInt(2);
    String line = "(y-" + number(random) + "*x-3)";
    String conic = "(x^2+" + number(random) + "*y^2-1)";
    String cubic = "(y^2-x^3+" + number(random) + "*x)";
    String product = line + "^" + lineCount + "*" + conic + "^" + conicCount + "*" + cubic;

    List<IrreducibleComponent> found = decompose("x y", product + "+1-1;", seed);

    assertThat(shapes(found)).containsExactly("1:1", "1:2", "1:3");
    assertThat(found)
        .map(IrreducibleComponent::multiplicity)
        .containsExactly(lineCount, conicCount, 1);
    // The cubic has an oval on the left of the axis and an open branch on its right.
    assertThat(realPoints(found.get(2)))
        .noneMatch(RealPoint::singular)
        .anyMatch(p -> p.coordinates()[0] < 0)
        .anyMatch(p -> p.coordinates()[0] > 0);
  }

  private static List<IrreducibleComponent> decompose(String unknowns, String text, long seed) {
    return complete(
        Decomposition.of(system(unknowns, text), SolveOptions.defaults().withSeed(seed)));
  }

  private static double number(Random random) {
    return (50 + random.nextInt(150)) / 100.0;
  }
}
