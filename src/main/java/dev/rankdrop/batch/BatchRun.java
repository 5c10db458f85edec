package dev.rankdrop.batch;

import dev.rankdrop.homotopy.common.Monitor;
import dev.rankdrop.homotopy.format.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Runs a batch into a folder, going on from where an interrupted run of the same job stopped. */
public final class BatchRun {
  /** It exists only while a run is unfinished. */
  static final String JOURNAL = ".journal";

  private BatchRun() {}

  /**
   * Writes {@code results.jsonl}, {@code summary.csv} and {@code index.html}. Files of an earlier
   * run stay as they are until all rows are known.
   *
   * @param monitor is told of each row, and may cancel the run, which can then be resumed
   * @param notes receives what became of an interrupted run, and which columns were skipped
   * @throws InputException if the sweep cannot be read, or names a parameter that no model has
   */
  public static Tally into(
      Path folder, BatchJob job, Engine engine, Monitor monitor, Consumer<String> notes)
      throws IOException {
    Batch batch = new Batch(job);
    batch.checkParameters();
    for (String column : batch.sweep().skippedColumns()) {
      notes.accept("the column '" + column + "' holds text instead of numbers, and is skipped");
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    try (Journal journal = Journal.open(folder.resolve(JOURNAL), job.fingerprint())) {
      if (journal.replacedAnotherJob()) {
        notes.accept("the interrupted run in " + folder + " had other input; starting afresh");
      } else if (journal.rowCount() > 0) {
        notes.accept("resuming after row " + journal.rowCount() + " of " + batch.rowCount());
      }
      engine.run(
          batch,
          batch.chunksFrom(journal.rowCount()),
          row -> {
            journal.append(row);
            monitor.progress(journal.rowCount(), batch.rowCount());
            monitor.checkpoint();
          });
      Tally tally = Reports.write(folder, RowLayout.columns(batch.sweep().names()), journal.rows());
      Files.delete(folder.resolve(JOURNAL));
      return tally;
    }
  }
}
