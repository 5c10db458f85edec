package dev.rankdrop.format;

import static java.util.Objects.requireNonNull;

import dev.rankdrop.format.ModelicaClass.Clause;
import dev.rankdrop.format.ModelicaClass.Equality;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The equations of a Modelica model that only give a name its value, and so are put in its place:
 * {@code off = s < 0} for a Boolean or Integer, or an initial equation for a parameter that is not
 * fixed.
 */
final class Definitions {
  private final Map<String, Equality> equations = new HashMap<>();
  private final Map<String, Syntax> values = new HashMap<>();

  /** Finds a defining equation for each of the names that has one among the clauses. */
  Definitions(List<Clause> clauses, Set<String> names) {
    Map<String, List<Equality>> aliases = new HashMap<>();
    Deque<String> defined = new ArrayDeque<>();
    for (Clause clause : clauses) {
      if (clause instanceof Equality equality) {
        List<String> sides =
            Stream.of(nameOf(equality.left()), nameOf(equality.right()))
                .filter(names::contains)
                .toList();
        if (sides.size() == 2) {
          sides.forEach(
              side -> aliases.computeIfAbsent(side, s -> new ArrayList<>()).add(equality));
        } else if (sides.size() == 1 && define(sides.get(0), equality)) {
          defined.add(sides.get(0));
        }
      }
    }
    // An equation between two such names defines whichever of them has no value otherwise.
    while (!defined.isEmpty()) {
      String known = defined.remove();
      for (Equality alias : aliases.getOrDefault(known, List.of())) {
        String other = nameOf(otherSide(known, alias));
        if (define(other, alias)) {
          defined.add(other);
        }
      }
    }
  }

  @Nullable Syntax valueOf(String name) {
    return values.get(name);
  }

  Equality equationOf(String name) {
    return requireNonNull(equations.get(name));
  }

  private boolean define(String name, Equality equality) {
    values.putIfAbsent(name, otherSide(name, equality));
    return equations.putIfAbsent(name, equality) == null;
  }

  private static Syntax otherSide(String name, Equality equality) {
    return nameOf(equality.left()).equals(name) ? equality.right() : equality.left();
  }

  private static String nameOf(Syntax side) {
    return side instanceof Syntax.Name name ? name.name() : "";
  }
}
