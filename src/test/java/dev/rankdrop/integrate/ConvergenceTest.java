package dev.rankdrop.integrate;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Doubling the number of equal steps divides each integrator's error by two to its order. */
class ConvergenceTest {
  private static final Tolerance TIGHT = new Tolerance(1e-14, 1e-14);
  private static final double END = 4;

  static List<Problem> problems() {
    return List.of(Problem.ORBIT, Problem.BEAD);
  }

  @ParameterizedTest
  @MethodSource("problems")
  void theExplicitMethodHasOrderEight(Problem problem) {
    assertThat(order(problem, d -> new RungeKutta(d, TIGHT, END), 12)).isCloseTo(8, within(0.7));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void radauWithThreeStagesHasOrderFive(Problem problem) {
    assertThat(order(problem, d -> new Radau(d, new Tolerance(1e-12, 1e-12), END, 3), 80))
        .isCloseTo(5, within(0.3));
  }

  @Test
  void radauWithFiveStagesHasOrderNine() {
    assertThat(order(Problem.ORBIT, d -> new Radau(d, TIGHT, END, 5), 7)).isCloseTo(9, within(0.7));
  }

  @Test
  void radauWithSevenStagesHasOrderThirteen() {
    Problem oscillator =
        new Problem(
            "oscillator", "var x\nx'' = -9*x", new double[] {1, 0, -9}, t -> Math.cos(3 * t));
    assertThat(order(oscillator, d -> new Radau(d, TIGHT, END, 7), 3)).isCloseTo(13, within(0.7));
  }

  /** The series of a velocity has one term more than that of the acceleration. */
  @ParameterizedTest
  @ValueSource(ints = {3, 6})
  void theTaylorMethodHasTheOrderOfItsSeries(int terms) {
    Tolerance neverShortens = new Tolerance(1e-14, 1e3);
    assertThat(order(Problem.ORBIT, d -> new TaylorSeries(d, neverShortens, terms), 50))
        .isCloseTo(terms + 1, within(0.5));
  }

  @Test
  void theThreeStageTableauIsTheTextbookOne() {
    RadauTableau tableau = RadauTableau.withStages(3);
    double root = Math.sqrt(6);
    assertThat(tableau.nodes())
        .containsExactly(new double[] {(4 - root) / 10, (4 + root) / 10, 1}, within(1e-15));
    assertThat(tableau.matrix()[2])
        .containsExactly(new double[] {(16 - root) / 36, (16 + root) / 36, 1.0 / 9}, within(1e-15));
  }

  private static double order(Problem problem, Function<Dynamics, Integrator> method, int steps) {
    return Math.log(error(problem, method, steps) / error(problem, method, 2 * steps))
        / Math.log(2);
  }

  private static double error(Problem problem, Function<Dynamics, Integrator> method, int steps) {
    Integrator integrator = method.apply(problem.dynamics());
    double[] point = problem.start();
    double largest = 0;
    for (int k = 1; k <= steps; k++) {
      point = requireNonNull(integrator.attempt(point, END * k / steps)).step().end();
      integrator.accept();
      largest = Math.max(largest, problem.errorAt(point));
    }
    return largest;
  }
}
