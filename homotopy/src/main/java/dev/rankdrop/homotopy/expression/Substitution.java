package dev.rankdrop.homotopy.expression;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Replaces symbols, or any other nodes, all at once. It remembers its work, so that what several
 * expressions share stays shared; it is not thread-safe.
 */
public final class Substitution {
  private final Map<Expression, Expression> images;

  public Substitution(Map<? extends Expression, ? extends Expression> replacements) {
    images = new HashMap<>(replacements);
  }

  public Expression apply(Expression expression) {
    return Graph.fold(
        expression,
        images,
        node -> node instanceof Operation operation ? operation.map(this::imageOf) : node);
  }

  public List<Expression> apply(List<? extends Expression> expressions) {
    return expressions.stream().map(this::apply).toList();
  }

  private Expression imageOf(Expression operand) {
    return Objects.requireNonNull(images.get(operand));
  }
}
