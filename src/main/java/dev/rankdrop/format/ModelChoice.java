package dev.rankdrop.format;

import dev.rankdrop.format.ModelicaClass.Component;
import dev.rankdrop.homotopy.format.SourceText;
import dev.rankdrop.homotopy.format.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Picks the model to read from the classes of a Modelica file. */
final class ModelChoice {
  /** A message names at most this many models. */
  private static final int MAX_LISTED = 20;

  private ModelChoice() {}

  /** The model with the name, or its last parts; without a name, the only one that stands alone. */
  static ModelicaClass of(ModelicaClass file, @Nullable String wanted, SourceText source) {
    List<ModelicaClass> models = new ArrayList<>();
    collect(file, models);
    if (models.isEmpty()) {
      throw source.error(0, "this file defines no model");
    }
    List<ModelicaClass> fitting = wanted == null ? outermost(models) : named(models, wanted);
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    if (fitting.isEmpty() && wanted != null) {
      String near = Spelling.suggestion(wanted, models.stream().map(model -> model.name).toList());
      throw source.error(
          "--model: there is no model '"
              + wanted
              + "'"
              + (near.isEmpty() ? "; there are " + listed(models) : near));
    }
    List<ModelicaClass> offered = fitting.isEmpty() ? models : fitting;
    throw source.error(
        offered.get(0).at,
        "this file has several models; pick one with --model: " + listed(offered));
  }

  private static void collect(ModelicaClass holder, List<ModelicaClass> models) {
    for (ModelicaClass inner : holder.classes.values()) {
      boolean holdsEquations = !inner.equations.isEmpty() || inner.classes.isEmpty();
      if (inner.kind.equals("model")
          || inner.kind.equals("block")
          || (inner.kind.equals("class") && holdsEquations)) {
        models.add(inner);
      }
      collect(inner, models);
    }
  }

  private static List<ModelicaClass> named(List<ModelicaClass> models, String wanted) {
    String name = wanted.replace("'", "");
    List<ModelicaClass> exact = models.stream().filter(m -> m.fullName().equals(name)).toList();
    // The name may also start with the packages of the file's 'within'.
    return exact.isEmpty()
        ? models.stream()
            .filter(m -> m.fullName().endsWith("." + name) || name.endsWith("." + m.fullName()))
            .toList()
        : exact;
  }

  /** Leaves out those that are partial, local to another model, or used as its components. */
  private static List<ModelicaClass> outermost(List<ModelicaClass> models) {
    Set<ModelicaClass> parts = new HashSet<>();
    for (ModelicaClass model : models.size() == 1 ? List.<ModelicaClass>of() : models) {
      parts.addAll(model.classes.values());
      for (Component component : model.components.values()) {
        Optional.ofNullable(model.findClass(component.type().name())).ifPresent(parts::add);
      }
      if (model.partial) {
        parts.add(model);
      }
    }
    return models.stream().filter(model -> !parts.contains(model)).toList();
  }

  private static String listed(List<ModelicaClass> models) {
    String names =
        models.stream()
            .limit(MAX_LISTED)
            .map(ModelicaClass::fullName)
            .collect(Collectors.joining(", "));
    return names + (models.size() > MAX_LISTED ? ", ..." : "");
  }
}
