package dev.rankdrop.benchmarks;

import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.format.SystemReader;
import java.nio.file.Path;

/** The polynomial systems in {@code benchmarks/systems}, which the peers are given too. */
final class Systems {
  private Systems() {}

  static PolynomialSystem named(String name) {
    return SystemReader.read(Path.of("benchmarks", "systems", name + ".phc"));
  }
}
