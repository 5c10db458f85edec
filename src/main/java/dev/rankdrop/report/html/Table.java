package dev.rankdrop.report.html;

import java.util.Arrays;
import java.util.List;

/** An HTML table that scrolls sideways when it is wider than the page. */
final class Table {
  private final Element head = Element.of("tr");
  private final Element body = Element.of("tbody");

  Table(String... headings) {
    this(List.of(headings));
  }

  Table(List<String> headings) {
    headings.forEach(heading -> head.add(Element.of("th", heading)));
  }

  /** Adds a row and returns it. A cell is an element, or else is shown as text. */
  Element row(Object... cells) {
    return row(Arrays.asList(cells));
  }

  Element row(List<?> cells) {
    Element row = Element.of("tr");
    for (Object cell : cells) {
      row.add(
          cell instanceof Element content
              ? Element.of("td", content)
              : Element.of("td", cell.toString()));
    }
    body.add(row);
    return row;
  }

  Element element() {
    return Element.of("div", Element.of("table", Element.of("thead", head), body)).styled("scroll");
  }
}
