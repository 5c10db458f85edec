package dev.rankdrop.report.html;

import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.integrate.RunResult;
import dev.rankdrop.integrate.Trajectory;
import dev.rankdrop.model.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Keeps of runs what a figure can show: a few columns, and a bounded number of points that stay
 * evenly spread however long a run goes on.
 */
public final class Sketchbook {
  /** One colour for each column, told apart by colour-blind eyes. */
  static final List<String> COLOURS =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#8c6d31");

  static final int MAX_POINTS = 8000;

  private final List<Symbol> columns;
  private final int omittedColumns;
  private final List<Trajectory> trajectories = new ArrayList<>();
  private List<Point> kept = new ArrayList<>();
  private long seen;
  private long stride = 1;
  private boolean thinned;

  /** Starts a book for the first of the given variables and derivatives. */
  public Sketchbook(List<Symbol> wanted) {
    columns = wanted.stream().limit(COLOURS.size()).toList();
    omittedColumns = wanted.size() - columns.size();
  }

  /** Takes the next point of the current run. */
  public void add(Point point) {
    if (seen++ % stride != 0) {
      return;
    }
    kept.add(narrowed(point));
    if (kept.size() == MAX_POINTS) {
      List<Point> all = kept;
      kept =
          new ArrayList<>(
              IntStream.range(0, MAX_POINTS / 2).mapToObj(i -> all.get(2 * i)).toList());
      stride *= 2;
      thinned = true;
    }
  }

  /** Ends the current run, whose last point is always drawn. */
  public void finish(RunResult result) {
    if (kept.isEmpty() || kept.get(kept.size() - 1).time() != result.last().time()) {
      kept.add(narrowed(result.last()));
    }
    trajectories.add(new Trajectory(result, kept));
    kept = new ArrayList<>();
    seen = 0;
    stride = 1;
  }

  List<Symbol> columns() {
    return columns;
  }

  List<Trajectory> trajectories() {
    return trajectories;
  }

  /** Sentences on what the figures leave out. */
  public List<String> omissions() {
    List<String> sentences = new ArrayList<>();
    if (omittedColumns > 0) {
      sentences.add(
          "The figures leave out " + omittedColumns + " of the columns; --columns chooses.");
    }
    if (thinned) {
      sentences.add("The figures are thinned to at most " + MAX_POINTS + " points a run.");
    }
    return sentences;
  }

  private Point narrowed(Point point) {
    List<Symbol> present = columns.stream().filter(point.values()::containsKey).toList();
    return Point.of(point.time(), present, point.valuesOf(present));
  }
}
