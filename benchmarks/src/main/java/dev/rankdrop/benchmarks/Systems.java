package dev.rankdrop.benchmarks;

import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.format.SystemReader;
import java.nio.file.Path;

/** The polynomial systems that {@code benchmarks/systems} writes; the peers get them too. */
final class Systems {
  private Systems() {}

  static PolynomialSystem named(String name) {
    return SystemReader.read(Path.of("benchmarks", "target", "systems", name + ".phc"));
  }
}
