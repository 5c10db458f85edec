package dev.rankdrop.locus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rankdrop.analysis.AnalysisOptions;
import dev.rankdrop.format.ExpressionPrinter;
import dev.rankdrop.format.ModelReader;
import dev.rankdrop.model.Model;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LocusTest {
  private static final String BEAM =
      "param k = 1.5, p = 2; var y, z; y'' + k*z'' + (1 - sin(t))/5 + y = 0; p*y^2 = z^2";

  @Test
  void theBeamDegeneratesOnOneComponentAtIrrationalValues() {
    Locus locus = locus(BEAM, "k=-3..3");
    assertValues(locus, -Math.sqrt(0.5), Math.sqrt(0.5));
    assertThat(locus.coverage().isGlobal()).isTrue();
    assertThat(locus.values().get(1).there().parts())
        .map(part -> part.rank().orElseThrow() + "/" + part.component().dof().orElseThrow())
        .containsExactlyInAnyOrder("2/2", "1/0");
  }

  @Test
  void theBeamIsSingularForAllNegativeRatios() {
    Locus locus = locus(BEAM, "p=-4..4");
    assertValues(locus, 0, 4.0 / 9);
    assertThat(locus.intervals()).singleElement().matches(i -> i.from() == -4 && i.to() == 0);
    assertThat(locus.nearest().orElseThrow().degenerate()).containsExactly(4.0 / 9);
  }

  @Test
  void findsAVanishingLeadingCoefficientInAnyUnits() {
    assertValues(locus("param m = 1; var x, v; x' = v; m*v' + 3*v + 2*x = 0", "m=-1..5"), 0);
    assertThat(locus("param C = 1e-12; var v; (C - 3e-12)*v' + v/1e6 = 0", "C=0..1e-6").values())
        .map(Locus.Value::value)
        .containsExactly(3e-12);
  }

  /** The two components are nearly the same line in u and v, which a homotopy may not resolve. */
  @Test
  void findsABadlyScaledValueOfAComponentInOtherVariables() {
    String model =
        "param p = 1; var u, v; let y = u - 2*v; let z = u - v;"
            + "y'' + %s*z'' + y = sin(t); p*y^2 = z^2";
    assertValues(locus(model.formatted("2e-4"), "p=1..1e9"), 2.5e7);
    assertThat(locus(model.formatted("2e4"), "p=1e-12..1").values())
        .map(Locus.Value::value)
        .containsExactly(2.5e-9);
  }

  @Test
  void parametersDefinedByTheFreeOneFollowIt() {
    assertValues(locus("param p = 1, q = p^3 - 2; var x; q^2*x' + x = 0", "p=0..2"), Math.cbrt(2));
  }

  /** The difference gives x = p y - sin(t), and then (p + 1) y' is all that is left to solve. */
  @Test
  void findsWhatShowsOnlyAfterAnEmbedding() {
    String model = "param p = 1; var x, y; x' + y' + x = 0; x' + y' + %s*y = sin(t)";
    assertValues(locus(model.formatted("p"), "p=-3..3"), -1);
    assertValues(locus(model.formatted("(p^3 + p + 2)"), "p=-3..3"), -1.2134116627622296);
  }

  @Test
  void embedsALargeModelWithoutMakingTheParameterAVariable() {
    StringBuilder model =
        new StringBuilder("param p = 1; var x, y; x' + y' + x - p*y = sin(t); x^2 = y^2");
    IntStream.range(0, 40).forEach(i -> model.append("; var z%d; z%1$d' = x".formatted(i)));
    Locus locus = locus(model.toString(), "p=-3..3");
    assertValues(locus, -1);
    assertThat(locus.coverage().reason()).contains("large");
  }

  /** On y + z = 0, which degenerates at all values, y^3 - 3 y = p is left. */
  @Test
  void findsAFoldOfTheHiddenConstraintOfOneComponent() {
    String model = "param p = 1; var y, z; y'' + z'' + y^3 - 3*y = p; y^2 = z^2";
    assertValues(locus(model, "p=-3..3"), -2, 2);
  }

  /** On z = -sqrt(2) y the hidden constraint is (1 - sqrt(2) p) y = sin(t). */
  @Test
  void findsWhereAHiddenConstraintLosesItsSolutions() {
    String model = "param p = 1; var y, z; y'' + z''/sqrt(2) + y + p*z = sin(t); 2*y^2 = z^2";
    assertValues(locus(model, "p=-3..3"), Math.sqrt(0.5));
  }

  @Test
  void findsAFurtherLossOfRankOfASingularJacobian() {
    String model =
        "param p = 3; var x, y, z; x' + y' + z' = x; x' + y' + z' = y + 1; x' + y' + (p - 1)*z' = z";
    assertValues(locus(model, "p=-5..5"), 2);
  }

  @Test
  void findsWhereAComponentShrinksToAPoint() {
    String pendulum = "param p = 1; var x, y, l; x'' + l*x = 0; y'' + l*y = 1; x^2 + y^2 = p - 0.5";
    assertValues(locus(pendulum, "p=-3..3"), 0.5);
  }

  @Test
  void aSplitASingularInstantOrAComplexComponentIsNoDegeneration() {
    assertValues(locus("param p = 1; var x, y; x' + 2*y' = y; x*y = p", "p=-3..3"));
    assertValues(locus("param p = 1; var x; (t - p)*x' + x = 0", "p=-3..3"));
    assertValues(
        locus("param p = 1; var x, y; (y^2 + p)*x' = x; (y^2 + 2)*(y^2 - 1) = 0", "p=-3..3"), -1);
  }

  @Test
  void aConditionThatIsNotPolynomialIsFollowedAndTheCoverageSaysSo() {
    Locus locus =
        locus("param p = 1; var x, y; (exp(y) - p)*x' + x = 0; y + exp(y) = 1", "p=-3..3");
    assertValues(locus, 1);
    assertThat(locus.coverage().isGlobal()).isFalse();
  }

  @Test
  void aFoldIsFoundThoughTheParameterIsInsideAFunction() {
    String model = "param p = 1; var x, y; x' = y - x; y^3 - 3*y = exp(p)";
    assertValues(locus(model, "p=-3..3"), Math.log(2));
  }

  @Test
  void aCoefficientInTheParameterAloneHasAllItsZerosFound() {
    String model = "param p = 1; var x; (%s)*x' + x = 0";
    Locus fast = locus(model.formatted("sin(100*p)"), "p=0..1");
    assertValues(fast, IntStream.range(0, 32).mapToDouble(k -> k * Math.PI / 100).toArray());
    assertThat(fast.coverage().isGlobal()).isTrue();
    assertValues(locus(model.formatted("sin(p) - 1"), "p=0..7"), Math.PI / 2);
    assertValues(locus(model.formatted("sin(p) - p"), "p=-4..4"), 0);
    assertValues(locus(model.formatted("tan(p) - 2"), "p=0..3"), Math.atan(2));
    assertValues(locus(model.formatted("log(p) - 1"), "p=-1..5"), Math.E);
    assertValues(locus(model.formatted("sqrt(p - 1)"), "p=0..9"), 1);
    assertValues(locus(model.formatted("(p - 1)^2 + 2e-18"), "p=0..2"));
    assertValues(locus(model.formatted("(p - 1e-9)*(p - 1)*(p - 1e8)"), "p=0..1e9"), 1e-9, 1, 1e8);
  }

  /** The determinant is a multiple of z cos(p) + y sin(p), whichever entry is the pivot. */
  @Test
  void aPivotOfTheDeterminantIsNoDegenerateValue() {
    String model = "param p = 1; var y, z; cos(p)*y'' + sin(p)*z'' + y = sin(t); y^2 = z^2";
    assertValues(locus(model, "p=0..3"), Math.PI / 4, 3 * Math.PI / 4);
  }

  @Test
  void findsAComponentThatExistsAtOneValueOnly() {
    assertValues(locus("param p = 1; var x, y; x' = y - x; x*y = p", "p=-3..3"), 0);
    assertValues(locus("param p = 1; var x; (x - p)*x' + x = 5", "p=-9..9"), 5);
  }

  @Test
  void aLinkageAtItsChangePointMerelySplits() {
    String sliderCrank =
        "param p = 1.5; var x, y, s, a, b; x'' + a*x + b*(x - s) = 0; y'' + a*y + b*y = -1;"
            + "s'' + b*(s - x) = 0; x^2 + y^2 = 1; (x - s)^2 + y^2 = p^2";
    assertValues(locus(sliderCrank, "p=0.5..2"));
  }

  @Test
  void mixingTheEquationsAndVariablesKeepsFoldsAndIntervals() {
    String model =
        "param p = 1; var a, b; let y = a + b; let z = a - 2*b; let f = %s; let g = %s;"
            + "f + g = 0; f - 2*g = 0";
    assertValues(locus(model.formatted("z' - y + z", "y^3 - 3*y - p"), "p=-3..3"), -2, 2);
    Locus beam = locus(model.formatted("y'' + z'' + y - sin(t)", "p*y^2 - z^2"), "p=-5..5");
    assertValues(beam, 0, 1);
    assertThat(beam.intervals()).singleElement().matches(i -> i.from() == -5 && i.to() == 0);
  }

  /** The derivative of the first equation leaves (1 + p) y = -cos(t). */
  @Test
  void aParameterHasNoDerivativeInAHiddenConstraint() {
    String model = "param p = 1; var x, y; x + p*t*y = sin(t); x' + p*t*y' + (1 + 2*p)*y = 0";
    assertValues(locus(model, "p=-3..3"), -1);
  }

  @Test
  void aBlockTooLargeForADeterminantIsFollowedByItsSingularValue() {
    // A cyclic matrix with ones and one entry p has the determinant 1 - p at an even size.
    StringBuilder model = new StringBuilder("param p = 2");
    IntStream.range(0, 50).forEach(i -> model.append("; var x" + i));
    IntStream.range(0, 49)
        .forEach(i -> model.append("; x%d' + x%d' + x%1$d = 0".formatted(i, i + 1)));
    assertValues(locus(model + "; x49' + p*x0' + x49 = 0", "p=0.5..3"), 1);
  }

  @Property(tries = 10, seed = "1")
  void findsThePerfectCouplingOfAnyTransformer(@ForAll long seed) {
    Random random = new Random(seed);
    int first = 1 + random.nextInt(50);
    int second = 1 + random.nextInt(50);
    String model =
        "param M = 0; var i, j; %d*i' + M*j' + i = cos(t); M*i' + %d*j' + 2*j = 0"
            .formatted(first, second);
    double perfect = Math.sqrt(first * second);
    assertValues(locus(model, "M=-60..60"), -perfect, perfect);
  }

  @Test
  void twoParametersOfTheBeamGiveACurveWithItsEquation() {
    PlaneLocus locus = plane(BEAM, "k=0..3", "p=0.5..3.5", false);
    PlaneLocus.Curve curve = locus.curves().get(0);
    assertThat(locus.curves()).hasSize(1);
    assertThat(ExpressionPrinter.print(curve.equation().orElseThrow())).isEqualTo("k^2*p - 1");
    assertThat(curve.points())
        .hasSizeGreaterThan(20)
        .allMatch(point -> Math.abs(point[0] * point[0] * point[1] - 1) < 1e-10);
  }

  @Test
  void theMarginToACircleIsAlongItsRadius() {
    String model = "param a = 1.2, b = 1.6; var x; (a^2 + b^2 - 1)*x' + x = 0";
    Margin margin = plane(model, "a=-2..2", "b=-2..2", true).nearest().orElseThrow();
    assertThat(margin.degenerate()).containsExactly(new double[] {0.6, 0.8}, within(1e-7));
    assertThat(margin.distance()).isCloseTo(0.25, within(1e-12));
  }

  private static Locus locus(String model, String range) {
    return Locus.of(model(model), ParameterRange.parse(range), AnalysisOptions.defaults());
  }

  private static PlaneLocus plane(String model, String first, String second, boolean nearest) {
    return PlaneLocus.of(
        model(model),
        ParameterRange.parse(first),
        ParameterRange.parse(second),
        nearest,
        AnalysisOptions.defaults());
  }

  private static Model model(String statements) {
    return ModelReader.parse(statements.replace(';', '\n'));
  }

  private static void assertValues(Locus locus, double... expected) {
    assertThat(locus.values().stream().mapToDouble(Locus.Value::value).toArray())
        .containsExactly(expected, within(1e-11));
  }
}
