package dev.rankdrop.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.rankdrop.homotopy.format.Diagnostic;
import dev.rankdrop.homotopy.format.InputException;
import dev.rankdrop.homotopy.format.SourceText;
import dev.rankdrop.model.Assignment;
import dev.rankdrop.model.Model;
import java.util.List;

/** Reads models from text, and shows their parts as text to compare. */
final class Texts {
  private Texts() {}

  static Model dae(String text, String... sets) {
    return read("m.dae", text, sets);
  }

  /** A Modelica model with the given declarations and sections. */
  static Model modelica(String body, String... sets) {
    return read("m.mo", "model M\n" + body + "\nend M;\n", sets);
  }

  static Model read(String file, String text, String... sets) {
    return ModelReader.read(
        SourceText.of(file, text), new Overrides(List.of(sets), List.of(), List.of(), null));
  }

  static List<String> equations(Model model) {
    return model.equations().stream().map(ExpressionPrinter::print).toList();
  }

  static List<String> shown(List<Assignment> assignments) {
    return assignments.stream()
        .map(a -> a.symbol() + " = " + ExpressionPrinter.print(a.value()))
        .toList();
  }

  static List<Diagnostic> faults(Runnable reading) {
    InputException thrown = catchThrowableOfType(InputException.class, reading::run);
    assertThat(thrown).as("an input error").isNotNull();
    return thrown.diagnostics();
  }

  /** The only fault, as {@code line:column: message}. */
  static String fault(Runnable reading) {
    List<Diagnostic> faults = faults(reading);
    assertThat(faults).hasSize(1);
    return faults.get(0).line() + ":" + faults.get(0).column() + ": " + faults.get(0).message();
  }
}
