package dev.rankdrop.structure;

import static java.util.Objects.requireNonNull;

import dev.rankdrop.format.ModelReader;
import dev.rankdrop.model.Model;
import java.net.URISyntaxException;
import java.nio.file.Path;

/** The models among the test resources, by names such as {@code structure/pendulum}. */
public final class CaseModels {
  private CaseModels() {}

  public static Path path(String name) {
    try {
      return Path.of(
          requireNonNull(CaseModels.class.getResource("/cases/" + name + ".dae"), name).toURI());
    } catch (URISyntaxException malformed) {
      throw new IllegalArgumentException(name, malformed);
    }
  }

  public static Model read(String name) {
    return ModelReader.read(path(name));
  }
}
