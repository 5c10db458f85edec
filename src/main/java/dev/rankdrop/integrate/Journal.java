package dev.rankdrop.integrate;

import dev.rankdrop.model.Point;
import dev.rankdrop.verdict.CriticalPoint;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What a run has met so far. */
final class Journal {
  /** Critical points within this share of the span are one. */
  private static final double SAME_TIME = 1e-8;

  private final Tally tally = new Tally();
  private final List<CriticalPoint> critical = new ArrayList<>();
  private final List<RunResult.Crossing> crossings = new ArrayList<>();
  private final List<RunResult.Switch> switches = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final double sameTime;
  private long unlisted;

  Journal(double span) {
    sameTime = SAME_TIME * span;
  }

  Tally tally() {
    return tally;
  }

  void add(CriticalPoint point) {
    if (point.kind() == CriticalPoint.Kind.SERIOUS) {
      critical.add(point);
    } else if (!repeatsLast(point)) {
      list(point, critical);
    }
  }

  void add(RunResult.Crossing crossing) {
    list(crossing, crossings);
  }

  void add(RunResult.Switch change) {
    list(change, switches);
  }

  /** Notes a warning, once however often it is given. */
  void warn(String warning) {
    warnings.add(warning);
  }

  /** A point at a switch is seen from the branches on both its sides. */
  private boolean repeatsLast(CriticalPoint point) {
    if (critical.isEmpty()) {
      return false;
    }
    CriticalPoint last = critical.get(critical.size() - 1);
    return last.kind() == point.kind() && Math.abs(point.time() - last.time()) <= sameTime;
  }

  private <T> void list(T event, List<T> events) {
    if (events.size() < RunResult.MAX_LISTED) {
      events.add(event);
    } else {
      unlisted++;
    }
  }

  RunResult close(String component, Point last, Optional<String> stopReason) {
    // A critical point is recognised a few steps late, so crossings beyond it may have been noted.
    crossings.removeIf(crossing -> crossing.time() > last.time());
    return new RunResult(
        component,
        last,
        stopReason,
        critical,
        crossings,
        switches,
        unlisted,
        tally.statistics(),
        List.copyOf(warnings));
  }
}
