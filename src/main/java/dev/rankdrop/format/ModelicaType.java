package dev.rankdrop.format;

import dev.rankdrop.format.ModelicaClass.Component;
import dev.rankdrop.format.ModelicaClass.TypeUse;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.format.InputException;
import dev.rankdrop.homotopy.format.Spelling;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A component's type, traced back to a predefined one.
 *
 * @param dimensions those of the declaration, then those of the types it passed through
 * @param attributes of each, the one given nearest to the declaration
 */
record ModelicaType(Kind kind, List<Syntax> dimensions, Map<String, Syntax> attributes) {
  /** What the values are. */
  enum Kind {
    REAL,
    /** A real connector through which a value comes in. */
    REAL_INPUT,
    /** Whole numbers, truth values and the literals of an enumeration. */
    DISCRETE,
    STRING
  }

  private static final List<String> PREDEFINED = List.of("Real", "Integer", "Boolean", "String");
  private static final List<String> ATTRIBUTES =
      List.of(
          "start",
          "fixed",
          "unit",
          "displayUnit",
          "quantity",
          "min",
          "max",
          "nominal",
          "stateSelect",
          "unbounded",
          "uncertain",
          "distribution");

  /** The package names under which libraries keep their real types with units. */
  private static final Pattern UNIT_TYPE =
      Pattern.compile("(.*\\.)?(SI|SIunits|NonSI|NonSIunits|Units|Types)\\.(?!Complex)\\w+");

  private static final Pattern TEMPERATURE = Pattern.compile(".*\\.(Thermodynamic)?Temperature");

  /** The start value that the Modelica Standard Library gives to temperatures, in kelvin. */
  private static final Constant DEFAULT_TEMPERATURE = Constant.of(new BigDecimal("288.15"));

  static ModelicaType of(Component component, Sources sources) {
    List<Syntax> dimensions = new ArrayList<>();
    Map<String, Syntax.Named> given = new LinkedHashMap<>();
    Set<ModelicaClass> passed = new HashSet<>();
    ModelicaClass scope = component.owner();
    TypeUse use = component.type();
    while (true) {
      dimensions.addAll(use.dimensions());
      use.attributes().forEach(given::putIfAbsent);
      ModelicaClass local = PREDEFINED.contains(use.name()) ? null : scope.findClass(use.name());
      if (local == null || local.base == null || !passed.add(local)) {
        Kind kind = local == null ? libraryKind(scope, use.name()) : localKind(local);
        if (kind == null) {
          throw notFlat(component, use, local, sources);
        }
        return new ModelicaType(kind, dimensions, attributes(given, scope, use, sources));
      }
      use = local.base;
      scope = local;
    }
  }

  /** Whether a dimension is {@code :}, and so comes from the value. */
  boolean hasOpenSize() {
    return dimensions.stream().anyMatch(Syntax.Whole.class::isInstance);
  }

  private static Map<String, Syntax> attributes(
      Map<String, Syntax.Named> given, ModelicaClass scope, TypeUse use, Sources sources) {
    Map<String, Syntax> attributes = new HashMap<>();
    if (!PREDEFINED.contains(use.name())
        && scope.expansions(use.name()).stream().anyMatch(TEMPERATURE.asMatchPredicate())) {
      attributes.put("start", new Syntax.Numeral(use.at(), DEFAULT_TEMPERATURE));
    }
    for (Syntax.Named attribute : given.values()) {
      String name = attribute.name();
      Optional<String> known = ATTRIBUTES.stream().filter(name::equalsIgnoreCase).findFirst();
      if (known.isEmpty()) {
        throw sources.error(
            attribute.at(),
            "unknown attribute '" + name + "'" + Spelling.suggestion(name, ATTRIBUTES));
      }
      attributes.put(known.get(), attribute.value());
    }
    return attributes;
  }

  private static @Nullable Kind localKind(ModelicaClass type) {
    return type.literals.isEmpty() ? null : Kind.DISCRETE;
  }

  private static @Nullable Kind libraryKind(ModelicaClass scope, String name) {
    Kind predefined = knownKind(name);
    if (predefined != null) {
      return predefined;
    }
    for (String full : scope.expansions(name)) {
      if (UNIT_TYPE.matcher(full).matches() || knownKind(full) != null) {
        return Objects.requireNonNullElse(knownKind(full), Kind.REAL);
      }
    }
    return null;
  }

  private static @Nullable Kind knownKind(String name) {
    return switch (name.toLowerCase(Locale.ROOT).replace("modelica.blocks.interfaces.", "@")) {
      case "real", "@realoutput" -> Kind.REAL;
      case "@realinput" -> Kind.REAL_INPUT;
      case "integer", "boolean", "stateselect", "assertionlevel" -> Kind.DISCRETE;
      case "@booleanoutput", "@integeroutput" -> Kind.DISCRETE;
      case "string" -> Kind.STRING;
      default -> null;
    };
  }

  private static InputException notFlat(
      Component component, TypeUse use, @Nullable ModelicaClass local, Sources sources) {
    List<String> types = new ArrayList<>(PREDEFINED);
    component.owner().withEnclosing().forEach(level -> types.addAll(level.classes.keySet()));
    String near = local == null ? Spelling.suggestion(use.name(), types) : "";
    if (!near.isEmpty()) {
      return sources.error(use.at(), "unknown type '" + use.name() + "'" + near);
    }
    String kind = local == null ? "class" : local.kind;
    String construct =
        "a class hierarchy ('%s' is a component of the %s '%s')"
            .formatted(component.name(), kind, use.name());
    return sources.error(use.at(), ModelicaReader.notFlat(construct));
  }
}
