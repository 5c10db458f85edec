package dev.rankdrop.batch;

import dev.rankdrop.report.Json;
import dev.rankdrop.report.Words;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.StringJoiner;

/** The counts over the rows of a batch. A row may have several findings. */
public final class Tally {
  private final Map<Finding, Long> findings = new EnumMap<>(Finding.class);
  private long rows;
  private long healthy;
  private long carried;

  Tally() {}

  void add(Row row) {
    rows++;
    healthy += row.findings().stream().allMatch(Finding.LOCAL::equals) ? 1 : 0;
    carried += row.carried() ? 1 : 0;
    row.findings().forEach(finding -> findings.merge(finding, 1L, Long::sum));
  }

  public long rows() {
    return rows;
  }

  /** The rows in which every component that was found is regular without repair. */
  public long healthy() {
    return healthy;
  }

  /** The rows that needed no full analysis. */
  public long carried() {
    return carried;
  }

  /** How many rows have each finding that occurs. */
  public Map<Finding, Long> findings() {
    return Collections.unmodifiableMap(findings);
  }

  /** Such as {@code 12 rows: 10 healthy, 2 degenerate}. */
  public String sentence() {
    StringJoiner text = new StringJoiner(", ", Words.count(rows, "row") + ": ", "");
    text.add(healthy + " healthy");
    findings.forEach((finding, count) -> text.add(count + " " + Json.spelling(finding)));
    return text.toString();
  }
}
