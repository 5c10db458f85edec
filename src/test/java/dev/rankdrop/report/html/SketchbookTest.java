package dev.rankdrop.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.integrate.RunResult;
import dev.rankdrop.integrate.Statistics;
import dev.rankdrop.model.Point;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SketchbookTest {
  private static final Symbol X = Symbol.named("x");

  @Test
  void aLongRunIsThinnedEvenlyAndKeepsItsEnds() {
    var book = new Sketchbook(List.of(X));
    IntStream.rangeClosed(0, 50_001).forEach(time -> book.add(at(time)));
    book.finish(endingAt(at(50_001)));

    double[] times = book.trajectories().get(0).times();
    assertThat(times)
        .hasSizeLessThanOrEqualTo(Sketchbook.MAX_POINTS)
        .startsWith(0)
        .endsWith(50_001);
    assertThat(IntStream.range(1, times.length - 1).mapToDouble(i -> times[i] - times[i - 1]))
        .containsOnly(8.0);
    assertThat(book.omissions()).singleElement().asString().contains("thinned");
  }

  private static Point at(double time) {
    return new Point(time, Map.of(X, -time));
  }

  private static RunResult endingAt(Point last) {
    var statistics = new Statistics(List.of(), 0, 0, 0, 0);
    return new RunResult(
        "1", last, Optional.empty(), List.of(), List.of(), List.of(), 0, statistics, List.of());
  }
}
