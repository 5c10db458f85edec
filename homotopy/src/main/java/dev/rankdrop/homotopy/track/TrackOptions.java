package dev.rankdrop.homotopy.track;

import dev.rankdrop.homotopy.common.KernelChoice;
import dev.rankdrop.homotopy.common.Monitor;

/**
 * How to track. Only {@code care} has any effect on the results.
 *
 * @param threads the most threads to use
 */
public record TrackOptions(int threads, KernelChoice kernel, Care care, Monitor monitor) {
  public TrackOptions {
    if (threads < 1) {
      throw new IllegalArgumentException("at least one thread is needed, not " + threads);
    }
  }

  /** One thread, normal care and no monitor. */
  public static TrackOptions defaults() {
    return new TrackOptions(1, KernelChoice.AUTOMATIC, Care.NORMAL, Monitor.NONE);
  }

  public TrackOptions withCare(Care care) {
    return new TrackOptions(threads, kernel, care, monitor);
  }

  /** Options for auxiliary paths, which can be cancelled but do not count as progress. */
  TrackOptions withoutProgress() {
    Monitor quiet =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return monitor.isCancelled();
          }
        };
    return new TrackOptions(threads, kernel, care, quiet);
  }
}
