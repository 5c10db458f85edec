package dev.rankdrop.homotopy.common;

import java.util.concurrent.CancellationException;

/** Watches a long calculation and may stop it. */
public interface Monitor {
  /** Ignores progress and never cancels. */
  Monitor NONE = new Monitor() {};

  /** Told how many paths have ended, by one thread at a time. A new run counts from one again. */
  default void progress(long done, long total) {}

  /** Asked often, from any thread; true ends the calculation. */
  default boolean isCancelled() {
    return false;
  }

  /** Throws {@link CancellationException} on cancellation or if this thread is interrupted. */
  default void checkpoint() {
    if (isCancelled() || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the calculation was cancelled");
    }
  }
}
