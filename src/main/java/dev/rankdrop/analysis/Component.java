package dev.rankdrop.analysis;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.model.Point;
import dev.rankdrop.regularize.RegularSystem;
import dev.rankdrop.verdict.Characteristic;
import dev.rankdrop.verdict.Degeneration;
import dev.rankdrop.verdict.EmbeddingStep;
import dev.rankdrop.verdict.Rank;
import dev.rankdrop.verdict.Status;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A real component of a model and the verdict on it.
 *
 * @param id such as {@code 2}, or {@code 2.1} for a part that a hidden constraint split off
 * @param equations its own equations, which tell it from the others, where it has short ones
 * @param rank that of the system Jacobian of the model as written, at a generic point
 * @param reason the status in words
 * @param steps the embeddings, in order
 * @param dof the true number of free initial values of a regular component
 * @param points on a regular component, consistent points with each variable's derivatives up to
 *     its offset in the model and in {@code system}; else the last witness points that it had
 * @param system present on a regular component
 */
public record Component(
    String id,
    List<Expression> equations,
    Degeneration degeneration,
    Rank rank,
    Status status,
    String reason,
    List<EmbeddingStep> steps,
    OptionalInt dof,
    Optional<Characteristic> characteristic,
    List<Point> points,
    Optional<RegularSystem> system,
    List<String> warnings) {

  public Component {
    equations = List.copyOf(equations);
    steps = List.copyOf(steps);
    points = List.copyOf(points);
    warnings = List.copyOf(warnings);
  }

  public boolean isRegular() {
    return status == Status.REGULAR;
  }

  /** How many embeddings led to the verdict. */
  public int embeddings() {
    return steps.stream().mapToInt(EmbeddingStep::embeddings).sum();
  }
}
