package dev.rankdrop.format;

import dev.rankdrop.homotopy.format.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A Modelica class as it was parsed: a package, a model, a type or any other kind. */
final class ModelicaClass {
  /** When a component may change. */
  enum Role {
    CONSTANT,
    PARAMETER,
    INPUT,
    VARIABLE
  }

  /**
   * A type as a declaration names it.
   *
   * @param attributes the modifiers in parentheses, such as {@code start}
   */
  record TypeUse(
      int at, String name, List<Syntax> dimensions, Map<String, Syntax.Named> attributes) {}

  /**
   * A declared quantity.
   *
   * @param condition under which it exists, if there is one
   * @param inlined whether it only names a subexpression, and is no part of the model
   */
  record Component(
      int at,
      String name,
      ModelicaClass owner,
      Role role,
      boolean isFinal,
      TypeUse type,
      @Nullable Syntax binding,
      @Nullable Syntax condition,
      boolean inlined) {}

  /** An entry of an equation section. */
  sealed interface Clause {}

  record Equality(Syntax left, Syntax right, String description) implements Clause {}

  record ForEach(List<Syntax.Loop> loops, List<Clause> body) implements Clause {}

  /** It has one more branch than conditions: that after {@code else}, which may be empty. */
  record Cases(int at, List<Syntax> conditions, List<List<Clause>> branches) implements Clause {}

  /** A use of something that is outside flat Modelica. */
  record Construct(int at, String description) {}

  /** The kind of a type that a declaration spells out. */
  static final String NAMELESS_ENUMERATION = "enumeration";

  final int at;
  final String kind;
  final String name;
  final @Nullable ModelicaClass parent;
  final Map<String, ModelicaClass> classes = new LinkedHashMap<>();
  final Map<String, Component> components = new LinkedHashMap<>();
  final Map<String, String> imports = new HashMap<>();
  final List<String> importedPackages = new ArrayList<>();
  final List<Clause> equations = new ArrayList<>();
  final List<Clause> initialEquations = new ArrayList<>();

  /** Base Modelica's {@code parameter equation guess(x) = ...}. */
  final List<Equality> guessEquations = new ArrayList<>();

  /** The annotations that are read, by names such as {@code experiment.StopTime}. */
  final Map<String, Syntax.Named> annotations = new HashMap<>();

  /** The literals of an enumeration. */
  final List<String> literals = new ArrayList<>();

  /** These and the syntax errors count only if the class is used, so a file may hold others. */
  final List<Construct> unsupported = new ArrayList<>();

  final List<InputException> syntaxErrors = new ArrayList<>();

  /** What follows the {@code =} of a short definition. */
  @Nullable TypeUse base;

  boolean partial;

  ModelicaClass(int at, String kind, String name, @Nullable ModelicaClass parent) {
    this.at = at;
    this.kind = kind;
    this.name = name;
    this.parent = parent;
  }

  /** This class, then those around it, out to the file. */
  List<ModelicaClass> withEnclosing() {
    List<ModelicaClass> chain = new ArrayList<>();
    for (ModelicaClass level = this; level != null; level = level.parent) {
      chain.add(level);
    }
    return chain;
  }

  String fullName() {
    return parent == null || parent.parent == null ? name : parent.fullName() + "." + name;
  }

  /** {@code StartTime} or {@code StopTime}, exactly if Rankdrop wrote the class. */
  @Nullable Syntax spanEnd(String end) {
    Syntax exact = ownAnnotation(end);
    return exact != null ? exact : annotation(ModelicaModifiers.EXPERIMENT + "." + end);
  }

  @Nullable Syntax ownAnnotation(String key) {
    return annotation(ModelicaModifiers.OWN + "." + key);
  }

  private @Nullable Syntax annotation(String key) {
    return annotations.values().stream()
        .filter(entry -> entry.name().equalsIgnoreCase(key))
        .map(Syntax.Named::value)
        .findFirst()
        .orElse(null);
  }

  /** The full names that a name may have through imports, and last the name itself. */
  List<String> expansions(String dotted) {
    int dot = dotted.indexOf('.');
    String head = dot < 0 ? dotted : dotted.substring(0, dot);
    List<String> names = new ArrayList<>();
    for (ModelicaClass level : withEnclosing()) {
      String imported = level.imports.get(head);
      if (imported != null) {
        names.add(imported + dotted.substring(head.length()));
      }
      level.importedPackages.forEach(prefix -> names.add(prefix + "." + dotted));
    }
    names.add(dotted);
    return names;
  }

  /** The position of a literal, from 1, if the nameless enumerations that have it agree; else 0. */
  int namelessPosition(String literal) {
    int[] positions =
        classes.values().stream()
            .filter(type -> type.kind.equals(NAMELESS_ENUMERATION))
            .mapToInt(type -> type.literals.indexOf(literal) + 1)
            .filter(position -> position > 0)
            .distinct()
            .toArray();
    return positions.length == 1 ? positions[0] : 0;
  }

  /** The class of the file that a name stands for here. */
  @Nullable ModelicaClass findClass(String dotted) {
    return find(dotted, (holder, last) -> holder.classes.get(last));
  }

  /** The component, of this class or another of the file, that a name stands for here. */
  @Nullable Component findComponent(String dotted) {
    Component own = components.get(dotted);
    return own != null ? own : find(dotted, (holder, last) -> holder.components.get(last));
  }

  private <T> @Nullable T find(String dotted, Member<T> member) {
    for (String candidate : expansions(dotted)) {
      for (ModelicaClass level : withEnclosing()) {
        T found = level.descend(candidate, member);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  /** Follows the dots of a name, any of which may instead be part of a quoted name. */
  private <T> @Nullable T descend(String dotted, Member<T> member) {
    T found = member.of(this, dotted);
    int dot = classes.isEmpty() ? -1 : dotted.indexOf('.');
    for (; found == null && dot >= 0; dot = dotted.indexOf('.', dot + 1)) {
      ModelicaClass inner = classes.get(dotted.substring(0, dot));
      found = inner == null ? null : inner.descend(dotted.substring(dot + 1), member);
    }
    return found;
  }

  private interface Member<T> {
    @Nullable T of(ModelicaClass holder, String name);
  }
}
