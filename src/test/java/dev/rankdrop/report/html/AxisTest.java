package dev.rankdrop.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class AxisTest {
  @Test
  void ticksAreRoundAndIncludeTheEnds() {
    Axis axis = Axis.between("t", -0.2, 0.4);
    assertThat(axis.ticks().stream().map(axis::label))
        .containsExactly("−0.2", "−0.1", "0", "0.1", "0.2", "0.3", "0.4");
  }

  @Property(seed = "1", tries = 300)
  void everyRangeGetsDistinctLabels(
      @ForAll @DoubleRange(min = -10, max = 10) double from,
      @ForAll @IntRange(min = -20, max = 3) int widthExponent,
      @ForAll @IntRange(min = -30, max = 30) int scaleExponent) {
    double scale = Math.pow(10, scaleExponent);
    double to = from + Math.pow(10, widthExponent);
    Axis axis = Axis.around("x", DoubleStream.of(from * scale, to * scale, Double.NaN), 0.05);
    assertThat(axis.fraction(from * scale)).isBetween(0.0, 1.0);
    assertThat(axis.ticks().stream().map(axis::label))
        .hasSizeBetween(3, 11)
        .doesNotHaveDuplicates();
  }
}
