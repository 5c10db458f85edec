package dev.rankdrop.report.html;

import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.integrate.Trajectory;
import dev.rankdrop.report.Json;
import dev.rankdrop.report.html.Plot.Spot;
import dev.rankdrop.verdict.CriticalPoint;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Trajectories as an SVG figure for a paper: a panel for each run, with its critical points. */
public final class TrajectoryFigure {
  private static final double WIDTH = 520;
  private static final double HEIGHT = 220;

  /** Lines differ in more than colour, for printing in grey. */
  private static final List<String> DASHES =
      List.of(Plot.SOLID, Plot.DASHED, Plot.DOTTED, "10 4 1 4");

  /** More critical points than this are drawn without their labels, which would overlap. */
  private static final int MAX_LABELS = 4;

  private TrajectoryFigure() {}

  /** Writes the figure as an SVG file. */
  public static void write(PrintWriter out, Symbol time, Sketchbook book) {
    List<Element> panels = new ArrayList<>();
    double width = 0;
    double height = 0;
    for (Trajectory trajectory : book.trajectories()) {
      Plot plot = panel(time, book, trajectory);
      panels.add(plot.finish("Component " + trajectory.result().component()).with("y", height));
      width = plot.fullWidth();
      height += plot.fullHeight();
    }
    out.println("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    out.println(Plot.canvas(width, height, "Trajectories").add(panels));
  }

  private static Plot panel(Symbol time, Sketchbook book, Trajectory trajectory) {
    List<Symbol> columns = book.columns();
    double[] times = trajectory.times();
    String title = columns.size() == 1 ? columns.get(0).toString() : "value";
    if (book.trajectories().size() > 1) {
      title += " on component " + trajectory.result().component();
    }
    Axis up =
        Axis.around(
            title, columns.stream().map(trajectory::values).flatMapToDouble(Arrays::stream), 0.06);
    var plot =
        new Plot(Axis.around(time.toString(), Arrays.stream(times), 0.01), up, WIDTH, HEIGHT);
    for (int i = 0; i < columns.size(); i++) {
      double[] values = trajectory.values(columns.get(i));
      List<Spot> curve =
          IntStream.range(0, times.length).mapToObj(k -> new Spot(times[k], values[k])).toList();
      String dashes = DASHES.get(i % DASHES.size());
      plot.curves(List.of(curve), Sketchbook.COLOURS.get(i), dashes);
      plot.explain(columns.get(i).toString(), Sketchbook.COLOURS.get(i), dashes);
    }
    markCriticalPoints(plot, up, trajectory.result().critical());
    return plot;
  }

  private static void markCriticalPoints(Plot plot, Axis up, List<CriticalPoint> points) {
    for (CriticalPoint point : points) {
      String colour = Tone.of(point).colour();
      plot.vertical(point.time(), colour, Plot.DASHED).with("stroke-width", 1);
      if (points.size() <= MAX_LABELS) {
        String label = Json.spelling(point.kind()) + " critical point";
        plot.annotate(new Spot(point.time(), up.high()), label, colour);
      }
    }
  }
}
