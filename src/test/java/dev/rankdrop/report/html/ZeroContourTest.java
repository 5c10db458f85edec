package dev.rankdrop.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rankdrop.report.html.Plot.Spot;
import java.util.List;
import org.junit.jupiter.api.Test;

class ZeroContourTest {
  private static final Axis AXIS = Axis.between("", -2, 2);

  @Test
  void tracesTheWholeOfACircle() {
    double length = 0;
    for (List<Spot> segment : ZeroContour.trace((x, y) -> x * x + y * y - 1, AXIS, AXIS)) {
      Spot from = segment.get(0);
      Spot to = segment.get(1);
      assertThat(Math.hypot(from.x(), from.y())).isCloseTo(1, within(1e-5));
      length += Math.hypot(to.x() - from.x(), to.y() - from.y());
    }
    assertThat(length).isCloseTo(2 * Math.PI, within(1e-2));
  }

  @Test
  void neitherAPoleNorTheEdgeOfADomainIsAZero() {
    assertThat(ZeroContour.trace((x, y) -> 1 / (x - y), AXIS, AXIS)).isEmpty();
    assertThat(ZeroContour.trace((x, y) -> 1 + Math.sqrt(x), AXIS, AXIS)).isEmpty();
  }
}
