package dev.rankdrop.report.html;

import dev.rankdrop.report.Words;
import dev.rankdrop.report.html.Axis.Scale;
import dev.rankdrop.report.html.Plot.Spot;
import dev.rankdrop.verdict.Rank;
import java.util.List;

/** The singular values of a system Jacobian on a logarithmic scale, with the cut of the rank. */
final class SpectrumFigure {
  /** The exponent at which zeros, and whatever is smaller, are drawn. */
  private static final double FLOOR = -18;

  private static final int MAX_MARKERS = 60;

  private SpectrumFigure() {}

  static Element of(Rank rank) {
    List<Double> values = rank.singularValues();
    double top = Math.max(0, exponent(values.get(0))) + 2;
    var plot =
        new Plot(
            new Axis("position", 0.4, values.size() + 0.6, Scale.COUNT),
            new Axis("singular value", FLOOR - 1, top, Scale.POWERS_OF_TEN),
            240,
            150);
    for (int i = 0; i < values.size(); i++) {
      var spot = new Spot(i + 1, exponent(values.get(i)));
      String colour = (i < rank.value() ? Tone.HEALTHY : Tone.DEGENERATE).colour();
      if (values.size() <= MAX_MARKERS) {
        plot.marker(spot, colour, Words.number(values.get(i)));
      } else {
        plot.dot(spot, 1.5, colour);
      }
    }
    plot.vertical(rank.value() + 0.5, Plot.INK, Plot.DASHED);
    plot.annotate(new Spot(rank.value() + 0.5, FLOOR / 2), "rank " + rank.value(), Plot.INK);
    return Page.figure(
        plot.finish("Singular values"),
        "Singular values of the scaled system Jacobian; those past the cut count as zero.");
  }

  private static double exponent(double value) {
    return Math.max(FLOOR, Math.log10(value));
  }
}
