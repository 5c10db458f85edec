package dev.rankdrop.homotopy.format;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used. The message is complete, and meant to be shown as it is. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Diagnostic[] diagnostics;

  /** Several faults, in the order in which they are to be shown. */
  public InputException(List<Diagnostic> diagnostics) {
    super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
    this.diagnostics = diagnostics.toArray(Diagnostic[]::new);
  }

  /** One fault. */
  public InputException(Diagnostic diagnostic) {
    this(List.of(diagnostic));
  }

  /** A fault that has no place in a file, such as a bad option. */
  public InputException(String message) {
    this(Diagnostic.of("", message));
  }

  /** The faults; never empty. */
  public List<Diagnostic> diagnostics() {
    return List.of(diagnostics);
  }
}
