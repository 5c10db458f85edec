package dev.rankdrop.homotopy.track;

import dev.rankdrop.homotopy.common.PathEnd;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** A list of paths that several threads work through, each claiming the next one that is free. */
final class Job {
  private final List<PathStart> starts;
  private final TrackOptions options;
  private final Runnable onPathEnd;
  private final PathEnd[] ends;
  private final AtomicInteger claimed = new AtomicInteger();
  private volatile @Nullable Throwable failure;

  Job(List<PathStart> starts, TrackOptions options, Runnable onPathEnd) {
    this.starts = starts;
    this.options = options;
    this.onPathEnd = onPathEnd;
    ends = new PathEnd[starts.size()];
  }

  /** The position of a path that nobody has taken, or −1. Throws if the work is cancelled. */
  int claim() {
    if (failure != null || claimed.get() >= ends.length) {
      return -1;
    }
    options.monitor().checkpoint();
    int path = claimed.getAndIncrement();
    return path < ends.length ? path : -1;
  }

  PathStart start(int path) {
    return starts.get(path);
  }

  Care care() {
    return options.care();
  }

  synchronized void finish(int path, PathEnd end) {
    ends[path] = end;
    onPathEnd.run();
  }

  /** Stops all threads at their next claim; {@link #ends} throws the first cause. */
  synchronized void abort(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
  }

  /** The results, once all threads are done. */
  synchronized List<PathEnd> ends() {
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure instanceof Error error) {
      throw error;
    }
    return List.of(ends);
  }
}
