package dev.rankdrop.homotopy.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the faults that a reader recovers from, so that one run reports several. */
public final class ErrorLog {
  /** Past this many faults the later ones are mostly consequences, and reading stops. */
  public static final int MAX_ERRORS = 10;

  private final Set<Diagnostic> faults = new LinkedHashSet<>();

  /** Notes the faults, each once, and throws them all if the log is then full. */
  public void add(InputException exception) {
    faults.addAll(exception.diagnostics());
    if (faults.size() >= MAX_ERRORS) {
      throwIfAny();
    }
  }

  /** Whether no fault was noted. */
  public boolean isEmpty() {
    return faults.isEmpty();
  }

  /** Throws the faults noted so far, in the order of their lines. */
  public void throwIfAny() {
    if (!faults.isEmpty()) {
      List<Diagnostic> sorted = new ArrayList<>(faults);
      sorted.sort(Comparator.comparing(Diagnostic::source).thenComparingInt(Diagnostic::line));
      throw new InputException(sorted);
    }
  }
}
