package dev.rankdrop.analysis.start;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rankdrop.analysis.AnalysisOptions;
import dev.rankdrop.analysis.Analyzer;
import dev.rankdrop.format.ModelReader;
import dev.rankdrop.format.Overrides;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.format.SourceText;
import dev.rankdrop.model.Model;
import dev.rankdrop.structure.CaseModels;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StartsTest {
  private static final Symbol X = Symbol.named("x");
  private static final Symbol Y = Symbol.named("y");
  private static final String PENDULUM =
      """
      var x, y, f
      x'' + x*f = 0
      y'' + y*f = -10
      x^2 + y^2 = 1
      """;

  /** On u = v it oscillates freely; on u = -v the only solution has u = -1. */
  private static final String BEAM = "var u#, v#\nu#'' + v#'' + 1 + u# = 0\nu#^2 = v#^2\n";

  @Test
  void givenValuesHoldExactlyAndTheGuessPicksTheRoot() {
    Start start = only(PENDULUM + "init x = 0.6, x' = 0.8\nguess y = -3");
    assertThat(value(start, X)).isEqualTo(0.6);
    assertThat(value(start, Y)).isCloseTo(-0.8, within(1e-14));
    assertThat(value(start, Y.withOrder(1))).isCloseTo(0.6, within(1e-14));
    assertThat(value(start, Symbol.named("f"))).isCloseTo(9, within(1e-13));
    assertThat(start.chosen()).isEmpty();
  }

  @Property(seed = "1", tries = 25)
  void theNearestPointOfACircleIsFoundFromAnyDistance(
      @ForAll @DoubleRange(min = -3.14, max = 3.14) double angle,
      @ForAll @IntRange(min = -2, max = 4) int exponent) {
    double radius = Math.pow(10, exponent);
    String guess = "guess x = %s, y = %s";
    Start start =
        only(PENDULUM + guess.formatted(radius * Math.cos(angle), radius * Math.sin(angle)));
    assertThat(value(start, X)).isCloseTo(Math.cos(angle), within(1e-8));
    assertThat(value(start, Y)).isCloseTo(Math.sin(angle), within(1e-8));
  }

  @Test
  void aSingularGuessFindsBothEndsOfTheMinorAxis() {
    Starts starts = find(PENDULUM.replace("x^2 +", "x^2/9 +") + "guess x = 0, y = 0");
    assertThat(starts.starts())
        .extracting(start -> (float) value(start, Y))
        .containsExactly(1f, -1f);
    assertThat(starts.warnings()).anyMatch(warning -> warning.contains("2 starts fit"));
  }

  @Test
  void whatIsNotGuessedCarriesNoWeight() {
    Start start = find(PENDULUM + "guess y = 2").starts().get(0);
    assertThat(value(start, Y)).isCloseTo(1, within(1e-12));
    assertThat(value(start, X)).isCloseTo(0, within(1e-6));
  }

  @Test
  void freeValuesAreNamedAndZero() {
    Start start = only(PENDULUM + "init x = 0.6\nguess y = 1");
    assertThat(start.chosen()).containsExactly(X.withOrder(1));
    assertThat(value(start, X.withOrder(1))).isZero();
  }

  @Test
  void redundantValuesAreAcceptedWhenTheyAgree() {
    assertThat(only(PENDULUM + "init x = 0.6, y = 0.8, x' = 0, y' = 0").adjustment()).isZero();
    Start rounded = only(PENDULUM + "init x = 0.5, y = 0.8660254038, x' = 0");
    assertThat(rounded.adjustment()).isBetween(1e-13, 1e-10);
    assertThat(Math.hypot(value(rounded, X), value(rounded, Y))).isCloseTo(1, within(1e-15));
  }

  @Test
  void aConflictNamesOnlyTheValuesAtFault() {
    Starts starts = find(PENDULUM + "init x = 0.6, x' = 1, y = 0.7");
    assertThat(starts.starts()).isEmpty();
    assertThat(starts.conflicts()).hasSize(1);
    assertThat(starts.conflicts().get(0).values()).containsExactly("x = 0.6", "y = 0.7");
    assertThat(starts.conflicts().get(0).remedy()).contains("y = 0.8");
  }

  @Test
  void aDerivativePastTheOffsetCanBeGiven() {
    Start start = only("var x\nx' = -2*x\ninit x''' = 8");
    assertThat(value(start, X)).isCloseTo(-1, within(1e-14));
  }

  @Test
  void aSingularStartIsMarked() {
    assertThat(only("var x, y\nx' = y\nx^2 + y^2 = 1\ninit x = 1, y = 0").regular()).isFalse();
  }

  @Test
  void theGuessPicksTheComponentAndItsHiddenConstraintHolds() {
    Start start = only(BEAM.replace("#", "") + "guess u = -0.9, v = 1.2");
    assertThat(start.component().dof()).hasValue(0);
    assertThat(value(start, Symbol.named("u"))).isCloseTo(-1, within(1e-13));
  }

  @Test
  void withNothingGivenEveryRegularComponentHasAStart() {
    assertThat(find(BEAM.replace("#", "")).preferred())
        .extracting(start -> start.component().dof().orElseThrow())
        .containsExactlyInAnyOrder(2, 0);
  }

  /** The hidden constraints leave a3 and b2 free, so the guess can be met exactly. */
  @Test
  void aLongLadderMeetsItsGuess() {
    int stages = 300;
    var model = new StringBuilder();
    for (int k = 1; k <= stages; k++) {
      model.append("var a%d, b%d\n".formatted(k, k));
    }
    for (int k = 1; k <= stages; k++) {
      String load = k < stages ? " + b# - a" + (k + 1) : "";
      String source = k > 1 ? "b" + (k - 1) : "sin(t)";
      String stage = "a#' - b#' + a# = " + source + "\nb#' - a#' + b#/10" + load + " = 0\n";
      model.append(stage.replace("#", "" + k));
    }
    Start start = only(model + "init a1 = 0.5\nguess b2 = 1, a3 = 4");
    assertThat(value(start, Symbol.named("b1"))).isCloseTo(24, within(1e-10));
    assertThat(start.chosen()).hasSize(stages - 3);
  }

  @Test
  void independentSubsystemsAreFittedApart() {
    String beams =
        IntStream.range(0, 8)
            .mapToObj(k -> (BEAM + "init u# = -1, v# = (-1)^#\n").replace("#", "" + k))
            .collect(Collectors.joining());
    Start start = only(beams);
    assertThat(start.component().dof()).hasValue(8);
    assertThat(start.chosen()).hasSize(4);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void anEmbeddingKeepsTheEquationThatStillHoldsAtRest(long seed) {
    Model model = CaseModels.read("engineering/modified_pendulum");
    Starts starts = Starts.find(Analyzer.analyze(model, AnalysisOptions.defaults().withSeed(seed)));

    // Released at 30 degrees, the bob falls with g sin² 30°.
    assertThat(value(starts.preferred().get(0), Symbol.named("x5").withOrder(1)))
        .isCloseTo(-9.8 / 4, within(1e-9));
  }

  @Test
  void inModelicaTheStartOfAnAlgebraicVariableOnlyPicksTheRoot() {
    Start start = inModelica("Real x(start = 1), y(start = -7); equation der(x) = y; y^2 = 4*x;");
    assertThat(value(start, X)).isCloseTo(1, within(1e-10));
    assertThat(value(start, Y)).isCloseTo(-2, within(1e-10));
  }

  @Test
  void inModelicaAStateWithoutAStartBeginsAtZero() {
    Start start = inModelica("Real y, x; equation der(x) = y; y = 3 - x;");
    assertThat(value(start, X)).isZero();
    assertThat(value(start, Y)).isCloseTo(3, within(1e-12));
  }

  private static Start inModelica(String body) {
    Model model =
        ModelReader.read(SourceText.of("m.mo", "model M " + body + " end M;"), Overrides.NONE);
    return Starts.find(Analyzer.analyze(model, AnalysisOptions.defaults())).preferred().get(0);
  }

  private static Starts find(String model) {
    return Starts.find(Analyzer.analyze(ModelReader.parse(model), AnalysisOptions.defaults()));
  }

  private static Start only(String model) {
    List<Start> starts = find(model).starts();
    assertThat(starts).hasSize(1);
    return starts.get(0);
  }

  private static double value(Start start, Symbol symbol) {
    return start.restatedIn(List.of(symbol)).values().get(symbol);
  }
}
