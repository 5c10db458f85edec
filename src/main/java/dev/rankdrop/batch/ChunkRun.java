package dev.rankdrop.batch;

import dev.rankdrop.analysis.Analysis;
import dev.rankdrop.analysis.AnalysisOptions;
import dev.rankdrop.analysis.Analyzer;
import dev.rankdrop.batch.carry.Carrier;
import dev.rankdrop.homotopy.common.Monitor;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.format.InputException;
import dev.rankdrop.report.Words;
import dev.rankdrop.structure.StructurallySingularException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/** Computes the rows of one chunk: carried from the row before where that is safe, else in full. */
final class ChunkRun {
  private final Batch batch;
  private final BatchJob job;
  private final Chunk chunk;
  private final AnalysisOptions options;
  private final List<Symbol> swept;
  private final Optional<Carrier> carrier;

  ChunkRun(Batch batch, Chunk chunk, int threads) {
    this.batch = batch;
    this.chunk = chunk;
    job = batch.job();
    options = AnalysisOptions.defaults().withSeed(job.seed()).withThreads(threads);
    swept = batch.sweep().names().stream().map(Symbol::named).toList();
    carrier = batch.carries() && chunk.end() - chunk.first() > 1 ? carrier() : Optional.empty();
  }

  private Optional<Carrier> carrier() {
    try {
      return Deadline.call(
          job.timeout(), () -> Carrier.of(batch.anyMember(chunk), swept, job.seed()));
    } catch (ExecutionException | TimeoutException unavailable) {
      // If the model is at fault, the full analyses will say so.
      return Optional.empty();
    }
  }

  /** A carried row depends on those before it, so a resumed chunk retraces them in silence. */
  void run(Consumer<Row> sink) {
    for (long k = carrier.isPresent() ? chunk.first() : chunk.wanted(); k < chunk.end(); k++) {
      Monitor.NONE.checkpoint();
      Row row = row(k);
      if (k >= chunk.wanted()) {
        sink.accept(row);
      }
    }
  }

  private Row row(long point) {
    List<Constant> values = batch.sweep().point(point).stream().map(Constant::of).toList();
    String file = job.models().get(chunk.model()).name();
    RowLayout layout = new RowLayout(file, batch.sweep().names(), values);
    return carrier
        .flatMap(present -> present.moveTo(bySymbol(values)))
        .map(analysis -> layout.analysed(analysis, true))
        .orElseGet(() -> analyseInFull(point, layout));
  }

  private Row analyseInFull(long point, RowLayout layout) {
    record Outcome(Analysis analysis, Row row) {}
    try {
      Outcome outcome =
          Deadline.call(
              job.timeout(),
              () -> {
                Analysis analysis = Analyzer.analyze(batch.member(chunk.model(), point), options);
                return new Outcome(analysis, layout.analysed(analysis, false));
              });
      carrier.ifPresent(present -> present.startFrom(outcome.analysis()));
      return outcome.row();
    } catch (TimeoutException slow) {
      String seconds = Words.number(job.timeout().toNanos() / 1e9);
      return layout.failed(Finding.TIMEOUT, "timed out after " + seconds + " s; see --timeout");
    } catch (ExecutionException failure) {
      return layout.failed(Finding.ERROR, describe(Objects.requireNonNull(failure.getCause())));
    }
  }

  private static String describe(Throwable failure) {
    if (failure instanceof InputException || failure instanceof StructurallySingularException) {
      return String.valueOf(failure.getMessage());
    }
    return failure instanceof OutOfMemoryError ? "out of memory" : "internal error: " + failure;
  }

  private Map<Symbol, Expression> bySymbol(List<Constant> values) {
    Map<Symbol, Expression> bySymbol = new HashMap<>();
    for (int k = 0; k < swept.size(); k++) {
      bySymbol.put(swept.get(k), values.get(k));
    }
    return bySymbol;
  }
}
