package dev.rankdrop.report.html;

import dev.rankdrop.report.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An element of HTML, SVG or MathML under construction. Texts and attributes are escaped. */
final class Element {
  /** Enough for a tenth of a pixel. */
  private static final int COORDINATE_DIGITS = 5;

  private static final Set<String> WITHOUT_END_TAG = Set.of("meta", "input", "link");

  private final String tag;
  private final Map<String, String> attributes = new LinkedHashMap<>();

  /** Elements, and strings of finished markup. */
  private final List<Object> children = new ArrayList<>();

  private Element(String tag) {
    this.tag = tag;
  }

  static Element of(String tag, Element... children) {
    return new Element(tag).add(List.of(children));
  }

  static Element of(String tag, String text) {
    return new Element(tag).text(text);
  }

  /** A script or style sheet of our own, whose content a browser does not unescape. */
  static Element code(String tag, String code) {
    var element = new Element(tag);
    element.children.add(code);
    return element;
  }

  /** JSON for the page's script to read. No string in it can end the element. */
  static Element data(String id, String json) {
    return code("script", json.replace("<", "\\u003c"))
        .with("type", "application/json")
        .with("id", id);
  }

  static String coordinate(double value) {
    return Words.number(value, COORDINATE_DIGITS);
  }

  Element with(String name, String value) {
    attributes.put(name, value);
    return this;
  }

  Element with(String name, double value) {
    return with(name, coordinate(value));
  }

  Element styled(String cssClass) {
    return with("class", cssClass);
  }

  Element add(Element... elements) {
    return add(List.of(elements));
  }

  Element add(List<Element> elements) {
    children.addAll(elements);
    return this;
  }

  Element text(String text) {
    children.add(escape(text));
    return this;
  }

  @Override
  public String toString() {
    var markup = new StringBuilder();
    appendTo(markup);
    return markup.toString();
  }

  private void appendTo(StringBuilder markup) {
    markup.append('<').append(tag);
    attributes.forEach(
        (name, value) ->
            markup.append(' ').append(name).append("=\"").append(escape(value)).append('"'));
    markup.append('>');
    for (Object child : children) {
      if (child instanceof Element element) {
        element.appendTo(markup);
      } else {
        markup.append(child);
      }
    }
    if (!WITHOUT_END_TAG.contains(tag)) {
      markup.append("</").append(tag).append('>');
    }
  }

  private static String escape(String text) {
    var escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        default -> escaped.append(isAllowedInXml(c) ? c : '\uFFFD');
      }
    }
    return escaped.toString();
  }

  private static boolean isAllowedInXml(char c) {
    return c == '\n' || c == '\t' || (c >= ' ' && c < 0xFFFE);
  }
}
