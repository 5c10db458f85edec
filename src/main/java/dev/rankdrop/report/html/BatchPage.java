package dev.rankdrop.report.html;

import java.io.PrintWriter;
import java.util.List;

/**
 * The index of a batch: a table that sorts and filters. The rows travel as data and only one page
 * of them is laid out at a time, which keeps tens of thousands quick.
 */
public final class BatchPage {
  private BatchPage() {}

  /** Writes the page. Each row has one cell for each column. */
  public static void write(
      PrintWriter out,
      String title,
      String verdict,
      List<String> columns,
      List<List<String>> rows) {
    Element controls =
        Element.of(
                "div",
                Element.of("input")
                    .with("id", "filter")
                    .with("type", "search")
                    .with("aria-label", "Filter")
                    .with("placeholder", "Filter by words, or as column=value, column>2"),
                Element.of("button", "Previous").with("id", "previous"),
                Element.of("button", "Next").with("id", "next"))
            .styled("controls");
    new Page("batch", title, verdict)
        .add(
            controls,
            Page.note("").with("id", "count").with("aria-live", "polite"),
            new Table(columns).element().with("id", "results"),
            Element.of("noscript", "This table needs JavaScript; summary.csv has the same rows."))
        .script("batch.js", json -> json.field("columns", columns).field("rows", rows))
        .write(out);
  }
}
