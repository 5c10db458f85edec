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
  private final Tally tally = new Tally();
  private final List<CriticalPoint> critical = new ArrayList<>();
  private final List<RunResult.Crossing> crossings = new ArrayList<>();
  private final List<RunResult.Switch> switches = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private long unlisted;

  Tally tally() {
    return tally;
  }

  void add(CriticalPoint point) {
    if (point.kind() == CriticalPoint.Kind.SERIOUS) {
      critical.add(point);
    } else {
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
