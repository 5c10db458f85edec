package dev.rankdrop.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rankdrop.format.ModelReader;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Model;
import dev.rankdrop.model.Point;
import dev.rankdrop.rank.Evaluator;
import dev.rankdrop.regularize.Prolongation;
import dev.rankdrop.regularize.RegularSystem;
import dev.rankdrop.structure.CaseModels;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Verdicts on models whose solutions are known in closed form. */
class AnalyzerTest {
  /** Each verdict is: status, degeneration, rank, and the degrees of freedom if it is regular. */
  @ParameterizedTest
  @CsvSource({
    "degenerate/badly-scaled, regular none 2 1",
    "degenerate/beam, regular none 2 2; regular numerical 1 0",
    "degenerate/beam-irrational, regular none 2 2; regular numerical 1 0",
    "degenerate/beam-near, regular none 2 2; regular none 2 2",
    "degenerate/cancellation, regular symbolic 2 1",
    "degenerate/contradiction, no-solution symbolic 1",
    "degenerate/far-and-small, regular none 2 1; regular numerical 1 0; regular numerical 1 0",
    "degenerate/linear-combination, regular symbolic 3 0; regular symbolic 3 0",
    "degenerate/no-conversion, regular symbolic 1 1; regular symbolic 1 1",
    "degenerate/one-side-fails, regular none 2 1; no-solution numerical 1",
    "degenerate/parabola-squared, regular numerical 1 1",
    "degenerate/redundant, underdetermined symbolic 1",
    "degenerate/rotor-sheared, regular symbolic 2 2",
    "degenerate/spheres, regular none 1 1; regular none 1 1",
    "degenerate/tangent-surfaces, regular numerical 2 1",
    "reports/power_balance, regular none 6 2; regular numerical 5 1",
    "engineering/isosceles_slider_crank, regular none 5 2; regular none 5 2",
    "engineering/transistor_amplifier, regular symbolic 5 5"
  })
  void findsEveryComponentWithItsVerdict(String name, String verdicts) {
    Analysis analysis = analyze(CaseModels.read(name));

    assertThat(analysis.coverage().isGlobal()).isTrue();
    assertThat(verdicts(analysis)).isEqualTo(verdicts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "y' = x + z - y; z = x^3 + t; z = t | regular numerical 2 1",
        "y' = x + z - y; (x - sin(t))^2 + z^2 = 1; z = 1 | regular numerical 2 1",
        "x' = z; y' = z*x; x^2 + y^2 = 0 | singular numerical 2",
        "x' + y' = z; x + y = sin(t); z = cos(t) + 1 | no-solution symbolic 2",
        "x' + y' = z; x + y = sin(t); z = cos(t) | underdetermined symbolic 2",
        "x' = y; x*y' + z*x = x^2; z = y | regular none 3 2; singular numerical 2",
        "x'' = -z*x; y'' = -z*y - 1; sqrt(x^2 + y^2) = 1 | regular none 3 2"
      })
  void handlesMultipleSingularAndRedundantEquations(String equations, String verdicts) {
    assertThat(verdicts(analyze("x, y, z", equations))).isEqualTo(verdicts);
  }

  /** The order of the factors, which follows the names, must not matter. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        // On the degenerate line only the origin is left.
        "x, y | x'' + y'' + x = 0; x^2 = y^2 | regular none 2 2; singular numerical 1",
        "x, y | x'' - y'' + x = 0; x^2 = y^2 | regular none 2 2; singular numerical 1",
        // The axes x = z = 0 and y = z = 0 lie in the plane z = 0.
        "x, y, z | x' + y' + z' = 1; x*z = 0; y*z = 0 | regular none 3 1; underdetermined numerical 2",
        // Either x = 1 - 2y, or y = 0 with any x.
        "x, y | y'*x = y - 2*y^2; y' = y | regular none 2 1; underdetermined numerical 1",
        // 6x x' = x, so either x' = 1/6 or x = 0.
        "x, y | y' - x' = x; y = x + 3*x^2 | regular none 2 1; regular numerical 1 0",
        // The first factor has no real zero.
        "x, y | y' = x + y; (x^2 + y^2 + 2)*(y - t) = 0 | regular numerical 1 0"
      })
  void listsEachComponentOnceAndNothingThatLiesInAnother(
      String variables, String equations, String verdicts) {
    assertThat(verdicts(analyze(variables, equations))).isEqualTo(verdicts);
  }

  @Test
  void aSecondRodLeavesTheForcesOpen() {
    Analysis analysis =
        analyze(
            """
            var x, y, f, g
            x'' = -(f + 2*g)*x
            y'' = -(f + 2*g)*y - 1
            x^2 + y^2 = 1
            2*x^2 + 2*y^2 = 2
            """);

    assertThat(verdicts(analysis)).isEqualTo("underdetermined symbolic 3");
    assertThat(analysis.components().get(0).reason()).containsPattern("determines [fg]");
  }

  @Test
  void aThirdParallelCrankIsRedundantOnlyWhereTheLinkageMoves() {
    Analysis analysis =
        analyze(
            """
            var x, y, c, s, f, g, h, m
            x'' = f*(x - c + 1) + g*x + h*(x + c - 1)
            y'' = f*(y - s) + g*y + h*(y + s) - 1
            c'' = -f*(x - c + 1) + h*(x + c - 1) + m*c
            s'' = -f*(y - s) + h*(y + s) + m*s
            (x - c + 1)^2 + (y - s)^2 = 1
            x^2 + y^2 = 1
            (x + c - 1)^2 + (y + s)^2 = 1
            c^2 + s^2 = 1
            """);

    assertThat(analysis.components())
        .extracting(c -> c.status().label())
        .contains("underdetermined")
        .doesNotContain("regular", "undecided");
  }

  @Test
  void aKnownComponentGetsAPointThoughTheCommonStartsMissIt() {
    // Hairer and Wanner's index-2 problem: the hidden constraint gives y*z = 1 or y*z = 1/2.
    Analysis analysis =
        analyze(
            """
            var x, y, z
            x' = x*y^2*z^2
            y' = x^2*y^2 - 3*y^2*z
            x^2*y = 1
            init x = 1
            guess z = 1
            """);

    assertThat(analysis.components())
        .extracting(c -> c.points().get(0).valuesOf(List.of(symbol("y", 0), symbol("z", 0))))
        .map(yz -> Math.round(1e6 * yz[0] * yz[1]))
        .containsExactlyInAnyOrder(1_000_000L, 500_000L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        // A diode's law can be solved for its voltage everywhere, however flat it gets.
        "v, i, u | v' = 1000*i - 10*v; i = 1e-12*(exp(40*u) - 1); u + i'/1000 + v = 10*sin(314*t); init v = 0, i = 0 | regular none 3 2",
        // On b = 0 the first equation gives a, which the second does not hold there.
        "a, b | let f = b'' + 2*a + 3*b + sin(t); 2*f + b*(a + 1.25*b) = 0; 3*f + b*(a + 1.25*b) = 0 | regular none 2 2; regular numerical 1 0"
      })
  void aSpecialPlaceNearTheWitnessPointDoesNotDecide(
      String variables, String equations, String verdicts) {
    assertThat(verdicts(analyze(variables, equations))).isEqualTo(verdicts);
  }

  @Test
  void likeParticlesGetDifferentPoints() {
    Analysis analysis =
        analyze(
            """
            var x, y, f, u, v, g
            let repulsion = 1/((x - u)^2 + (y - v)^2)
            x'' = f*x + repulsion*(x - u)
            y'' = f*y + repulsion*(y - v)
            u'' = g*u - repulsion*(x - u)
            v'' = g*v - repulsion*(y - v)
            x^2 + y^2 = 1
            u^2 + v^2 = 1
            """);

    assertThat(verdicts(analysis)).isEqualTo("regular none 6 4");
    assertThat(analysis.coverage().isGlobal()).isTrue();
  }

  @Test
  void aFlashWithVapourPressuresIsRegular() {
    Analysis analysis =
        analyze(
            """
            var x, y, T, V, M
            M' = 1 - V - M/2
            (M*x)' = 0.5 - V*y - M*x/2
            (M*T)' = 400 - V*(T + 100) - M*T/2
            y = exp(4 - 1400/T)*x
            1 - y = exp(4 - 1500/T)*(1 - x)
            guess T = 360, x = 0.5, y = 0.55, M = 1
            """);

    // The equilibrium ties x to T, which leaves two of the three balances free.
    assertThat(verdicts(analysis)).isEqualTo("regular none 5 2");
  }

  @Test
  void theBeamNeedsTwoEmbeddingsAndStartsOnItsClosedForm() {
    Component folded = analyze(CaseModels.read("degenerate/beam")).components().get(1);
    Point start = folded.points().get(0);

    // y1 = (sin x - 1)/5
    assertThat(folded.embeddings()).isEqualTo(2);
    assertThat(start.time()).isZero();
    assertThat(
            start.valuesOf(
                List.of(symbol("y1", 0), symbol("y1", 1), symbol("y2", 0), symbol("y2", 2))))
        .containsExactly(new double[] {-0.2, 0.2, 0.2, 0}, within(1e-12));
  }

  @Test
  void aDeepEmbeddingKeepsTheSizeOfTheModel() {
    Component only = analyze(CaseModels.read("degenerate/deep-8")).components().get(0);

    assertThat(only.dof()).hasValue(0);
    assertThat(only.system().orElseThrow().prolongation().size()).isEqualTo(8);
  }

  @Test
  void eachOvalOfTrottsQuarticHasAPoint() {
    Stream<Long> sectors =
        analyze(CaseModels.read("degenerate/four-ovals")).components().get(0).points().stream()
            .map(point -> point.valuesOf(List.of(symbol("x", 0), symbol("y", 0))))
            .map(xy -> Math.round(Math.atan2(xy[1], xy[0]) / (Math.PI / 2)) & 3);

    assertThat(sectors).contains(0L, 1L, 2L, 3L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x*y = 1", "y = 1/x"})
  void eachSideOfAPoleHasAPoint(String hyperbola) {
    assertThat(analyze("var x, y\nx' = x\n" + hyperbola).components().get(0).points())
        .extracting(point -> Math.signum(point.values().get(symbol("x", 0))))
        .contains(-1.0, 1.0);
  }

  @Test
  void aNearDegenerationIsAWarningUnlessTheUserCountsIt() {
    Model model = CaseModels.read("degenerate/beam-near");

    assertThat(analyze(model).components()).filteredOn(c -> !c.warnings().isEmpty()).hasSize(1);
    assertThat(
            verdicts(Analyzer.analyze(model, AnalysisOptions.defaults().withRankTolerance(1e-4))))
        .isEqualTo("regular none 2 2; regular numerical 1 0");
  }

  @Test
  void aWitnessPointNearACrossingIsNoReasonForAWarning() {
    // At this value the default seed puts a point next to the origin. Only 0 and 1 are degenerate.
    Analysis analysis =
        analyze("var y1, y2\ny1'' + y2'' + (1 - sin(t))/5 + y1 = 0\n0.87848*y1^2 = y2^2");

    assertThat(analysis.components()).hasSize(2).allMatch(c -> c.warnings().isEmpty());
  }

  @Test
  void aSearchThatWasNotGlobalSaysSo() {
    Analysis analysis = analyze("var x, y\nx' = -y\nconcave: log(y) + y = sin(x) + x");

    assertThat(analysis.coverage().reason()).contains("concave", "not polynomial");
    assertThat(verdicts(analysis)).isEqualTo("regular none 2 1");
  }

  @Test
  void aStartAtASpecialTimeIsLeftForAGenericOne() {
    assertThat(analyze(CaseModels.read("degenerate/special-start")).components().get(0).points())
        .allMatch(point -> point.time() > 0);
  }

  @Test
  void independentSubsystemsAreMultipliedOutOnlyWhileThatIsShort() {
    Analysis many = analyze(beams(7));

    assertThat(analyze(beams(2)).components())
        .extracting(c -> c.dof().getAsInt())
        .containsExactly(4, 2, 2, 0);
    assertThat(many.components()).isEmpty();
    assertThat(many.factors()).hasSize(7);
    assertThat(many.component("1*1*2*1*2*1*1").orElseThrow().dof()).hasValue(10);
    assertThat(many.component("1*1")).isEmpty();
  }

  @Test
  void aConditionOnADerivedValueChoosesTheBranch() {
    Analysis analysis =
        analyze("var x, y, z\ny = x + 2\nx' = z\n(if y > 1 then z' else z) = 1\ninit x = 0");

    assertThat(analysis.components().get(0).dof()).hasValue(2);
  }

  @Test
  void pivotsAreChosenAgainAtAPoint() {
    Component rotor = analyze(CaseModels.read("degenerate/rotor-sheared")).components().get(0);
    RegularSystem.Repivoted again =
        rotor.system().orElseThrow().repivot(rotor.points().get(0)).orElseThrow();
    Prolongation system = again.system().prolongation();
    Map<Symbol, Double> point = again.point().valuesWithTime(system.system().time());

    assertThat(system.dof()).isEqualTo(2);
    assertThat(new Evaluator(system.allEquations(), any -> 1).at(point).relative())
        .isLessThan(1e-12);
  }

  private static String beams(int count) {
    return IntStream.range(0, count)
        .mapToObj(k -> "var u#, v#\nu#'' + v#'' + u# = sin(t)\nu#^2 = v#^2\n".replace("#", "" + k))
        .collect(Collectors.joining());
  }

  private static String verdicts(Analysis analysis) {
    return analysis.components().stream()
        .map(
            c ->
                "%s %s %d%s"
                    .formatted(
                        c.status().label(),
                        c.degeneration().label(),
                        c.rank().value(),
                        c.isRegular() ? " " + c.dof().getAsInt() : ""))
        .collect(Collectors.joining("; "));
  }

  private static Symbol symbol(String name, int order) {
    return Symbol.named(name).withOrder(order);
  }

  private static Analysis analyze(String variables, String statements) {
    return analyze("var " + variables + "\n" + statements.replace("; ", "\n"));
  }

  private static Analysis analyze(String text) {
    return analyze(ModelReader.parse(text));
  }

  private static Analysis analyze(Model model) {
    return Analyzer.analyze(model, AnalysisOptions.defaults());
  }
}
