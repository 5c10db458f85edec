package dev.rankdrop.integrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rankdrop.analysis.AnalysisOptions;
import dev.rankdrop.format.ModelReader;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Model;
import dev.rankdrop.model.Point;
import dev.rankdrop.verdict.CriticalPoint;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SimulatorTest {
  private static final SimulationOptions OPTIONS =
      SimulationOptions.defaults().withTolerance(new Tolerance(1e-10, 1e-10));

  private final List<Point> written = new ArrayList<>();

  @ParameterizedTest
  @EnumSource(Method.class)
  void passesCrossingsOnItsOwnComponentAndReportsThem(Method method) {
    RunResult run =
        run(
            "time t = 0 .. 7\nvar x, y\nx'' = -x\nx^2 = y^2\ninit x = 1, x' = 0, y = -1",
            OPTIONS.withMethod(method));
    assertThat(written)
        .hasSize(SimulationOptions.DEFAULT_POINTS)
        .allSatisfy(p -> assertThat(value(p, "y")).isCloseTo(-Math.cos(p.time()), within(1e-8)));
    assertThat(run.crossings().stream().mapToDouble(RunResult.Crossing::time).toArray())
        .containsExactly(new double[] {Math.PI / 2, 3 * Math.PI / 2}, within(1e-7));
    assertThat(run.critical()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void stopsAtAnImpasseAndKeepsTheOutputSoFar(Method method) {
    RunResult run =
        run(
            "var x, y\nx' = x\nx^2 + y^2 = 1\ninit x = 0.6\nguess y = 0.8",
            OPTIONS.withMethod(method));
    assertThat(run.isDone()).isFalse();
    assertThat(run.critical())
        .extracting(CriticalPoint::kind)
        .containsExactly(CriticalPoint.Kind.SERIOUS);
    assertThat(run.last().time()).isCloseTo(-Math.log(0.6), within(1e-5));
    assertThat(written).hasSize(104).allMatch(point -> value(point, "y") > -1e-6);
  }

  @Test
  void reportsAComponentThatItOnlyTouches() {
    RunResult run =
        run("time t = 0 .. 3\nvar x, y\nx' = -cos(t)\nx^2 = y^2\ninit x = 1, y = 1", OPTIONS);
    assertThat(run.crossings()).hasSize(1);
    assertThat(run.crossings().get(0).time()).isCloseTo(Math.PI / 2, within(1e-5));
  }

  @Test
  void leavesASingularStartOfAHealthyComponent() {
    RunResult run = run("var x\nt*x' = 2*t^2\ninit x = 1", OPTIONS);
    assertThat(run.isDone()).isTrue();
    assertThat(value(run.last(), "x")).isCloseTo(2, within(1e-8));
  }

  /** The matrix is a rotating projector, so every entry that could serve as a pivot vanishes. */
  @ParameterizedTest
  @EnumSource(Method.class)
  void outlivesEveryPivotOfAnEmbedding(Method method) {
    RunResult run =
        run(
            """
            time t = 0 .. 7
            var x, y
            let u = cos(t)*x' + sin(t)*y'
            cos(t)*u + x = -cos(t)*sin(t)*cos(t) + cos(t)*sin(t)*2*cos(2*t) + cos(t)
            sin(t)*u + y = -sin(t)*sin(t)*cos(t) + sin(t)*sin(t)*2*cos(2*t) + sin(2*t)
            init x = 1
            """,
            OPTIONS.withMethod(method));
    assertThat(run.isDone()).isTrue();
    assertThat(written)
        .allSatisfy(p -> assertThat(value(p, "y")).isCloseTo(Math.sin(2 * p.time()), within(1e-7)));
  }

  /** The value is the one that the Bari test set publishes. */
  @Test
  void reproducesTheTransistorAmplifier() throws URISyntaxException {
    Path file =
        Path.of(getClass().getResource("/cases/engineering/transistor_amplifier.dae").toURI());
    RunResult run = run(ModelReader.read(file), OPTIONS.withMethod(Method.RADAU));
    assertThat(value(run.last(), "y8")).isCloseTo(1.236995868091548, within(1e-8));
    assertThat(run.statistics().largestResidual()).isLessThan(1e-12);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void locatesSwitchesThatTheSolutionAloneWouldStepOver(Method method) {
    RunResult run =
        run(
            "var x\nx' = if sin(40*pi*t + 1) > 0 then 1 else 0\ninit x = 0",
            OPTIONS.withMethod(method));
    assertThat(run.switches()).hasSize(40);
    assertThat(run.switches().get(0).time())
        .isCloseTo((Math.PI - 1) / (40 * Math.PI), within(1e-10));
    assertThat(value(run.last(), "x")).isCloseTo(0.5, within(1e-9));
    assertThat(written).hasSize(SimulationOptions.DEFAULT_POINTS);
  }

  @Test
  void keepsTheChargeOfACapacitorWhoseNodesBothJump() {
    RunResult run =
        run(
            """
            time t = 0 .. 2
            var a, b
            let source = if t > 1 then 4 else 0
            (a' - b') + (a - source) = 0
            (b' - a') + b/3 = 0
            init a = 0
            """,
            OPTIONS);
    assertThat(value(run.last(), "b")).isCloseTo(3 * Math.exp(-0.25), within(1e-8));
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void aBranchMayHaveAnotherIndex() {
    RunResult run =
        run(
            "time t = 0 .. 2\nvar v, i\nv' = i\n0 = if t > 1 then v - t^2 else i - 1\ninit v = 0",
            OPTIONS);
    assertThat(value(run.last(), "i")).isCloseTo(4, within(1e-8));
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void warnsOfAnImpulse() {
    RunResult run = run("time t = 0 .. 2\nvar v, i\nv' = i\nv = if t > 1 then 1 else 0", OPTIONS);
    assertThat(value(run.last(), "v")).isCloseTo(1, within(1e-12));
    assertThat(run.warnings()).singleElement().asString().contains("impulse");
  }

  @Test
  void passesASwitchBeyondWhichItsBranchIsUndefined() {
    RunResult run = run("time t = 0 .. 2\nvar x\nx' = sqrt(abs(1 - t))\ninit x = 0", OPTIONS);
    assertThat(run.isDone()).isTrue();
    assertThat(value(run.last(), "x")).isCloseTo(4.0 / 3, within(1e-7));
  }

  @Test
  void startsOnTheBranchOfTheConsistentPoint() {
    RunResult run = run("var x, z\nx' = -abs(z)\nz = 2*x\ninit x = 1", OPTIONS);
    assertThat(run.switches()).isEmpty();
    assertThat(value(run.last(), "x")).isCloseTo(Math.exp(-2), within(1e-9));
  }

  @Test
  void stopsWhereASwitchChatters() {
    RunResult run =
        run("time t = 0 .. 2\nvar x\nx' = if x > 0 then -1 else 1\ninit x = 1", OPTIONS);
    assertThat(run.stopReason()).get().asString().contains("chatters");
    assertThat(run.last().time()).isCloseTo(1, within(1e-6));
  }

  @Test
  void passesACrossingThatOnlyALaterBranchHas() {
    String model = "var x, y\nx' = -1\n(if t < 0.5 then x - y else x^2 - y^2) = 0\ninit x = 1";
    RunResult run = run("time t = 0 .. 2\n" + model, OPTIONS);
    assertThat(run.crossings()).hasSize(1);
    assertThat(value(run.last(), "y")).isCloseTo(-1, within(1e-9));
  }

  @Test
  void repairsALaterBranchOnWhichIndexReductionFails() {
    String model = "var x, y\nx' + y' = 1\n(if t < 1 then y' else x' + y' + y - t) = 0";
    RunResult run = run("time t = 0 .. 2\n" + model + "\ninit x = 0, y = 0", OPTIONS);
    assertThat(value(run.last(), "y")).isCloseTo(1, within(1e-9));
    assertThat(value(run.last(), "x")).isCloseTo(1, within(1e-9));
  }

  /** Example 7.8 of Estévez Schwarz, Lamour and März. */
  @Test
  void reportsACriticalPointAtASwitchOnce() {
    RunResult run =
        run(
            """
            time t = -1 .. 1
            var x, y
            (if t < 0 then 0 else t^3)*y' + x = cos(t)
            (if t < 0 then t^3 else 0)*x' + y = sin(t)
            """,
            OPTIONS);
    assertThat(run.critical()).hasSize(1);
    assertThat(run.critical().get(0).time()).isCloseTo(0, within(1e-8));
    assertThat(value(run.last(), "y")).isCloseTo(Math.sin(1), within(1e-9));
  }

  @Test
  void warnsOfAPoleThatOnlyAnAlgebraicVariableHas() {
    assertThat(run("time t = 0 .. 2\nvar y\ny = tan(t)", OPTIONS).warnings())
        .anyMatch(warning -> warning.contains("t = 1.5708"));
    assertThat(
            run("time t = 0 .. 2\nvar x, y\nx' = 1\ny = (1 - x)^-2\ninit x = 0", OPTIONS)
                .warnings())
        .anyMatch(warning -> warning.contains("pole"));
    assertThat(run("time t = 0 .. 9\nvar y\ny = 1/(1.01 - sin(t))", OPTIONS).warnings()).isEmpty();
  }

  @Test
  void aSmallDivisorIsNoPole() {
    String model = "time t = 0 .. 3\nvar h, y\nh = 1e-10 + 1e-4*(t - 1)^2\ny = 1e-10/h";
    assertThat(run(model, OPTIONS).warnings()).isEmpty();
  }

  /** The conductance falls linearly in time, and then meets the leak within a picosecond. */
  @Test
  void aDiodeThatTurnsOffBehindAnInductorIsNotCritical() {
    RunResult run =
        run(
            """
            time t = 0 .. 0.015
            var v, i, u
            1e-3*v' = i - v/100
            i = 1e-12*(exp(u/0.025) - 1) + 1e-12*u
            u + 1e-3*i' + v = 10*sin(100*pi*t)
            init v = 0, i = 0
            """,
            OPTIONS);
    assertThat(run.isDone()).isTrue();
    assertThat(run.critical()).isEmpty();
  }

  @Test
  void listsASwitchOnAnAlgebraicVariableOnce() {
    String model = "var x, y, z\nx'' = -x\ny = x\nz' = abs(y - 0.5)\ninit x = 1, x' = 0, z = 0";
    RunResult run = run("time t = 0 .. 20*pi\n" + model, SimulationOptions.defaults());
    assertThat(run.switches()).hasSize(20);
  }

  @Test
  void startsOnANeighbouringBranchIfTheFirstHasNoStart() {
    RunResult run = run("var x\nx' = if x < 1 then 1 else 2 - x\ninit x' = 0", OPTIONS);
    assertThat(value(run.last(), "x")).isCloseTo(2, within(1e-12));
  }

  private RunResult run(String model, SimulationOptions options) {
    return run(ModelReader.parse(model), options);
  }

  private RunResult run(Model model, SimulationOptions options) {
    Simulator simulator = Simulator.of(model, AnalysisOptions.defaults());
    return simulator.run(simulator.starts().preferred().get(0), options, written::add);
  }

  private static double value(Point point, String name) {
    return point.values().get(Symbol.named(name));
  }
}
