package dev.rankdrop.batch;

import dev.rankdrop.homotopy.format.ErrorLog;
import dev.rankdrop.homotopy.format.InputException;
import dev.rankdrop.homotopy.format.SourceText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.hipparchus.fraction.BigFraction;

/**
 * Parameter points in a table, as spreadsheets save it: title rows, a row of parameter names, then
 * one point a row. The separator and the decimal mark are found from the file, and a file that
 * leaves them open is refused.
 */
final class PointTable {
  private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?\n");
  private static final Pattern NUMERIC = Pattern.compile("[-+−]?[.,]?[0-9][-+−0-9.,eE/%\\h]*");

  private static final Pattern NAME = Pattern.compile("[\\p{L}_'].*");

  /** The blank tells a comment from a spreadsheet's error, such as {@code #N/A}. */
  private static final Pattern COMMENT = Pattern.compile("(?s)#+(\\s.*)?");

  /** A number that reads as a decimal in one country and as thousands in another. */
  private static final Pattern TWO_READINGS = Pattern.compile("[-+−]?[1-9][0-9]{0,2}[.,][0-9]{3}");

  /** A row that is not empty, and its offset in the file. */
  private record Line(int offset, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    Line without(List<Integer> columns) {
      IntStream kept = IntStream.range(0, cells.size()).filter(k -> !columns.contains(k));
      return new Line(offset, kept.mapToObj(cells::get).toList());
    }

    boolean holdsOnlyNames() {
      return filled().allMatch(NAME.asMatchPredicate());
    }

    Stream<String> filled() {
      return cells.stream().filter(cell -> !cell.isEmpty());
    }
  }

  private final SourceText source;
  private final String text;

  private PointTable(BatchJob.Source file) {
    source = file.sourceText();
    text = source.typed(0, source.text().length());
  }

  static Axis read(BatchJob.Source file) {
    return new PointTable(file).read();
  }

  private Axis read() {
    char separator = separator();
    List<Line> lines = lines(separator);
    int headerIndex = headerIndex(lines);
    Line header = header(lines, headerIndex);
    List<Line> rows = lines.subList(headerIndex + 1, lines.size());
    List<Integer> remarks = remarkColumns(header, rows);
    List<String> skipped = remarks.stream().map(header::cell).toList();
    return axis(
        header.without(remarks),
        rows.stream().map(row -> row.without(remarks)).toList(),
        separator,
        skipped);
  }

  private Axis axis(Line header, List<Line> rows, char separator, List<String> skipped) {
    checkDecimalMarks(rows, separator);
    ErrorLog errors = new ErrorLog();
    List<List<BigFraction>> points = new ArrayList<>();
    for (Line row : rows) {
      try {
        points.add(point(header, row));
      } catch (InputException fault) {
        errors.add(fault);
      }
    }
    errors.throwIfAny();
    List<String> names =
        header.filled().map(name -> SourceText.of("", name).text().strip()).toList();
    return new Axis(names, points.size(), index -> points.get((int) index), skipped);
  }

  /** The one that the file declares, else the one in its header; a single column has none. */
  private char separator() {
    Matcher declared = SEPARATOR_LINE.matcher(text);
    if (declared.lookingAt()) {
      return declared.group(1).charAt(0);
    }
    String header = "";
    for (String line : (Iterable<String>) text.lines()::iterator) {
      String content = line.replaceAll("[\\h\",;|]", "");
      if (!header.isEmpty() && content.matches("[-+−]?\\.?[0-9][-+−0-9.eE/]*")) {
        break;
      }
      header = content.isEmpty() ? header : line;
    }
    for (char candidate : ";\t|,".toCharArray()) {
      if (header.indexOf(candidate) >= 0) {
        return candidate;
      }
    }
    return '\t';
  }

  private List<Line> lines(char separator) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(separator != '\t')
            .get();
    List<Line> lines = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        List<String> cells = record.stream().map(c -> c.replaceAll("^\\h+|\\h+$", "")).toList();
        Line line = new Line((int) record.getCharacterPosition(), cells);
        if (line.filled().limit(1).anyMatch(cell -> !COMMENT.matcher(cell).matches())) {
          lines.add(line);
        }
      }
    } catch (IOException | UncheckedIOException | IllegalArgumentException malformed) {
      throw source.error("this is not a CSV table; check its quotes: " + malformed.getMessage());
    }
    return lines;
  }

  /** The first row without numbers that is followed by one with numbers. */
  private int headerIndex(List<Line> lines) {
    if (!lines.isEmpty() && isPoint(lines.get(0))) {
      throw error(lines.get(0), "a row that names the parameters must come before the points");
    }
    return IntStream.range(0, lines.size() - 1)
        .filter(k -> !holdsNumber(lines.get(k)) && holdsNumber(lines.get(k + 1)))
        .findFirst()
        .orElseThrow(
            () -> source.error("there are no points: write a row of names, then rows of numbers"));
  }

  /** The row above the points, or the one above that if the nearer one holds units. */
  private Line header(List<Line> lines, int index) {
    Line nearest = lines.get(index);
    Line above = lines.get(Math.max(0, index - 1));
    long width = nearest.filled().count();
    if (index == 0 || above.filled().count() < width || !above.holdsOnlyNames()) {
      return nearest;
    }
    if (!nearest.holdsOnlyNames()) {
      return above;
    }
    if (width > 1 && above.filled().noneMatch(cell -> cell.contains(" "))) {
      throw error(nearest, "two rows could name the parameters; remove one, or write units as [m]");
    }
    return nearest;
  }

  /** Named columns of words: no cell begins like a number or like a spreadsheet's error. */
  private static List<Integer> remarkColumns(Line header, List<Line> rows) {
    return IntStream.range(0, header.cells().size())
        .filter(k -> !header.cell(k).isEmpty())
        .filter(k -> rows.stream().anyMatch(row -> !row.cell(k).isEmpty()))
        .filter(k -> rows.stream().allMatch(row -> row.cell(k).matches("(?s)(\\p{L}.*)?")))
        .boxed()
        .toList();
  }

  private boolean isPoint(Line line) {
    return line.filled().allMatch(cell -> number(cell).isPresent());
  }

  private static boolean holdsNumber(Line line) {
    return line.filled().anyMatch(NUMERIC.asMatchPredicate());
  }

  private void checkDecimalMarks(List<Line> rows, char separator) {
    Optional<Line> withComma = rowWith(rows, ",");
    Optional<Line> withPoint = rowWith(rows, ".");
    if (withComma.isPresent() && withPoint.isPresent()) {
      throw error(
          withComma.get(),
          "numbers have both ',' and '.'; use one decimal mark, and no mark for thousands");
    }
    String foreignMark = separator == ';' ? "." : ",";
    List<String> marked =
        rows.stream().flatMap(Line::filled).filter(cell -> cell.contains(foreignMark)).toList();
    if (!marked.isEmpty() && marked.stream().allMatch(TWO_READINGS.asMatchPredicate())) {
      String cell = marked.get(0);
      throw error(
          rowWith(rows, foreignMark).orElseThrow(),
          "%s may be a decimal or thousands; write %s0 or %s"
              .formatted(cell, cell, cell.replace(foreignMark, "")));
    }
  }

  private static Optional<Line> rowWith(List<Line> rows, String mark) {
    return rows.stream().filter(row -> row.filled().anyMatch(c -> c.contains(mark))).findFirst();
  }

  private List<BigFraction> point(Line header, Line row) {
    List<BigFraction> values = new ArrayList<>();
    for (int column = 0; column < Math.max(header.cells().size(), row.cells().size()); column++) {
      String name = header.cell(column);
      String cell = row.cell(column);
      if (!name.isEmpty()) {
        String fault = cell.isEmpty() ? " has no value" : " is '" + cell + "', not a number";
        values.add(number(cell).orElseThrow(() -> error(row, name + fault)));
      } else if (!cell.isEmpty()) {
        throw error(
            row,
            "'%s' stands in a column without a name; with decimal commas, separate by ';'"
                .formatted(cell));
      }
    }
    return values;
  }

  private Optional<BigFraction> number(String cell) {
    return Numbers.parse(source.name(), cell.replace(',', '.'));
  }

  /** Points at the start of the row, whose offset in the plain text is found by its number. */
  private InputException error(Line row, String message) {
    long breaks = text.chars().limit(row.offset()).filter(c -> c == '\n').count();
    int offset = 0;
    for (long k = 0; k < breaks; k++) {
      offset = source.text().indexOf('\n', offset) + 1;
    }
    return source.error(offset, message);
  }
}
