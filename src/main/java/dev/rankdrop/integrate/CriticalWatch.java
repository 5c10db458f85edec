package dev.rankdrop.integrate;

import dev.rankdrop.regularity.CriticalPoint;
import dev.rankdrop.regularity.CriticalWatcher;
import dev.rankdrop.regularize.RegularSystem;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Shows the steps on one branch to the critical point watcher, if one is wanted, and enters what it
 * finds in the journal. Each method returns the serious point at which the run must stop, if there
 * is one.
 */
final class CriticalWatch {

  private final Journal journal;
  private final @Nullable CriticalWatcher watcher;

  CriticalWatch(
      RegularSystem system,
      SimulationOptions options,
      double startTime,
      double endTime,
      Journal journal) {

    this.journal = journal;

    watcher =
        options.watchCriticalPoints() && startTime < endTime
            ? CriticalWatcher.start(system, startTime, endTime)
            : null;
  }

  Optional<CriticalPoint> afterStep(double time, DoubleFunction<double[]> pointAt) {
    return watcher == null ? Optional.empty() : enter(watcher.afterStep(time, pointAt));
  }

  /** Goes on under another embedding of the same equations. */
  Optional<CriticalPoint> switchTo(RegularSystem system) {
    return watcher == null ? Optional.empty() : enter(watcher.switchTo(system));
  }

  Optional<CriticalPoint> finish() {
    return watcher == null ? Optional.empty() : enterLast(watcher, watcher.finish());
  }

  Optional<CriticalPoint> stalled() {
    return watcher == null ? Optional.empty() : enterLast(watcher, watcher.stalled());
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
