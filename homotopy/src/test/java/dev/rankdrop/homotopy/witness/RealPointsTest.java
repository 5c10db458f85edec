package dev.rankdrop.homotopy.witness;

import static dev.rankdrop.homotopy.witness.Varieties.components;
import static dev.rankdrop.homotopy.witness.Varieties.only;
import static dev.rankdrop.homotopy.witness.Varieties.realPoints;
import static dev.rankdrop.homotopy.witness.Varieties.shapes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RealPointsTest {
  @Test
  void aSquaredCircleHasAccuratePointsHoweverItIsWritten() {
    for (String square : List.of("(x^2+y^2-1)^2;", "x^4+y^4+2*x^2*y^2-2*x^2-2*y^2+1;")) {
      assertThat(smooth(only("x y", square)))
          .isNotEmpty()
          .allSatisfy(p -> assertThat(Math.hypot(p[0], p[1])).isCloseTo(1, within(1e-13)));
    }
  }

  @Test
  void trottsQuarticHasPointsOnAllFourOvals() {
    assertThat(smooth(only("x y", "144*(x^4+y^4)-225*(x^2+y^2)+350*x^2*y^2+81;")))
        .anyMatch(p -> p[0] > Math.abs(p[1]))
        .anyMatch(p -> -p[0] > Math.abs(p[1]))
        .anyMatch(p -> p[1] > Math.abs(p[0]))
        .anyMatch(p -> -p[1] > Math.abs(p[0]));
  }

  @Test
  void aHyperbolaHasPointsOnBothBranches() {
    assertThat(smooth(only("x y", "x*y-1;"))).anyMatch(p -> p[0] > 0).anyMatch(p -> p[0] < 0);
  }

  @Test
  void findsATinyCircleFarFromAnother() {
    String product = "(x^2+y^2-1)*((x-300)^2+(y-400)^2-0.0001)";
    for (String written : List.of(product + ";", product + "+x-x;", product + "-1+1;")) {
      List<IrreducibleComponent> circles = components("x y", written);
      assertThat(shapes(circles)).containsExactly("1:2", "1:2");
      assertThat(circles.stream().flatMap(circle -> smooth(circle).stream()))
          .anyMatch(p -> Math.abs(Math.hypot(p[0], p[1]) - 1) < 1e-11)
          .anyMatch(p -> Math.abs(Math.hypot(p[0] - 300, p[1] - 400) - 0.01) < 1e-11);
    }
  }

  @Test
  void anImaginaryConicAndImaginaryLinesHaveNone() {
    assertThat(realPoints(only("x y", "x^2+y^2+1;"))).isEmpty();
    assertThat(components("x y", "x^2+1;")).hasSize(2).allMatch(c -> realPoints(c).isEmpty());
  }

  @Test
  void aSumOfSquaresHasOneSingularPoint() {
    List<IrreducibleComponent> all = new ArrayList<>(components("x y", "(x-1)^2+(y-2)^2;"));
    all.addAll(components("x y z", "(x-1)^2+(y-2)^2+z^2;"));
    all.addAll(components("x y", "x-1+i*(y-2);"));
    assertThat(all).hasSize(4);
    for (IrreducibleComponent component : all) {
      assertThat(realPoints(component)).singleElement().matches(RealPoint::singular);
      assertThat(realPoints(component).get(0).coordinates())
          .startsWith(new double[] {1, 2}, within(1e-10));
    }
  }

  @Test
  void theHandleOfWhitneysUmbrellaIsSingularAndItsCanopySmooth() {
    for (int sign : new int[] {1, -1}) {
      IrreducibleComponent umbrella = only("x y z", "x^2-(" + sign + ")*y^2*z;");
      assertThat(smooth(umbrella)).isNotEmpty().allMatch(p -> sign * p[2] > 0);
      assertThat(realPoints(umbrella))
          .filteredOn(RealPoint::singular)
          .map(RealPoint::coordinates)
          .isNotEmpty()
          .allMatch(p -> Math.hypot(p[0], p[1]) < 1e-10 && sign * p[2] < 0);
    }
  }

  @Test
  void anIsolatedPointOfACurveIsFoundBesideItsBranch() {
    IrreducibleComponent cubic = only("x y", "y^2-x^2*(x-1);");
    assertThat(smooth(cubic)).isNotEmpty().allMatch(p -> p[0] >= 1);
    assertThat(realPoints(cubic))
        .filteredOn(RealPoint::singular)
        .singleElement()
        .matches(point -> Math.hypot(point.coordinates()[0], point.coordinates()[1]) < 1e-10);
  }

  @Test
  void aCuspThatIsNearestGivesWayToSmoothPoints() {
    IrreducibleComponent cusp = only("x y", "y^2-(x-3)^3;");
    assertThat(realPoints(cusp)).noneMatch(RealPoint::singular);
    assertThat(smooth(cusp)).anyMatch(p -> p[1] > 1e-3).anyMatch(p -> p[1] < -1e-3);
  }

  @Test
  void tangentSurfacesMeetInASmoothLine() {
    assertThat(smooth(only("x y z", "x^2+z^2-1; z-1;")))
        .isNotEmpty()
        .allMatch(p -> Math.abs(p[0]) < 1e-13 && Math.abs(p[2] - 1) < 1e-13);
  }

  @Test
  void bothBranchesOfAParallelogramLinkageHaveTheirOwnPoints() {
    List<IrreducibleComponent> branches =
        components("a b c d", "a^2+b^2-1; (c-2)^2+d^2-1; (c-a)^2+(d-b)^2-4;");
    assertThat(shapes(branches)).containsExactly("1:2", "1:4");
    assertThat(smooth(branches.get(0))).isNotEmpty().allMatch(p -> Math.abs(p[1] - p[3]) < 1e-12);
    assertThat(smooth(branches.get(1))).isNotEmpty().allMatch(p -> p[1] * p[3] < 0);
  }

  @Test
  void isolatedRootsAreRealOrNot() {
    List<double[]> real =
        components("x", "x^3-2;").stream().flatMap(root -> smooth(root).stream()).toList();
    assertThat(real).hasSize(1);
    assertThat(real.get(0)[0]).isCloseTo(Math.cbrt(2), within(1e-14));
  }

  @Test
  void theQuickSearchFindsOnlySmoothPointsOfItsOwnComponent() {
    List<IrreducibleComponent> curves = components("x y", "(x^2+y^2)*(x^2+y^2-4)+1-1;");
    assertThat(curves).map(c -> c.quickRealPoint().isPresent()).containsExactly(false, false, true);
    double[] point = curves.get(2).quickRealPoint().orElseThrow().coordinates();
    assertThat(Math.hypot(point[0], point[1])).isCloseTo(2, within(1e-13));
  }

  private static List<double[]> smooth(IrreducibleComponent component) {
    return realPoints(component).stream()
        .filter(point -> !point.singular())
        .map(RealPoint::coordinates)
        .toList();
  }
}
