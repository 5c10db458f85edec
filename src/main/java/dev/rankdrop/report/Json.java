package dev.rankdrop.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes the fields of a JSON object as they are named, with no tree in memory and no reflection.
 *
 * <p>A value is a string, number, boolean, enum, primitive array, iterable or map of these. An enum
 * is spelled by {@link #spelling}. A number that is not finite becomes {@code null}. A field whose
 * value is null or an empty optional is left out.
 */
public final class Json {
  /** The version of the reports' layout, raised only when a key changes its meaning. */
  private static final int FORMAT = 1;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  private final JsonGenerator generator;

  private Json(JsonGenerator generator) {
    this.generator = generator;
  }

  /** Writes an indented report: {@code format}, then the given fields. */
  public static void report(Writer out, Consumer<Json> fields) {
    document(out, true, json -> fields.accept(json.field("format", FORMAT)));
  }

  /** Writes a report on a single line, as JSON Lines wants it. */
  public static void reportLine(Writer out, Consumer<Json> fields) {
    line(out, json -> fields.accept(json.field("format", FORMAT)));
  }

  /** Writes an object with just the given fields, on a single line. */
  public static void line(Writer out, Consumer<Json> fields) {
    document(out, false, fields);
  }

  /** The name of an enum constant in reports: {@code NO_SOLUTION} is {@code no-solution}. */
  public static String spelling(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Adds a field with a plain value. */
  public Json field(String name, @Nullable Object value) {
    Object present = unwrap(value);
    return present == null ? this : named(name, () -> writeValue(present));
  }

  /** Adds a field that holds an object. */
  public Json object(String name, Consumer<Json> fields) {
    return named(name, () -> writeObject(fields));
  }

  /** Adds a field that holds an array with one object for each item. */
  public <T> Json objects(String name, Iterable<? extends T> items, BiConsumer<Json, T> fields) {
    return named(
        name,
        () -> {
          generator.writeStartArray();
          for (T item : items) {
            writeObject(json -> fields.accept(json, item));
          }
          generator.writeEndArray();
        });
  }

  private interface Writing {
    void run() throws IOException;
  }

  private Json named(String name, Writing value) {
    try {
      generator.writeFieldName(name);
      value.run();
      return this;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static void document(Writer out, boolean indented, Consumer<Json> fields) {
    try (JsonGenerator generator = FACTORY.createGenerator(out)) {
      if (indented) {
        generator.setPrettyPrinter(indentation());
      }
      new Json(generator).writeObject(fields);
      generator.writeRaw('\n');
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static DefaultPrettyPrinter indentation() {
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("")
            .withObjectEmptySeparator("");
    return new DefaultPrettyPrinter(separators)
        .withObjectIndenter(new DefaultIndenter("  ", "\n"))
        .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance);
  }

  private static @Nullable Object unwrap(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.orElse(null);
    } else if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? optional.getAsInt() : null;
    } else if (value instanceof OptionalLong optional) {
      return optional.isPresent() ? optional.getAsLong() : null;
    } else if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? optional.getAsDouble() : null;
    }
    return value;
  }

  private void writeObject(Consumer<Json> fields) throws IOException {
    generator.writeStartObject();
    fields.accept(this);
    generator.writeEndObject();
  }

  private void writeValue(@Nullable Object value) throws IOException {
    if (value == null) {
      generator.writeNull();
    } else if (value instanceof String text) {
      generator.writeString(text);
    } else if (value instanceof Double number) {
      writeDouble(number);
    } else if (value instanceof Number number) {
      generator.writeNumber(number.toString());
    } else if (value instanceof Boolean flag) {
      generator.writeBoolean(flag);
    } else if (value instanceof Enum<?> constant) {
      generator.writeString(spelling(constant));
    } else if (value instanceof Map<?, ?> map) {
      writeObject(json -> map.forEach((key, entry) -> json.field(key.toString(), entry)));
    } else {
      writeArray(value);
    }
  }

  private void writeArray(Object items) throws IOException {
    generator.writeStartArray();
    if (items instanceof int[] numbers) {
      for (int number : numbers) {
        generator.writeNumber(number);
      }
    } else if (items instanceof double[] numbers) {
      for (double number : numbers) {
        writeDouble(number);
      }
    } else if (items instanceof Iterable<?> iterable) {
      for (Object item : iterable) {
        writeValue(item);
      }
    } else {
      throw new IllegalArgumentException("no JSON form for " + items.getClass());
    }
    generator.writeEndArray();
  }

  private void writeDouble(double number) throws IOException {
    if (Double.isFinite(number)) {
      generator.writeNumber(number + 0.0); // Adding zero turns -0.0 into 0.0.
    } else {
      generator.writeNull();
    }
  }
}
