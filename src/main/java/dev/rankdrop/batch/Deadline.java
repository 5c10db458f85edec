package dev.rankdrop.batch;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs a calculation on a thread of its own, so that the caller can leave it behind. */
final class Deadline {
  private Deadline() {}

  /**
   * The result of the work. Past the limit the work is interrupted, and not waited for.
   *
   * @throws ExecutionException with whatever the work threw, lack of memory included
   */
  static <T> T call(Duration limit, Callable<T> work) throws ExecutionException, TimeoutException {
    FutureTask<T> task = new FutureTask<>(work);
    daemon(task).start();
    try {
      return task.get(limit.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the batch was interrupted");
    } finally {
      task.cancel(true);
    }
  }

  static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "batch");
    thread.setDaemon(true);
    return thread;
  }
}
