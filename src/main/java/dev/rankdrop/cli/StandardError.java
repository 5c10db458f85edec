package dev.rankdrop.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;

/**
 * The user's standard error.
 *
 * <p>The JVM announces the vector module with a warning that no flag turns off, so {@code
 * bin/rankdrop} puts a filter on descriptor 2. It hands the unfiltered stream over on another
 * descriptor. Writing there keeps diagnostics in order with results, and none is still on its way
 * through the filter when the process ends.
 */
final class StandardError {
  private static final String DESCRIPTOR_PROPERTY = "rankdrop.stderr";
  private static final String TERMINAL_PROPERTY = "rankdrop.terminal";

  private StandardError() {}

  static OutputStream open() {
    Integer number = Integer.getInteger(DESCRIPTOR_PROPERTY);
    if (number == null) {
      return System.err;
    }
    try {
      var descriptor = new FileDescriptor();
      Field field = FileDescriptor.class.getDeclaredField("fd");
      field.setAccessible(true); // Allowed by Add-Opens in the jar's manifest.
      field.setInt(descriptor, number);
      return new FileOutputStream(descriptor);
    } catch (ReflectiveOperationException | InaccessibleObjectException closed) {
      return System.err; // The filter passes everything else on.
    }
  }

  /** Whether a person is watching. Java cannot tell for this stream, so the start script says. */
  static boolean isTerminal() {
    return Boolean.getBoolean(TERMINAL_PROPERTY);
  }
}
