package dev.rankdrop.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rankdrop.report.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A page that leads with its verdict and needs no other file. */
final class Page {
  /** Forbids the browser to fetch anything, whatever the page holds. */
  private static final String OFFLINE_POLICY =
      "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

  private static final String UPLOT = "META-INF/resources/webjars/uplot/1.6.30/";

  private final Element head = Element.of("head");
  private final Element main = Element.of("main");
  private final List<Element> scripts = new ArrayList<>();

  /**
   * Starts a page.
   *
   * @param command the command whose result it shows
   * @param subject what the command was run on
   * @param verdict the answer in a sentence or two
   */
  Page(String command, String subject, String verdict) {
    head.add(
        Element.of("meta").with("charset", "utf-8"),
        Element.of("meta").with("name", "viewport").with("content", "width=device-width"),
        Element.of("meta")
            .with("http-equiv", "Content-Security-Policy")
            .with("content", OFFLINE_POLICY),
        Element.of("title", subject + " · rankdrop " + command),
        Element.code("style", ownResource("page.css")));
    main.add(
        Element.of(
            "header",
            Element.of("p", "rankdrop " + command).styled("command"),
            Element.of("h1", subject),
            Element.of("p", verdict).with("id", "verdict")));
  }

  static Element figure(Element picture, String caption) {
    return Element.of("figure", picture, Element.of("figcaption", caption));
  }

  static Element caveat(String text) {
    return Element.of("p", text).styled("caveat");
  }

  static Element note(String text) {
    return Element.of("p", text).styled("note");
  }

  /** As many items as a reader can use. A note in the section says so if there are more. */
  static <T> List<T> firstOf(Element section, List<T> items, int limit, String plural) {
    if (items.size() <= limit) {
      return items;
    }
    section.add(
        note("The first %s of %s %s; --json has all.".formatted(limit, items.size(), plural)));
    return items.subList(0, limit);
  }

  Page add(Element... content) {
    main.add(content);
    return this;
  }

  /** Appends a section and returns it, for its content to be added. */
  Element section(String heading) {
    Element section = Element.of("section", Element.of("h2", heading));
    main.add(section);
    return section;
  }

  /** Adds one of our scripts, which finds the given fields in the element {@code #data}. */
  Page script(String name, Consumer<Json> fields) {
    var json = new StringWriter();
    Json.line(json, fields);
    scripts.add(Element.data("data", json.toString()));
    scripts.add(Element.code("script", ownResource(name)));
    return this;
  }

  /** Inlines the uPlot library, with its licence, for the scripts that follow. */
  Page withUplot() {
    head.add(Element.code("style", uplotResource("dist/uPlot.min.css")));
    String licence = "/*\n" + uplotResource("LICENSE") + "\n*/\n";
    scripts.add(Element.code("script", licence + uplotResource("dist/uPlot.iife.min.js")));
    return this;
  }

  void write(PrintWriter out) {
    out.println("<!DOCTYPE html>");
    out.println(Element.of("html", head, Element.of("body", main).add(scripts)).with("lang", "en"));
  }

  private static String ownResource(String name) {
    return read(Page.class.getResourceAsStream(name));
  }

  private static String uplotResource(String name) {
    return read(Page.class.getClassLoader().getResourceAsStream(UPLOT + name));
  }

  private static String read(InputStream resource) {
    try (resource) {
      return new String(resource.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
