package dev.rankdrop.spark;

import dev.rankdrop.batch.Batch;
import dev.rankdrop.batch.BatchJob;
import dev.rankdrop.batch.Chunk;
import dev.rankdrop.batch.Row;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A job that travels as plain data, and is laid out once on each executor. */
final class ExecutorBatch implements Serializable {
  private static final long serialVersionUID = 1;

  private final BatchJob job;
  private transient @Nullable Batch batch;

  ExecutorBatch(BatchJob job) {
    this.job = job;
  }

  /** Computes a chunk on one thread, since Spark gives a task one core. */
  List<Row> rows(Chunk chunk) {
    List<Row> rows = new ArrayList<>();
    batch().compute(chunk, 1, rows::add);
    return rows;
  }

  private synchronized Batch batch() {
    if (batch == null) {
      batch = new Batch(job);
    }
    return batch;
  }
}
