package dev.rankdrop.homotopy.format;

import dev.rankdrop.homotopy.expression.PolynomialSystem;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Reads a polynomial system in the format of PHCpack or of Bertini. The content tells which,
 * whatever the file is called. Bad input throws an {@link InputException}.
 */
public final class SystemReader {
  private static final long DEFAULT_SEED = 1;

  private SystemReader() {}

  /** Reads a file with a fixed seed, and without warnings. */
  public static PolynomialSystem read(Path file) {
    return read(SourceText.read(file), DEFAULT_SEED, warning -> {});
  }

  /** Reads text with a fixed seed, and without warnings. In it, PHCpack's counts are optional. */
  public static PolynomialSystem parse(String text) {
    return read(SourceText.of("system", text), DEFAULT_SEED, warning -> {});
  }

  /**
   * Reads a system.
   *
   * @param seed chooses Bertini's random constants and the charts of its homogeneous groups
   * @param warnings receives what is legal but may surprise the author
   */
  public static PolynomialSystem read(SourceText source, long seed, Consumer<String> warnings) {
    SystemTokens tokens = new SystemTokens(source);
    if (tokens.atEnd()) {
      throw source.error(0, "there is no polynomial system here");
    }
    PolynomialSystem system =
        BertiniReader.recognizes(tokens)
            ? new BertiniReader(tokens, seed, warnings).read()
            : new PhcReader(tokens, warnings).read();
    if (system.unknowns().isEmpty()) {
      throw source.error(0, "this system has no unknowns");
    }
    return system;
  }
}
