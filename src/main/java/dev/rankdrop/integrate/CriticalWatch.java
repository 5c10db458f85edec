package dev.rankdrop.integrate;

import dev.rankdrop.regularity.CriticalWatcher;
import dev.rankdrop.regularize.RegularSystem;
import dev.rankdrop.verdict.CriticalPoint;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Shows the steps on one branch to the critical point watcher, and enters what it finds in the
 * journal. Each method returns the serious point at which the run must stop, if there is one.
 */
final class CriticalWatch {
  private final double fromTime;
  private final double endTime;
  private final Journal journal;
  private RegularSystem system;
  private @Nullable CriticalWatcher watcher;

  /**
   * Prepares to watch.
   *
   * @param startTime where the branch begins
   * @param fromTime the watch begins with the first step that starts at this time or later
   */
  CriticalWatch(
      RegularSystem system, double startTime, double fromTime, double endTime, Journal journal) {
    this.system = system;
    this.fromTime = fromTime;
    this.endTime = endTime;
    this.journal = journal;
    beginIfDue(startTime);
  }

  Optional<CriticalPoint> afterStep(double time, DoubleFunction<double[]> pointAt) {
    if (watcher != null) {
      return enter(watcher.afterStep(time, pointAt));
    }
    beginIfDue(time);
    return Optional.empty();
  }

  /** Goes on under another embedding of the same equations. */
  Optional<CriticalPoint> switchTo(RegularSystem next) {
    system = next;
    return watcher == null ? Optional.empty() : enter(watcher.switchTo(next));
  }

  Optional<CriticalPoint> finish() {
    return watcher == null ? Optional.empty() : enterLast(watcher, watcher.finish());
  }

  Optional<CriticalPoint> stalled() {
    return watcher == null ? Optional.empty() : enterLast(watcher, watcher.stalled());
  }

  private void beginIfDue(double time) {
    if (time >= fromTime && time < endTime) {
      watcher = CriticalWatcher.start(system, time, endTime);
    }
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
