package dev.rankdrop.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rankdrop.format.Overrides;
import dev.rankdrop.homotopy.format.InputException;
import dev.rankdrop.homotopy.format.SourceText;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Everything on which the rows of a batch depend, as plain data that can travel to another machine.
 *
 * @param grids each of the form {@code NAME=A..B:COUNT}
 * @param points a CSV table of parameter points
 * @param sets values of other parameters, as {@code NAME=EXPR}; likewise inits and guesses
 * @param modelName which model to read from a Modelica file that has several
 * @param timeout how long the analysis of one row may take
 * @param carry whether a row may be carried over from a neighbour instead of analysed afresh
 */
public record BatchJob(
    List<Source> models,
    List<String> grids,
    @Nullable Source points,
    List<String> sets,
    List<String> inits,
    List<String> guesses,
    @Nullable String modelName,
    long seed,
    Duration timeout,
    boolean carry)
    implements Serializable {

  /** A file's text, or why it could not be read. */
  public record Source(String name, String text, @Nullable String fault) implements Serializable {
    public static Source read(Path file) {
      try {
        SourceText source = SourceText.read(file);
        return new Source(source.name(), source.typed(0, source.text().length()), null);
      } catch (InputException unreadable) {
        return new Source(file.toString(), "", unreadable.getMessage());
      }
    }

    SourceText sourceText() {
      if (fault != null) {
        throw new InputException(fault);
      }
      return SourceText.of(name, text);
    }
  }

  public BatchJob {
    models = List.copyOf(models);
    grids = List.copyOf(grids);
    sets = List.copyOf(sets);
    inits = List.copyOf(inits);
    guesses = List.copyOf(guesses);
  }

  /**
   * Reads the named files and the models in the named folders, each once. Folders are searched in
   * depth, past hidden entries, and their models are sorted by path.
   *
   * @throws InputException if a path does not exist, or there is no model at all
   */
  public static List<Source> readModels(List<Path> paths) throws IOException {
    Map<Path, Path> files = new LinkedHashMap<>();
    for (Path path : paths) {
      if (!Files.exists(path)) {
        Source.read(path).sourceText();
      }
      for (Path file : Files.isDirectory(path) ? modelsIn(path) : List.of(path)) {
        files.putIfAbsent(file.toAbsolutePath().normalize(), file);
      }
    }
    if (files.isEmpty()) {
      throw new InputException("there is no .dae, .mo or .bmo file in " + paths);
    }
    return files.values().stream().map(Source::read).toList();
  }

  private static List<Path> modelsIn(Path folder) throws IOException {
    // The dot lets the walk enter a folder that is named by a link.
    Path root = folder.resolve(".");
    List<Path> found = new ArrayList<>();
    Files.walkFileTree(
        root,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            boolean hidden = !inner.equals(root) && inner.getFileName().toString().startsWith(".");
            return hidden ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (file.getFileName().toString().matches("(?is)[^.].*\\.(dae|mo|bmo)")) {
              found.add(folder.resolve(root.relativize(file)));
            }
            return FileVisitResult.CONTINUE;
          }
        });
    found.sort(Comparator.comparing(Path::toString));
    return found;
  }

  Overrides overrides() {
    return new Overrides(sets, inits, guesses, modelName);
  }

  /** Tells whether an interrupted run was one of this job. */
  String fingerprint() {
    return UUID.nameUUIDFromBytes(toString().getBytes(UTF_8)).toString();
  }
}
