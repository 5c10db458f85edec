package dev.rankdrop.report;

import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Point;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** Writes trajectories as CSV, one row as each point arrives. */
public final class SimulateCsv {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private final Appendable out;
  private final List<Symbol> columns;

  /** Writes the header: the component, the time, and the given variables or derivatives. */
  public SimulateCsv(Appendable out, Symbol time, List<Symbol> columns) {
    this.out = out;
    this.columns = List.copyOf(columns);
    List<Object> header = new ArrayList<>(List.of("component", CsvCells.text(time.toString())));
    columns.forEach(column -> header.add(CsvCells.text(column.toString())));
    write(header);
  }

  /** Writes a row, with an empty cell for a derivative that the point does not have. */
  public void row(String component, Point point) {
    List<Object> cells = new ArrayList<>(List.of(component, point.time()));
    for (Symbol column : columns) {
      Double value = point.values().get(column);
      cells.add(value == null ? "" : value);
    }
    write(cells);
  }

  private void write(List<Object> cells) {
    try {
      FORMAT.printRecord(out, cells.toArray());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
