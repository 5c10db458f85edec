package dev.rankdrop.structure;

import dev.rankdrop.model.DaeSystem;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * No one-to-one assignment of equations to variables exists: the system is not square, or some
 * equations share too few variables. The message names the equations and variables at fault.
 */
public final class StructurallySingularException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int NAMES_SHOWN = 12;

  private final transient DulmageMendelsohn parts;

  StructurallySingularException(
      DaeSystem system, DulmageMendelsohn parts, List<Cancellation> cancellations) {
    super(describe(system, parts) + describe(system, cancellations));
    this.parts = parts;
  }

  /** The equations and variables at fault, by their positions in the system. */
  public DulmageMendelsohn parts() {
    return parts;
  }

  private static String describe(DaeSystem system, DulmageMendelsohn parts) {
    int equations = system.residuals().size();
    int variables = system.variables().size();
    StringBuilder text =
        new StringBuilder(
            equations == variables
                ? "the model is structurally singular"
                : "the model has %s for %s"
                    .formatted(count(equations, "equation"), count(variables, "variable")));
    IntFunction<String> label = system.labels()::get;
    IntFunction<String> name = column -> system.variables().get(column).name();
    Block over = parts.overdetermined();
    if (over.rows().length > 0) {
      text.append("\n  overdetermined: ").append(names(over.rows(), "equation", label));
      text.append(" in ").append(names(over.columns(), "variable", name));
    }
    Block under = parts.underdetermined();
    if (under.columns().length > 0) {
      text.append("\n  underdetermined: ").append(names(under.columns(), "variable", name));
      text.append(" in ").append(names(under.rows(), "equation", label));
    }
    return text.toString();
  }

  private static String describe(DaeSystem system, List<Cancellation> cancellations) {
    StringBuilder text = new StringBuilder();
    for (Cancellation one : cancellations.stream().limit(NAMES_SHOWN).toList()) {
      text.append("\n  ").append(one.symbol());
      text.append(" cancels in ").append(system.labels().get(one.equation()));
    }
    return text.toString();
  }

  private static String names(int[] indices, String noun, IntFunction<String> name) {
    if (indices.length == 0) {
      return "no " + noun;
    }
    List<String> shown = Arrays.stream(indices).limit(NAMES_SHOWN).mapToObj(name).toList();
    String rest = indices.length > NAMES_SHOWN ? ", ..." : "";
    return count(indices.length, noun) + " (" + String.join(", ", shown) + rest + ")";
  }

  private static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
