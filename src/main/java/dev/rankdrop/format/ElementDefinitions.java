package dev.rankdrop.format;

import dev.rankdrop.format.ModelicaClass.Cases;
import dev.rankdrop.format.ModelicaClass.Clause;
import dev.rankdrop.format.ModelicaClass.Equality;
import dev.rankdrop.format.ModelicaClass.ForEach;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The equations that give a discrete variable its value piece by piece: an element at a time, in a
 * loop, or in each branch of an {@code if}.
 */
final class ElementDefinitions {
  private final Set<String> names;
  private final Set<Clause> taken = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<String, List<Clause>> byName;

  ElementDefinitions(List<Clause> clauses, Set<String> names) {
    this.names = names;
    this.byName = names.isEmpty() ? Map.of() : sorted(clauses);
  }

  /** The loops and branches with only those equations that define a name, which is on the left. */
  List<Clause> of(String name) {
    return byName.getOrDefault(name, List.of());
  }

  boolean contains(Clause clause) {
    return taken.contains(clause);
  }

  private Map<String, List<Clause>> sorted(List<Clause> clauses) {
    Map<String, List<Clause>> found = new HashMap<>();
    for (Clause clause : clauses) {
      parts(clause)
          .forEach((name, part) -> found.computeIfAbsent(name, n -> new ArrayList<>()).add(part));
    }
    return found;
  }

  private Map<String, Clause> parts(Clause clause) {
    if (clause instanceof Equality equality) {
      return definition(equality);
    }
    Map<String, Clause> parts = new HashMap<>();
    if (clause instanceof ForEach loop) {
      sorted(loop.body()).forEach((name, body) -> parts.put(name, new ForEach(loop.loops(), body)));
      return parts;
    }
    Cases cases = (Cases) clause;
    List<Map<String, List<Clause>>> branches = cases.branches().stream().map(this::sorted).toList();
    for (Map<String, List<Clause>> branch : branches) {
      for (String name : branch.keySet()) {
        List<List<Clause>> own =
            branches.stream().map(each -> each.getOrDefault(name, List.of())).toList();
        parts.put(name, new Cases(cases.at(), cases.conditions(), own));
      }
    }
    return parts;
  }

  private Map<String, Clause> definition(Equality equality) {
    boolean turned = target(equality.left()).isEmpty();
    Syntax defined = turned ? equality.right() : equality.left();
    Syntax value = turned ? equality.left() : equality.right();
    String name = target(defined);
    if (!names.contains(name)) {
      return Map.of();
    }
    taken.add(equality);
    return Map.of(name, new Equality(defined, value, equality.description()));
  }

  private static String target(Syntax side) {
    Syntax whole = side instanceof Syntax.Index index ? index.array() : side;
    return whole instanceof Syntax.Name name ? name.name() : "";
  }
}
