package dev.rankdrop.format;

import dev.rankdrop.homotopy.format.InputException;
import dev.rankdrop.homotopy.format.SourceText;
import dev.rankdrop.model.Model;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * Reads a model from the {@code .dae} format, flat Modelica or Base Modelica.
 *
 * <p>Every method throws {@link InputException} for input that it cannot use, with all the faults
 * that it found, each at its line and column.
 */
public final class ModelReader {
  /**
   * The readers recurse over nested syntax, within {@link Limits}. They run on a stack that holds
   * those limits whatever the caller's does; only the part that is used takes memory.
   */
  private static final long STACK_BYTES = 512L << 20;

  static final String OUT_OF_MEMORY =
      "the model passes the limit of the memory; give Java more with -Xmx";

  private ModelReader() {}

  /** Reads a file as it stands. */
  public static Model read(Path file) {
    return read(file, Overrides.NONE);
  }

  /** Reads a file with some of its values replaced. */
  public static Model read(Path file, Overrides overrides) {
    return read(SourceText.read(file), overrides);
  }

  /** Reads a text, in the language that its name's ending shows, or else its first word. */
  public static Model read(SourceText source, Overrides overrides) {
    FutureTask<Model> reading = new FutureTask<>(() -> readHere(source, overrides));
    Thread reader = new Thread(null, reading, "model reader", STACK_BYTES);
    reader.setDaemon(true);
    reader.start();
    try {
      return reading.get();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while reading " + source.name());
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof OutOfMemoryError) {
        throw source.error(OUT_OF_MEMORY);
      }
      throw failure.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failure.getCause());
    }
  }

  /** Reads a model that is given as {@code .dae} text. */
  public static Model parse(String text) {
    return read(SourceText.of("model.dae", text), Overrides.NONE);
  }

  private static Model readHere(SourceText source, Overrides overrides) {
    Language language =
        Language.ofFileName(source.name())
            .orElseGet(() -> ModelicaParser.recognises(source) ? Language.MODELICA : Language.DAE);
    if (language == Language.MODELICA) {
      return ModelicaReader.read(source, overrides);
    }
    return new DaeReader(source, overrides).read(stem(source.name()));
  }

  private static String stem(String path) {
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }
}
