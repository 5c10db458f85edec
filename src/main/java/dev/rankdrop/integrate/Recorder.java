package dev.rankdrop.integrate;

import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the points of a run that lie on its grid, in order and in the model's variables. */
final class Recorder {
  /** A grid time this near the end, as a share of the span, is the end. */
  private static final double SAME_TIME = 1e-14;

  /** The coordinates of a system that are the model's, and not an embedding's. */
  private record Shown(Dynamics dynamics, int[] slots, List<Symbol> symbols) {
    static Shown of(Dynamics dynamics, Set<Symbol> variables) {
      Layout layout = dynamics.layout();
      int[] slots =
          Arrays.stream(layout.coordinates())
              .filter(slot -> variables.contains(layout.symbols().get(slot).withOrder(0)))
              .toArray();
      return new Shown(dynamics, slots, layout.symbolsAt(slots));
    }
  }

  private final Set<Symbol> variables;
  private final OutputGrid grid;
  private final Tolerance tolerance;
  private final double startTime;
  private final double endTime;
  private final Tally tally;
  private final Consumer<Point> sink;
  private @Nullable Shown shown;
  private long index;
  private double due;
  private double written = Double.NEGATIVE_INFINITY;

  Recorder(
      List<Symbol> variables,
      SimulationOptions options,
      double startTime,
      double endTime,
      Tally tally,
      Consumer<Point> sink) {
    this.variables = Set.copyOf(variables);
    grid = options.grid();
    tolerance = options.tolerance();
    this.startTime = startTime;
    this.endTime = endTime;
    this.tally = tally;
    this.sink = sink;
    do {
      advanceGrid();
    } while (due < startTime);
  }

  /** Writes what is due in a step before a time; what is due at that time belongs to the next. */
  void write(Dynamics dynamics, Step step, double until) {
    for (; due < until; advanceGrid()) {
      emit(dynamics, step.at(due));
    }
    if (grid.followsSteps() && step.startTime() > written && step.startTime() < until) {
      emit(dynamics, step.at(step.startTime()));
    }
  }

  /** Writes the last point of the run if it belongs to the grid, and returns it. */
  Point finish(Dynamics dynamics, double[] last) {
    Point point = settle(dynamics, last);
    if (point.time() > written && (grid.includesLast() || due <= point.time())) {
      sink.accept(point);
    }
    return point;
  }

  private void advanceGrid() {
    due = grid.time(index++, startTime, endTime);
    if (Math.abs(due - endTime) <= SAME_TIME * (endTime - startTime)) {
      due = endTime;
    }
  }

  private void emit(Dynamics dynamics, double[] point) {
    written = Layout.timeOf(point);
    sink.accept(settle(dynamics, point));
  }

  private Point settle(Dynamics dynamics, double[] approximate) {
    double[] point = dynamics.settle(approximate, tolerance);
    tally.residual(dynamics.largestResidual(point, tolerance));
    if (shown == null || !shown.dynamics().equals(dynamics)) {
      shown = Shown.of(dynamics, variables);
    }
    double[] values = Arrays.stream(shown.slots()).mapToDouble(slot -> point[slot]).toArray();
    return Point.of(Layout.timeOf(point), shown.symbols(), values);
  }
}
