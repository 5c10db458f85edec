package dev.rankdrop.integrate;

import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Point;
import java.util.List;

/** A run together with its points, held in memory. */
public record Trajectory(RunResult result, List<Point> points) {
  public Trajectory {
    points = List.copyOf(points);
  }

  /** The time of each point. */
  public double[] times() {
    return points.stream().mapToDouble(Point::time).toArray();
  }

  /** A variable or derivative at each point; NaN where the run does not determine it. */
  public double[] values(Symbol symbol) {
    return points.stream().mapToDouble(p -> p.values().getOrDefault(symbol, Double.NaN)).toArray();
  }
}
