package dev.rankdrop.regularity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rankdrop.verdict.CriticalPoint;
import dev.rankdrop.verdict.CriticalPoint.Kind;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The named examples are those of Estévez Schwarz, Lamour and März, sections 7 and 9. */
class CriticalWatcherTest {
  private static final String CIRCLE = "var x, y\nflow: x' = %s\ncircle: x^2 + y^2 = 1";

  /** A vanishing factor is serious before a state's derivative, and harmless before an input's. */
  @Property(seed = "1", tries = 120)
  void zerosOfAnyOrderAreFoundWithAnySteps(
      @ForAll @DoubleRange(min = 0.01, max = 0.99) double zero,
      @ForAll @IntRange(min = 1, max = 4) int order,
      @ForAll @IntRange(min = 1, max = 300) int steps,
      @ForAll boolean serious,
      @ForAll boolean backwards) {
    String factor = "exp(5*t)*(t - " + zero + ")^" + order;
    String model = "var x, y\n" + factor + "*y' + x = 0\n" + (serious ? "x = y" : "y = 0");
    var zeroSolution = new ClosedForm(model, "0", "0");
    List<CriticalPoint> found = zeroSolution.run(backwards ? 1 : 0, backwards ? 0 : 1, steps);
    assertOnly(found, zero, serious ? Kind.SERIOUS : Kind.HARMLESS);
  }

  @Test
  void aNearMissIsNotCritical() {
    assertThat(new ClosedForm("var x\n(t^2 + 1e-10)*x' + x = 0", "0").run(-1, 1, 7)).isEmpty();
  }

  @Test
  void aSteepButRegularCoefficientIsNotCritical() {
    assertThat(new ClosedForm("var x\nexp(-80*sin(9*t))*x' + x = 0", "0").run(0, 2, 50)).isEmpty();
  }

  @Property(seed = "1", tries = 100)
  void aZeroIsFoundOnASteepBackground(
      @ForAll @DoubleRange(min = 0.01, max = 1.99) double zero,
      @ForAll @IntRange(min = 20, max = 600) int steps) {
    String model = "var x\nexp(-80*sin(9*t))*(t - %s)*x' + x = 0".formatted(zero);
    assertOnly(new ClosedForm(model, "0").run(0, 2, steps), zero, Kind.SERIOUS);
  }

  @Test
  void aZeroIsFoundAfterAStretchThatRoundingHides() {
    String model =
        "var x, y, z\nx - y = 0\ny - x + exp(-40*exp(-(t - 2)^2))*y = 0\n(t - 15)*z' + z = 0";
    assertOnly(new ClosedForm(model, "0", "0", "0").run(0, 20, 900), 15, Kind.SERIOUS);
  }

  /** The first block is lost in rounding around zero, where the second only dips to 0.4. */
  @Test
  void aShallowDipBesideAHoleIsNotCritical() {
    String model =
        "var x, y, z\nx - y = 0\ny - x + (1 + 1e12*exp(-(100*t)^2)*(sin(t)^2 + cos(t)^2 - 1))*y = 0\n"
            + "(t^2 + 1e-4)^0.1*z' + z = 0";
    assertThat(new ClosedForm(model, "0", "0", "0").run(-1, 1, 300)).isEmpty();
  }

  /** Two conductances in series, as in a diode bridge: the smaller is lost beside the larger. */
  @Property(seed = "1", tries = 20)
  void aRankThatIsOnlyLostInRoundingIsNotSerious(
      @ForAll @IntRange(min = 24, max = 80) int steepness,
      @ForAll @IntRange(min = 5, max = 400) int steps) {
    String model = "var x, y\nx - y = 0\ny - x + exp(-%d*sin(t))*y = 0".formatted(steepness);
    assertThat(new ClosedForm(model, "0", "0").run(0, 20, steps))
        .noneMatch(point -> point.kind() == Kind.SERIOUS);
  }

  @Test
  void aDoubleZeroThatRoundingBlursIsStillLocated() {
    var blurred = new ClosedForm("var x\n(1 - sin(t))*x' + x = 0", "0");
    assertOnly(blurred.run(0, 3, 11), Math.PI / 2, Kind.SERIOUS);
  }

  @Test
  void twoPointsInOneStepAreToldApart() {
    String model = "var x, y, z\n(t - 0.5)*y' + x = 0\ny = 0\n(t - 0.5001)*z' + z = 0";
    assertThat(new ClosedForm(model, "0", "0", "0").run(0, 1, 2))
        .extracting(CriticalPoint::kind)
        .containsExactly(Kind.HARMLESS, Kind.SERIOUS);
  }

  @Test
  void campbellsExampleHasHarmlessPointsWhereTheSolutionSaysSo() {
    String model = "var x1, x2, x3\nx3*x2' + x1 = 1\nx3*x3' + x2 = t\nx3 = cos(t)";
    var campbell = new ClosedForm(model, "1 - cos(t)*(1 + cos(2*t))", "t + sin(2*t)/2", "cos(t)");
    List<CriticalPoint> found = campbell.run(0, 5, 20);
    assertThat(found).hasSize(2);
    assertOnly(found.subList(0, 1), Math.PI / 2, Kind.HARMLESS);
    assertOnly(found.subList(1, 2), 3 * Math.PI / 2, Kind.HARMLESS);
  }

  @Test
  void aSmoothSolutionThatMeetsAnotherIsSerious() {
    List<CriticalPoint> found =
        new ClosedForm(CIRCLE.formatted("y"), "sin(t)", "cos(t)").run(0, 3, 9);
    assertOnly(found, Math.PI / 2, Kind.SERIOUS);
    assertThat(found.get(0).equations()).contains("circle");
  }

  @Test
  void theEquationsNamedAreThoseThatVanishNotThoseThatAreSmall() {
    String model = "var x, y, z\ntiny: 1e-30*x' = x\na: t*y' = y\nb: t*z' = z";
    List<CriticalPoint> found = new ClosedForm(model, "0", "0", "0").run(-1, 1, 5);
    assertThat(found.get(0).equations()).containsExactly("a", "b");
  }

  @Test
  void anImpasseIsJudgedFromTheApproach() {
    var impasse = new ClosedForm(CIRCLE.formatted("x"), "0.6*exp(t)", "sqrt(1 - 0.36*exp(2*t))");
    double wall = Math.log(5.0 / 3);
    assertOnly(impasse.runInto(0, wall, 1e-8), wall, Kind.SERIOUS);
    CriticalPoint extrapolated = impasse.runInto(0, wall, 1e-3).get(0);
    assertThat(extrapolated.kind()).isEqualTo(Kind.SERIOUS);
    assertThat(extrapolated.time()).isCloseTo(wall, within(1e-4));
  }

  @Test
  void aStallAtARegularPointIsNotCritical() {
    var regular = new ClosedForm(CIRCLE.formatted("y"), "sin(t)", "cos(t)");
    assertThat(regular.runInto(0, 1.5, 1e-8)).isEmpty();
  }

  @Test
  void aModelTooLargeToWatchSaysSo() {
    int size = Characteristics.SMALL + 1;
    String model =
        IntStream.range(0, size)
            .mapToObj(k -> "var x%d\n(1 + t)*x%d' = 0\n".formatted(k, k))
            .collect(Collectors.joining());
    var large = new ClosedForm(model, Collections.nCopies(size, "0").toArray(String[]::new));
    assertThat(CriticalWatcher.start(large.system(), 0, 1).limitation()).isPresent();
  }

  @Test
  void aModelWhoseArraysAreTooLargeSaysSo() {
    int size = 40;
    String model =
        IntStream.range(1, size)
            .mapToObj(k -> "var x%d\n(1 + t)*x%d' + (2 + t)*x%d = 0\n".formatted(k, k - 1, k))
            .collect(Collectors.joining("", "var x0\nx0 = 0\n", ""));
    var chain = new ClosedForm(model, Collections.nCopies(size, "0").toArray(String[]::new));
    CriticalWatcher watcher = CriticalWatcher.start(chain.system(), 0, 1);
    watcher.afterStep(0.5, chain::at);
    assertThat(watcher.limitation()).get().asString().contains("rows");
  }

  private static void assertOnly(List<CriticalPoint> found, double time, Kind kind) {
    assertThat(found).extracting(CriticalPoint::kind).containsExactly(kind);
    assertThat(found.get(0).time()).isCloseTo(time, within(1e-6));
  }
}
