package dev.rankdrop.homotopy.track;

import dev.rankdrop.homotopy.common.PathEnd;
import dev.rankdrop.homotopy.eval.CompiledSystem;
import dev.rankdrop.homotopy.eval.Kernel;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;

/** Spreads lists of paths over threads and lanes, and keeps the convoys for the next list. */
final class Fleet {
  /** The work, in paths times the cost of a step, that repays starting one more thread. */
  private static final long WORK_PER_THREAD = 50_000;

  /** The work after which the scalar kernel has taken as long as compiling the lanes does. */
  private static final long WORK_FOR_LANES = 2_000_000;

  /** With fewer paths most lanes would idle. */
  private static final int PATHS_FOR_LANES = 4;

  /** The work asked of this JVM so far. It affects only the choice between equivalent kernels. */
  private static final AtomicLong WORK_SO_FAR = new AtomicLong();

  private final CompiledSystem system;
  private final Queue<Convoy> scalarConvoys = new ConcurrentLinkedQueue<>();
  private final Queue<Convoy> wideConvoys = new ConcurrentLinkedQueue<>();

  Fleet(CompiledSystem system) {
    this.system = system;
  }

  /** Tracks each path once. */
  List<PathEnd> track(List<PathStart> starts, TrackOptions options, Runnable onPathEnd) {
    Job job = new Job(starts, options, onPathEnd);
    long work = starts.size() * system.stepCost();
    boolean wide =
        switch (options.kernel()) {
          case SCALAR -> false;
          case LANES -> true;
          case AUTOMATIC ->
              WORK_SO_FAR.addAndGet(work) >= WORK_FOR_LANES && starts.size() >= PATHS_FOR_LANES;
        };
    long threads = Math.min(Math.min(options.threads(), starts.size()), work / WORK_PER_THREAD);
    List<Thread> helpers = new ArrayList<>();
    for (int i = 1; i < threads; i++) {
      Thread helper = new Thread(() -> work(job, wide), "rankdrop-tracker-" + i);
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    work(job, wide);
    await(helpers, job);
    return job.ends();
  }

  private void work(Job job, boolean wide) {
    try {
      Queue<Convoy> spare = wide ? wideConvoys : scalarConvoys;
      Convoy convoy = spare.poll();
      if (convoy == null) {
        convoy = new Convoy(system, wide ? Kernel.widest(system) : Kernel.scalar(system));
      }
      convoy.run(job);
      spare.add(convoy);
    } catch (RuntimeException | Error failure) {
      job.abort(failure);
    }
  }

  private static void await(List<Thread> helpers, Job job) {
    try {
      for (Thread helper : helpers) {
        helper.join();
      }
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      job.abort(new CancellationException("the calculation was interrupted"));
    }
  }
}
