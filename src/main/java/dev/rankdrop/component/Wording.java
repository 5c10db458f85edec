package dev.rankdrop.component;

import dev.rankdrop.format.ExpressionPrinter;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.verdict.Dependency;
import java.util.Arrays;
import java.util.List;

/** The reasons for verdicts, in the model's own names. */
final class Wording {
  private static final int MAX_NAMES = 4;
  private static final int MAX_EXPRESSION_NODES = 40;

  private Wording() {}

  static String equations(Branch branch, Step step) {
    List<String> labels = branch.system().system().labels();
    return names(Arrays.stream(step.positions()).mapToObj(labels::get).toList());
  }

  static String equations(Dependency dependency) {
    return names(dependency.terms().stream().map(Dependency.Term::label).toList());
  }

  static String contradiction(Dependency dependency) {
    Expression left = dependency.hiddenConstraint();
    boolean isShort = Graph.nodes(List.of(left)).size() <= MAX_EXPRESSION_NODES;
    return "from %s it follows that %s"
        .formatted(
            equations(dependency),
            isShort
                ? ExpressionPrinter.print(left) + " = 0"
                : "a nonzero function of time vanishes");
  }

  static String redundancy(Dependency dependency, Symbol free) {
    return "one of %s is redundant, so nothing determines %s"
        .formatted(equations(dependency), free.name());
  }

  private static String names(List<String> labels) {
    int count = labels.size();
    if (count > MAX_NAMES) {
      return String.join(", ", labels.subList(0, MAX_NAMES - 1))
          + " and %d more".formatted(count - MAX_NAMES + 1);
    }
    return count < 2
        ? String.join("", labels)
        : String.join(", ", labels.subList(0, count - 1)) + " and " + labels.get(count - 1);
  }
}
