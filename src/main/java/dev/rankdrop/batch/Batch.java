package dev.rankdrop.batch;

import dev.rankdrop.format.ModelReader;
import dev.rankdrop.format.Overrides;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.format.InputException;
import dev.rankdrop.homotopy.format.SourceText;
import dev.rankdrop.homotopy.format.Spelling;
import dev.rankdrop.model.Model;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.hipparchus.fraction.BigFraction;

/** A job laid out as rows, model by model and point by point, and cut into chunks. */
public final class Batch {
  /** A shorter sweep is analysed in full, because setting up to carry would not pay. */
  private static final int LEAST_POINTS_TO_CARRY = 32;

  /** A sweep is cut into about this many chunks, so that threads or executors can share it. */
  private static final int CHUNKS_PER_SWEEP = 8;

  private static final int MIN_CHUNK = 16;

  /** A longer chunk would hold back too many rows, and be slow to retrace. */
  private static final int MAX_CHUNK = 1000;

  private final BatchJob job;
  private final Sweep sweep;
  private final long chunkSize;
  private final long chunksPerModel;

  /**
   * Lays out a job.
   *
   * @throws InputException if its grids or its table of points cannot be read
   */
  public Batch(BatchJob job) {
    this.job = job;
    sweep = new Sweep(job);
    chunkSize =
        carries() ? Math.max(MIN_CHUNK, Math.min(MAX_CHUNK, sweep.size() / CHUNKS_PER_SWEEP)) : 1;
    chunksPerModel = (sweep.size() + chunkSize - 1) / chunkSize;
  }

  public BatchJob job() {
    return job;
  }

  public long rowCount() {
    return job.models().size() * sweep.size();
  }

  /** Passes the wanted rows of a chunk to the sink. A model that fails gives rows that say so. */
  public void compute(Chunk chunk, int threads, Consumer<Row> sink) {
    new ChunkRun(this, chunk, threads).run(sink);
  }

  Sweep sweep() {
    return sweep;
  }

  boolean carries() {
    return job.carry() && sweep.size() >= LEAST_POINTS_TO_CARRY;
  }

  long chunkCount() {
    return job.models().size() * chunksPerModel;
  }

  /** The chunks that hold the rows from the given one on. */
  Iterator<Chunk> chunksFrom(long row) {
    long firstChunk = row / sweep.size() * chunksPerModel + row % sweep.size() / chunkSize;
    return LongStream.range(firstChunk, chunkCount())
        .mapToObj(
            index -> {
              long first = index % chunksPerModel * chunkSize;
              long wanted = index == firstChunk ? row % sweep.size() : first;
              long end = Math.min(first + chunkSize, sweep.size());
              return new Chunk((int) (index / chunksPerModel), first, wanted, end);
            })
        .iterator();
  }

  /** A model at a point, read just as {@code analyze --set} reads it. */
  Model member(int model, long point) {
    Overrides overrides = job.overrides();
    List<BigFraction> values = sweep.point(point);
    for (int k = 0; k < values.size(); k++) {
      overrides = overrides.withSet(sweep.names().get(k), Constant.of(values.get(k)).toString());
    }
    return ModelReader.read(job.models().get(model).sourceText(), overrides);
  }

  /** The model at one end of a chunk; the other end serves if the first is outside its domain. */
  Model anyMember(Chunk chunk) {
    try {
      return member(chunk.model(), chunk.first());
    } catch (InputException undefined) {
      return member(chunk.model(), chunk.end() - 1);
    }
  }

  /**
   * Refuses a parameter that none of the readable models has, which would spoil every row.
   *
   * @throws InputException naming it, and the nearest one that exists
   */
  void checkParameters() {
    Set<String> wanted = new TreeSet<>(sweep.names());
    for (String set : job.sets()) {
      String name = SourceText.of("--set", set).text().split("=", 2)[0].strip();
      if (!set.contains("=") || sweep.names().contains(name)) {
        throw new InputException(
            "--set " + set + ": write NAME=EXPR, for a parameter that is not swept");
      }
      wanted.add(name);
    }
    Set<String> known = new TreeSet<>();
    Overrides asWritten = new Overrides(List.of(), List.of(), List.of(), job.modelName());
    int unread = 0;
    for (int k = 0; k < job.models().size() && !known.containsAll(wanted); k++) {
      try {
        Model model = ModelReader.read(job.models().get(k).sourceText(), asWritten);
        model.parameters().forEach(parameter -> known.add(parameter.symbol().name()));
      } catch (InputException shownInItsRows) {
        unread++;
      }
    }
    wanted.removeIf(
        name -> known.contains(name) || known.stream().anyMatch(k -> k.startsWith(name + "[")));
    if (!wanted.isEmpty() && unread < job.models().size()) {
      String name = wanted.iterator().next();
      throw new InputException(
          "no model has a parameter '" + name + "'" + Spelling.suggestion(name, known));
    }
  }
}
