package dev.rankdrop.report.html;

import dev.rankdrop.report.Words;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** The range of one side of a plot, with ticks at round numbers. */
record Axis(String title, double low, double high, Scale scale) {
  /** How coordinates are labelled. */
  enum Scale {
    LINEAR,
    /** Ticks at whole numbers only. */
    COUNT,
    /** Coordinates are decimal exponents. */
    POWERS_OF_TEN
  }

  private static final int ROUGH_TICK_COUNT = 6;

  /** A narrower range than this, relative to its values, is drawn as a constant. */
  private static final double NARROWEST = 1e-9;

  private static final int LABEL_DIGITS = 12;

  static Axis between(String title, double from, double to) {
    return around(title, DoubleStream.of(from, to), 0);
  }

  /** An axis that holds the finite values, with a margin that is a fraction of their range. */
  static Axis around(String title, DoubleStream values, double margin) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getCount() == 0 ? 0 : range.getMax();
    double size = Math.max(Math.abs(low), Math.abs(high));
    double padding = margin * (high - low);
    if (high - low <= NARROWEST * size + Double.MIN_NORMAL) {
      padding = size > Double.MIN_NORMAL ? size / 2 : 1;
    }
    return new Axis(title, low - padding, high + padding, Scale.LINEAR);
  }

  /** Where a value lies: 0 at the low end and 1 at the high end. */
  double fraction(double value) {
    return (value - low) / (high - low);
  }

  double valueAt(double fraction) {
    return low + fraction * (high - low);
  }

  List<Double> ticks() {
    double step = roundStep((high - low) / ROUGH_TICK_COUNT);
    if (scale != Scale.LINEAR) {
      step = Math.max(1, step);
    }
    List<Double> ticks = new ArrayList<>();
    double first = Math.ceil(low / step - NARROWEST);
    for (int i = 0; i <= 2 * ROUGH_TICK_COUNT && first + i <= high / step + NARROWEST; i++) {
      ticks.add((first + i) * step);
    }
    return ticks;
  }

  String label(double tick) {
    if (scale == Scale.POWERS_OF_TEN) {
      return tick == 0 ? "1" : "1e" + Math.round(tick);
    }
    int digits = Math.abs(tick) < 1e6 || high - low < Math.abs(tick) / 100 ? LABEL_DIGITS : 4;
    return Words.number(tick, digits).replace('-', '−');
  }

  /** The nearest of 1, 2 and 5 times a power of ten. */
  private static double roundStep(double rough) {
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double leading = rough / power;
    return power * (leading < 1.5 ? 1 : leading < 3.5 ? 2 : leading < 7.5 ? 5 : 10);
  }
}
