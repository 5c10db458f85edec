package dev.rankdrop.integrate;

import dev.rankdrop.model.Point;
import dev.rankdrop.verdict.CriticalPoint;
import java.util.List;
import java.util.Optional;

/**
 * How a run ended and what it met. So that memory does not grow with the length of a run, each list
 * of events keeps its first {@value #MAX_LISTED}; a serious critical point is always kept.
 *
 * @param component the id of the component on which it started
 * @param last the last point reached
 * @param stopReason why it ended early; empty if it reached the end
 * @param unlistedEvents the number of events that the lists had no room for
 */
public record RunResult(
    String component,
    Point last,
    Optional<String> stopReason,
    List<CriticalPoint> critical,
    List<Crossing> crossings,
    List<Switch> switches,
    long unlistedEvents,
    Statistics statistics,
    List<String> warnings) {

  public static final int MAX_LISTED = 1000;

  /** A time at which the run passed through another component, and stayed on its own. */
  public record Crossing(double time, String component) {}

  /**
   * A time at which a piecewise model changed its branch.
   *
   * @param conditions those that became true
   */
  public record Switch(double time, List<String> conditions) {
    public Switch {
      conditions = List.copyOf(conditions);
    }
  }

  public RunResult {
    critical = List.copyOf(critical);
    crossings = List.copyOf(crossings);
    switches = List.copyOf(switches);
    warnings = List.copyOf(warnings);
  }

  /** Whether the run reached the end of its span. */
  public boolean isDone() {
    return stopReason.isEmpty();
  }
}
