package dev.rankdrop.report;

import dev.rankdrop.format.Language;
import dev.rankdrop.reduce.Reduction;

/** A reduced model as JSON: its text, and the facts that its comments state. */
public final class ReduceJson {
  private ReduceJson() {}

  /** Writes the fields of the report of {@code reduce}. */
  public static void write(Json json, String component, Reduction reduction, Language language) {
    json.field("model", reduction.model().name())
        .field("component", component)
        .field("size", reduction.model().equations().size())
        .field("index", reduction.index())
        .field("dof", reduction.dof())
        .field("embedded", reduction.embedded())
        .field("global", reduction.global())
        .field("comments", reduction.comments())
        .field("language", language)
        .field("text", reduction.text(language));
  }
}
