package dev.rankdrop.integrate;

import dev.rankdrop.regularity.CriticalPoint;
import dev.rankdrop.regularity.CriticalWatcher;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Shows a leg's steps to the critical point watcher, if one is wanted, and enters what it finds in
 * the journal. Each method returns the serious point at which the run must stop, if there is one.
 */
final class CriticalWatch {
  private final Dynamics dynamics;
  private final History history;
  private final Tolerance tolerance;
  private final Journal journal;
  private final @Nullable CriticalWatcher watcher;

  CriticalWatch(
      Dynamics dynamics,
      History history,
      SimulationOptions options,
      double startTime,
      double endTime,
      Journal journal) {
    this.dynamics = dynamics;
    this.history = history;
    this.journal = journal;
    tolerance = options.tolerance();
    watcher =
        options.watchCriticalPoints() && startTime < endTime
            ? CriticalWatcher.start(dynamics.system(), startTime, endTime)
            : null;
  }

  Optional<CriticalPoint> afterStep(double time) {
    return watcher == null ? Optional.empty() : enter(watcher.afterStep(time, this::pointAt));
  }

  Optional<CriticalPoint> finish() {
    return watcher == null ? Optional.empty() : enterLast(watcher, watcher.finish());
  }

  Optional<CriticalPoint> stalled() {
    return watcher == null ? Optional.empty() : enterLast(watcher, watcher.stalled());
  }

  private double[] pointAt(double time) {
    return Arrays.copyOf(dynamics.settle(history.at(time), tolerance), dynamics.layout().time());
  }

  private Optional<CriticalPoint> enterLast(CriticalWatcher source, List<CriticalPoint> found) {
    source.limitation().ifPresent(journal::warn);
    return enter(found);
  }

  private Optional<CriticalPoint> enter(List<CriticalPoint> found) {
    for (CriticalPoint point : found) {
      journal.add(point);
      if (point.kind() == CriticalPoint.Kind.SERIOUS) {
        return Optional.of(point);
      }
    }
    return Optional.empty();
  }
}
