package dev.rankdrop.batch;

import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The result for one model at one parameter point.
 *
 * @param report its line of {@code results.jsonl}
 * @param cells its row of the summary
 * @param carried whether it was carried over from the row before
 */
public record Row(String report, List<String> cells, Set<Finding> findings, boolean carried)
    implements Serializable {
  /** JSON escapes tabs, and the cells are cleared of them. */
  private static final String SEPARATOR = "\t";

  public Row {
    cells = cells.stream().map(Row::onOneLine).toList();
    findings = Set.copyOf(findings);
  }

  private static String onOneLine(String cell) {
    return cell.chars().anyMatch(Character::isISOControl) ? cell.replaceAll("\\p{Cc}+", " ") : cell;
  }

  /** The row as one line of text. */
  String encode() {
    String names = findings.stream().sorted().map(Finding::name).collect(Collectors.joining(" "));
    return String.join(SEPARATOR, report, names, "" + carried, String.join(SEPARATOR, cells));
  }

  static Row decode(String line) {
    List<String> fields = List.of(line.split(SEPARATOR, -1));
    Set<Finding> findings = EnumSet.noneOf(Finding.class);
    Arrays.stream(fields.get(1).split(" ", -1))
        .filter(name -> !name.isEmpty())
        .forEach(name -> findings.add(Finding.valueOf(name)));
    boolean carried = Boolean.parseBoolean(fields.get(2));
    return new Row(fields.get(0), fields.subList(3, fields.size()), findings, carried);
  }
}
