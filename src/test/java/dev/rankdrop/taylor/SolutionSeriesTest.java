package dev.rankdrop.taylor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rankdrop.format.ModelReader;
import dev.rankdrop.regularize.RegularSystem;
import dev.rankdrop.structure.Structure;
import org.junit.jupiter.api.Test;

class SolutionSeriesTest {
  /** Without gravity, x = cos 2t, y = sin 2t and lambda = 4. */
  private static final String ROTOR =
      """
      var x, y, lambda
      x'' + x*lambda = 0
      y'' + y*lambda = 0
      x^2 + y^2 = 1
      """;

  @Test
  void anIndexThreeSystemGivesTheSeriesOfItsClosedForm() {
    SolutionSeries series = seriesOf(ROTOR);
    assertThat(series.expand(0, rotorAt(0), 10)).isTrue();
    double term = 1;
    for (int k = 0; k <= 12; term *= 2.0 / ++k) {
      double angle = k * Math.PI / 2;
      assertThat(series.coefficient(0, k)).isCloseTo(term * Math.cos(angle), within(1e-13));
      assertThat(series.coefficient(1, k)).isCloseTo(term * Math.sin(angle), within(1e-13));
    }
  }

  @Test
  void theSumGivesEveryCoordinate() {
    SolutionSeries series = seriesOf(ROTOR);
    series.expand(0.4, rotorAt(0.4), 20);
    double[] point = new double[7];
    series.evaluate(0.3, point);
    assertThat(point).containsExactly(rotorAt(0.7), within(1e-12));
  }

  @Test
  void timeEntersTheSeries() {
    SolutionSeries series = seriesOf("var x\nx*(1 - t) = 1");
    series.expand(0.5, new double[] {2}, 6);
    assertThat(series.coefficient(0, 6)).isCloseTo(128, within(1e-11));
  }

  @Test
  void aSingularJacobianIsRefused() {
    assertThat(seriesOf("var x\nx^2 = t").expand(0, new double[] {0}, 3)).isFalse();
  }

  private static double[] rotorAt(double t) {
    double x = Math.cos(2 * t);
    double y = Math.sin(2 * t);
    return new double[] {x, -2 * y, -4 * x, y, 2 * x, -4 * y, 4};
  }

  private static SolutionSeries seriesOf(String model) {
    return new SolutionSeries(RegularSystem.of(Structure.of(ModelReader.parse(model).system())));
  }
}
