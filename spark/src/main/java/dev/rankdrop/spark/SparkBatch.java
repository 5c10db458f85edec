package dev.rankdrop.spark;

import dev.rankdrop.batch.Batch;
import dev.rankdrop.batch.Chunk;
import dev.rankdrop.batch.Engine;
import dev.rankdrop.batch.Row;
import dev.rankdrop.cli.Main;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * Computes a batch on executors, one task for each chunk. The chunks go out in waves, after each of
 * which the driver records the rows, so its memory is bounded and a killed job can resume.
 */
public final class SparkBatch implements Engine {
  /** Enough tasks for each core that waiting for the slowest one costs little. */
  private static final int TASKS_PER_CORE = 32;

  /** Some hundred megabytes of reports for a small model. */
  private static final int MAX_WAVE_ROWS = 100_000;

  private SparkBatch() {}

  /** Takes the arguments of {@code rankdrop batch}. */
  public static void main(String[] args) {
    Main.batchOn(new SparkBatch(), args);
  }

  @Override
  public void run(Batch batch, Iterator<Chunk> chunks, Consumer<Row> sink) {
    SparkConf settings = new SparkConf().setIfMissing("spark.app.name", "rankdrop batch");
    try (JavaSparkContext spark = new JavaSparkContext(settings)) {
      Broadcast<ExecutorBatch> shared = spark.broadcast(new ExecutorBatch(batch.job()));
      while (chunks.hasNext()) {
        List<Chunk> wave = nextWave(chunks, TASKS_PER_CORE * spark.defaultParallelism());
        spark
            .parallelize(wave, wave.size())
            .flatMap(chunk -> shared.value().rows(chunk).iterator())
            .collect()
            .forEach(sink);
      }
    }
  }

  private static List<Chunk> nextWave(Iterator<Chunk> chunks, int mostTasks) {
    List<Chunk> wave = new ArrayList<>();
    long rows = 0;
    while (chunks.hasNext() && wave.size() < mostTasks && rows < MAX_WAVE_ROWS) {
      Chunk chunk = chunks.next();
      wave.add(chunk);
      rows += chunk.rowCount();
    }
    return wave;
  }
}
