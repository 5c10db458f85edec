package dev.rankdrop.batch;

import java.util.Iterator;
import java.util.function.Consumer;

/** Where the chunks of a batch are computed: on threads, or on a cluster. */
@FunctionalInterface
public interface Engine {
  /** Passes the rows of all chunks to the sink, in order, on the calling thread. */
  void run(Batch batch, Iterator<Chunk> chunks, Consumer<Row> sink);

  /** The engine that uses this machine's threads. */
  static Engine local(int threads) {
    return new LocalEngine(threads);
  }
}
