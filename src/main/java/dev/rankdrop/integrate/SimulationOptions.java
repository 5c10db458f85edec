package dev.rankdrop.integrate;

import java.util.OptionalDouble;

/**
 * How to simulate.
 *
 * @param endTime where to stop, if not at the end of the model's span
 * @param watchCriticalPoints whether to look for critical points; without that a run passes any
 *     that does not stop its integrator, and says nothing
 */
public record SimulationOptions(
    OptionalDouble endTime,
    Tolerance tolerance,
    Method method,
    OutputGrid grid,
    boolean watchCriticalPoints) {

  /** The points that a run writes unless told otherwise: 200 intervals, enough for a plot. */
  public static final int DEFAULT_POINTS = 201;

  /** The model's span, the default tolerance and grid, and the automatic method. */
  public static SimulationOptions defaults() {
    return new SimulationOptions(
        OptionalDouble.empty(),
        Tolerance.DEFAULT,
        Method.AUTO,
        OutputGrid.points(DEFAULT_POINTS),
        true);
  }

  public SimulationOptions withEndTime(double time) {
    return new SimulationOptions(
        OptionalDouble.of(time), tolerance, method, grid, watchCriticalPoints);
  }

  public SimulationOptions withTolerance(Tolerance tolerance) {
    return new SimulationOptions(endTime, tolerance, method, grid, watchCriticalPoints);
  }

  public SimulationOptions withMethod(Method method) {
    return new SimulationOptions(endTime, tolerance, method, grid, watchCriticalPoints);
  }

  public SimulationOptions withGrid(OutputGrid grid) {
    return new SimulationOptions(endTime, tolerance, method, grid, watchCriticalPoints);
  }

  public SimulationOptions withCriticalPoints(boolean watch) {
    return new SimulationOptions(endTime, tolerance, method, grid, watch);
  }
}
