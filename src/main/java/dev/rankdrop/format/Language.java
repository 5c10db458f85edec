package dev.rankdrop.format;

import java.util.Locale;
import java.util.Optional;

/** The languages in which a model can be written. */
public enum Language {
  DAE,
  /** Flat Modelica, which takes in Base Modelica. */
  MODELICA;

  /** The language that the ending of a file's name stands for, in any case. */
  public static Optional<Language> ofFileName(String name) {
    return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "dae" -> Optional.of(DAE);
      case "mo", "bmo", "mof" -> Optional.of(MODELICA);
      default -> Optional.empty();
    };
  }
}
