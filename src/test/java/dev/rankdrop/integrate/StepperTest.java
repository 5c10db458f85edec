package dev.rankdrop.integrate;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class StepperTest {
  private final Tally tally = new Tally();

  static Stream<Arguments> everyProblemAndMethod() {
    return Problem.all().stream()
        .flatMap(problem -> Stream.of(Method.values()).map(m -> Arguments.of(problem, m)));
  }

  @ParameterizedTest
  @MethodSource("everyProblemAndMethod")
  void stepsAndDenseOutputFollowTheTolerance(Problem problem, Method method) {
    Dynamics dynamics = problem.dynamics();
    for (double allowed : new double[] {1e-4, 1e-7, 1e-10, 1e-12}) {
      Tolerance tolerance = new Tolerance(allowed, allowed);
      Stepper stepper = new Stepper(dynamics, method, tolerance, problem.start(), 4, 4, tally);
      while (Layout.timeOf(stepper.point()) < 4) {
        Step step = requireNonNull(stepper.advance());
        double[] inside = step.at(0.6 * step.startTime() + 0.4 * step.endTime());
        assertThat(problem.errorAt(step.end())).isLessThan(30 * allowed);
        assertThat(problem.errorAt(dynamics.settle(inside, tolerance))).isLessThan(30 * allowed);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aPendulumKeepsItsLengthAndItsEnergy(Method method) {
    String pendulum = "var x, y, l\nx'' + l*x = 0\ny'' + l*y = -9.81\nx^2 + y^2 = 1";
    double[] end = run(pendulum, new double[] {1, 0, 0, 0, -1, -9.81, 1, 0}, method, 1e-10, 100);
    assertThat((end[1] * end[1] + end[4] * end[4]) / 2 + 9.81 * end[3])
        .isCloseTo(0.5, within(1e-8 * 9.81));
    assertThat(Math.hypot(end[0], end[3])).isCloseTo(1, within(1e-14));
    assertThat(tally.statistics().largestResidual()).isLessThan(1e-12);
  }

  @Test
  void theAutomaticMethodTurnsImplicitOnlyOnAStiffModel() {
    run("var x\nx' = -(x - cos(t)) - sin(t)", new double[] {1, 0, 0}, Method.AUTO, 1e-8, 10);
    assertThat(tally.statistics().methods()).containsExactly(Method.RK);

    double[] end =
        run(
            "var x\nx' = -1e7*(x - cos(t)) - sin(t)",
            new double[] {1, 0, 0},
            Method.AUTO,
            1e-8,
            10);
    assertThat(end[0]).isCloseTo(Math.cos(10), within(1e-7));
    assertThat(tally.statistics().methods()).containsExactly(Method.RK, Method.RADAU);
    assertThat(tally.statistics().steps()).isLessThan(500);
  }

  /** A mass on a damped spring, whose position is also that of a lever: index three. */
  @Property(tries = 30, seed = "5")
  void everyMethodFollowsADampedOscillatorOfAnyScale(
      @ForAll Method method,
      @ForAll @IntRange(min = 1, max = 12) int frequency,
      @ForAll @IntRange(max = 3) int damping,
      @ForAll @IntRange(min = -9, max = 9) int leverExponent) {
    int stiffness = frequency * frequency + damping * damping;
    String model =
        "var x, y, f\nx'' + %d*x' + %d*x = -f\ny''/1e%d = f + x''\ny = 1e%d*x"
            .formatted(2 * damping, stiffness, leverExponent, leverExponent);
    double acceleration = -2.0 * damping * frequency;
    double lever = Math.pow(10, leverExponent);
    double[] start = {0, frequency, acceleration, 0, lever * frequency, lever * acceleration, 0, 0};
    double[] end = run(model, start, method, 1e-9, 2);
    double exact = Math.exp(-2 * damping) * Math.sin(2 * frequency);
    assertThat(end[0]).isCloseTo(exact, within(1e-7));
    assertThat(end[3] / lever).isCloseTo(exact, within(1e-7));
  }

  /** The values at t = 1e11 are those of the Bari test set. */
  @Test
  void robertsonsReactionRunsOverElevenDecades() {
    Dynamics dynamics =
        Problem.dynamicsOf(
            "var a, b, c\na' = -0.04*a + 1e4*b*c\nb' = 0.04*a - 1e4*b*c - 3e7*b^2\na + b + c = 1");
    double[] start = {1, -0.04, 0, 0.04, 0, 0};
    double[] end = finish(dynamics, start, Method.AUTO, new Tolerance(1e-8, 1e-16), 1e11);
    assertThat(end[0]).isCloseTo(0.2083340149701255e-7, within(1e-13));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aSingularStartIsLeftBehind(Method method) {
    double[] end = run("var x\nt*x' = 2*t^2", new double[] {1, 0, 0}, method, 1e-9, 1);
    assertThat(end[0]).isCloseTo(2, within(1e-8));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aPoleStopsTheSteps(Method method) {
    double[] end = run("var x\nx' = x^2", new double[] {1, 1, 0}, method, 1e-8, 2);
    assertThat(Layout.timeOf(end)).isCloseTo(1, within(1e-6));
  }

  private double[] run(String model, double[] start, Method method, double allowed, double end) {
    return finish(Problem.dynamicsOf(model), start, method, new Tolerance(allowed, allowed), end);
  }

  private double[] finish(
      Dynamics dynamics, double[] start, Method method, Tolerance tolerance, double end) {
    Stepper stepper = new Stepper(dynamics, method, tolerance, start, end, end, tally);
    boolean moving = true;
    while (moving && Layout.timeOf(stepper.point()) < end) {
      moving = stepper.advance() != null;
    }
    return stepper.point();
  }
}
