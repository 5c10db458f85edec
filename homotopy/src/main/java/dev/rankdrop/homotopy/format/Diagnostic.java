package dev.rankdrop.homotopy.format;

import java.io.Serializable;

/**
 * One fault in the input.
 *
 * @param source the file or option that holds it; empty if there is none
 * @param line counted from 1; 0 if the fault concerns the source as a whole
 * @param column counted from 1, in characters as they were typed; 0 where the line is
 * @param message the cause and, where there is one, the mend
 * @param excerpt the line with a caret under it; empty where the line is 0
 */
public record Diagnostic(String source, int line, int column, String message, String excerpt)
    implements Serializable {

  /** A fault of a source as a whole. */
  public static Diagnostic of(String source, String message) {
    return new Diagnostic(source, 0, 0, message, "");
  }

  /** The form that compilers use and editors follow: {@code file:line:column: message}. */
  @Override
  public String toString() {
    if (line == 0) {
      return source.isEmpty() ? message : source + ": " + message;
    }
    return source + ":" + line + ":" + column + ": " + message + "\n" + excerpt;
  }
}
