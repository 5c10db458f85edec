package dev.rankdrop.integrate;

import dev.rankdrop.regularity.CriticalWatcher;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The last few steps. A critical point is recognised only once it has been passed, so they are held
 * back from the output, and can be looked into again.
 */
final class History {
  private final Dynamics dynamics;
  private final Recorder recorder;
  private final double[] start;
  private final Deque<Step> steps = new ArrayDeque<>();

  History(Dynamics dynamics, double[] start, Recorder recorder) {
    this.dynamics = dynamics;
    this.start = start;
    this.recorder = recorder;
  }

  void add(Step step) {
    if (steps.size() == CriticalWatcher.HISTORY) {
      Step oldest = steps.removeFirst();
      recorder.write(dynamics, oldest, oldest.endTime());
    }
    steps.addLast(step);
  }

  /** The dense output at a time, or at the nearest time that is still held. */
  double[] at(double time) {
    for (Step step : steps) {
      if (time <= step.endTime()) {
        return step.at(Math.max(time, step.startTime()));
      }
    }
    return (steps.isEmpty() ? start : steps.getLast().end()).clone();
  }

  /** Writes what is held up to a time, drops the rest, and returns the point there. */
  double[] releaseUntil(double time) {
    double[] last = at(time);
    for (Step step : steps) {
      recorder.write(dynamics, step, Math.min(Layout.timeOf(last), step.endTime()));
    }
    steps.clear();
    return last;
  }
}
