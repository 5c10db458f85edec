package dev.rankdrop.report.html;

import dev.rankdrop.analysis.Component;
import dev.rankdrop.report.Json;
import dev.rankdrop.verdict.CriticalPoint;
import dev.rankdrop.verdict.Degeneration;

/** What a colour means, in every page and figure. The hues are told apart by colour-blind eyes. */
enum Tone {
  HEALTHY("#0072b2"),
  DEGENERATE("#d55e00"),
  DEAD("#6b7280"),
  UNSURE("#a8508a");

  private final String colour;

  Tone(String colour) {
    this.colour = colour;
  }

  static Tone of(Component component) {
    return switch (component.status()) {
      case REGULAR -> component.degeneration() == Degeneration.NONE ? HEALTHY : DEGENERATE;
      case NO_SOLUTION, UNDERDETERMINED -> DEAD;
      case SINGULAR, UNDECIDED -> UNSURE;
    };
  }

  static Tone of(CriticalPoint point) {
    return switch (point.kind()) {
      case HARMLESS -> HEALTHY;
      case SERIOUS -> DEGENERATE;
      case UNDECIDED -> UNSURE;
    };
  }

  String colour() {
    return colour;
  }

  /** A word on a coloured ground. */
  Element badge(String text) {
    return Element.of("span", text).styled("badge " + Json.spelling(this));
  }
}
