package dev.rankdrop.component;

import dev.rankdrop.homotopy.common.Monitor;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * Stops homotopies that run far longer than their path counts promised, as they can on highly
 * multiple components. The search then goes on locally, and its coverage says so.
 */
final class TimeAllowance implements Monitor {
  /** Once the allowance is spent, each further calculation still gets this share of it. */
  private static final double LEAST_SHARE = 0.1;

  private final Monitor user;
  private final Duration total;
  private long spent;
  private volatile long deadline;
  private volatile boolean running;

  TimeAllowance(Monitor user, Duration total) {
    this.user = user;
    this.total = total;
  }

  /** The result of a calculation that watches this monitor, unless its time ran out. */
  <T> Optional<T> run(Supplier<T> calculation) {
    long begun = System.nanoTime();
    deadline = begun + Math.max(total.toNanos() - spent, (long) (LEAST_SHARE * total.toNanos()));
    running = true;
    try {
      return Optional.of(calculation.get());
    } catch (CancellationException stopped) {
      user.checkpoint();
      return Optional.empty();
    } finally {
      running = false;
      spent += System.nanoTime() - begun;
    }
  }

  @Override
  public void progress(long done, long count) {
    user.progress(done, count);
  }

  @Override
  public boolean isCancelled() {
    return user.isCancelled() || (running && System.nanoTime() - deadline > 0);
  }
}
