package dev.rankdrop.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rankdrop.report.CsvCells;
import dev.rankdrop.report.html.BatchPage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/**
 * The three files of a batch. Each is written under another name and then takes its place whole.
 */
final class Reports {
  private static final String RESULTS = "results.jsonl";
  private static final String SUMMARY = "summary.csv";
  private static final String PAGE = "index.html";

  /** The page shows this many rows, and up to as many more at which the result changes. */
  private static final int PAGE_ROWS = 20_000;

  /** Any other cell is text, which a spreadsheet must not run. */
  private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-[0-9.]+(e[-+]?[0-9]+)?");

  private final Path folder;
  private final List<String> columns;
  private final Tally tally = new Tally();
  private final List<List<String>> pageRows = new ArrayList<>();
  private List<String> lastResult = List.of();

  private Reports(Path folder, List<String> columns) {
    this.folder = folder;
    this.columns = columns;
  }

  static Tally write(Path folder, List<String> columns, Iterator<Row> rows) throws IOException {
    Reports reports = new Reports(folder, columns);
    reports.writeTables(rows);
    reports.writePage();
    for (String name : List.of(RESULTS, SUMMARY, PAGE)) {
      reports.publish(name);
    }
    return reports.tally;
  }

  private void writeTables(Iterator<Row> rows) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    try (Writer results = draftWriter(RESULTS);
        CSVPrinter summary = new CSVPrinter(draftWriter(SUMMARY), format)) {
      summary.printRecord(asText(columns));
      while (rows.hasNext()) {
        Row row = rows.next();
        results.append(row.report()).append('\n');
        summary.printRecord(asText(row.cells()));
        tally.add(row);
        offerToPage(row.cells());
      }
    }
  }

  private static List<String> asText(List<String> cells) {
    return cells.stream()
        .map(cell -> NEGATIVE_NUMBER.matcher(cell).matches() ? cell : CsvCells.text(cell))
        .toList();
  }

  private void offerToPage(List<String> cells) {
    List<String> result = List.of(cells.get(0), cells.get(RowLayout.verdictColumn(columns)));
    if (pageRows.size() < (result.equals(lastResult) ? PAGE_ROWS : 2 * PAGE_ROWS)) {
      pageRows.add(cells);
    }
    lastResult = result;
  }

  private void writePage() throws IOException {
    String cut =
        pageRows.size() == tally.rows()
            ? ""
            : ". This page shows the first %s rows, and later ones where the verdict changes; %s has all"
                .formatted(PAGE_ROWS, SUMMARY);
    try (PrintWriter out = new PrintWriter(draftWriter(PAGE))) {
      BatchPage.write(out, "Degeneracy report", tally.sentence() + cut, columns, pageRows);
      if (out.checkError()) {
        throw new IOException(folder.resolve(PAGE) + ": could not be written in full");
      }
    }
  }

  /** The draft reaches the disk first, so that a power cut cannot leave an empty file in place. */
  private void publish(String name) throws IOException {
    try (FileChannel channel = FileChannel.open(draft(name), StandardOpenOption.WRITE)) {
      channel.force(false);
    }
    Files.move(draft(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
  }

  private Writer draftWriter(String name) throws IOException {
    return Files.newBufferedWriter(draft(name), UTF_8);
  }

  private Path draft(String name) {
    return folder.resolve("." + name + ".draft");
  }
}
