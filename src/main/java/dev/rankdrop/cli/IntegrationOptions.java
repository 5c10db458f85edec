package dev.rankdrop.cli;

import dev.rankdrop.integrate.Method;
import dev.rankdrop.integrate.OutputGrid;
import dev.rankdrop.integrate.SimulationOptions;
import dev.rankdrop.integrate.Tolerance;
import dev.rankdrop.model.Model;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How far, how accurately and by which method to integrate, and where to write points. */
final class IntegrationOptions {
  @Option(
      names = "--to",
      paramLabel = "T",
      order = 20,
      description = "End time (default: the end of the model's span).")
  private @Nullable Double to;

  @Option(
      names = "--rtol",
      paramLabel = "X",
      order = 21,
      description = "Relative tolerance (default: 1e-8).")
  private double relative = Tolerance.DEFAULT.relative();

  @Option(
      names = "--atol",
      paramLabel = "X",
      order = 22,
      description = "Absolute tolerance (default: the same as --rtol).")
  private @Nullable Double absolute;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      order = 23,
      description = "auto (default; detects stiffness), rk, radau or taylor.")
  private Method method = Method.AUTO;

  @Option(
      names = "--no-critical",
      order = 24,
      description = "Do not look for critical points, which is faster.")
  private boolean unwatched;

  @Option(
      names = "--points",
      paramLabel = "N",
      order = 30,
      description = "Write N equally spaced points (default: 201).")
  private @Nullable Long points;

  @Option(names = "--step", paramLabel = "DT", order = 31, description = "Write a point every DT.")
  private @Nullable Double step;

  @Option(
      names = "--at",
      paramLabel = "T",
      split = ",",
      order = 32,
      description = "Write points at these times only.")
  private double @Nullable [] times;

  @Option(names = "--every-step", order = 33, description = "Write the end of every step.")
  private boolean everyStep;

  /**
   * The options for a model.
   *
   * @throws IllegalArgumentException with a message for the user, if they make no sense
   */
  SimulationOptions forModel(Model model) {
    double start = model.startTime();
    double end = to == null ? model.stopTime() : to;
    if (!(end >= start && Double.isFinite(end))) {
      throw new IllegalArgumentException(
          "--to must be a time at or after the start, " + start + ", not " + end);
    }
    Tolerance tolerance = new Tolerance(relative, absolute == null ? relative : absolute);
    return new SimulationOptions(
        OptionalDouble.of(end), tolerance, method, grid(start, end), !unwatched);
  }

  private OutputGrid grid(double start, double end) {
    if (Stream.of(points, step, times).filter(Objects::nonNull).count() + (everyStep ? 1 : 0) > 1) {
      throw new IllegalArgumentException(
          "give only one of --points, --step, --at and --every-step");
    }
    if (times != null) {
      if (!Arrays.stream(times).allMatch(time -> time >= start && time <= end)) {
        throw new IllegalArgumentException(
            "the times of --at must lie between " + start + " and " + end);
      }
      return OutputGrid.at(times);
    }
    if (step != null) {
      return OutputGrid.every(step);
    }
    return everyStep
        ? OutputGrid.steps()
        : OutputGrid.points(points == null ? SimulationOptions.DEFAULT_POINTS : points);
  }
}
