package dev.rankdrop.batch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;

/** Computes chunks on a pool of threads, and hands each row on as soon as its turn has come. */
final class LocalEngine implements Engine {
  /** How far each thread may run ahead of a slow row; this bounds the rows held in memory. */
  private static final int ROWS_AHEAD_PER_THREAD = 2000;

  /** A chunk under way. An empty item in the queue says that its work has ended. */
  private record Started(Chunk chunk, BlockingQueue<Optional<Row>> rows, Future<?> work) {}

  private final int threads;

  LocalEngine(int threads) {
    this.threads = threads;
  }

  @Override
  public void run(Batch batch, Iterator<Chunk> chunks, Consumer<Row> sink) {
    ExecutorService pool = Executors.newFixedThreadPool(threads, Deadline::daemon);
    // With fewer chunks than threads, the spare ones work inside the analyses.
    int threadsPerChunk = (int) Math.max(1, threads / batch.chunkCount());
    Deque<Started> window = new ArrayDeque<>();
    long rowsAhead = 0;
    try {
      while (chunks.hasNext() || !window.isEmpty()) {
        while (chunks.hasNext() && rowsAhead < (long) threads * ROWS_AHEAD_PER_THREAD) {
          window.add(start(pool, batch, chunks.next(), threadsPerChunk));
          rowsAhead += window.getLast().chunk().rowCount();
        }
        Started oldest = window.remove();
        drain(oldest, sink);
        rowsAhead -= oldest.chunk().rowCount();
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static Started start(ExecutorService pool, Batch batch, Chunk chunk, int threads) {
    BlockingQueue<Optional<Row>> rows = new LinkedBlockingQueue<>();
    Runnable work =
        () -> {
          try {
            batch.compute(chunk, threads, row -> rows.add(Optional.of(row)));
          } finally {
            rows.add(Optional.empty());
          }
        };
    return new Started(chunk, rows, pool.submit(work));
  }

  private static void drain(Started started, Consumer<Row> sink) {
    try {
      for (var row = started.rows().take(); row.isPresent(); row = started.rows().take()) {
        sink.accept(row.get());
      }
      started.work().get();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the batch was interrupted");
    } catch (ExecutionException failure) {
      throw new IllegalStateException("a chunk of the batch failed", failure.getCause());
    }
  }
}
