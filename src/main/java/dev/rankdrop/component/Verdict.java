package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.model.Point;
import dev.rankdrop.regularize.RegularSystem;
import dev.rankdrop.verdict.Degeneration;
import dev.rankdrop.verdict.EmbeddingStep;
import dev.rankdrop.verdict.Rank;
import dev.rankdrop.verdict.Status;
import java.util.List;
import java.util.Optional;

/**
 * A real component of a connected system and what was found on it.
 *
 * @param family the same number for the parts into which hidden constraints split one component
 * @param equations its own equations, valid at all times
 * @param rank that of the system Jacobian as written
 * @param points at the generic time
 * @param startPoints at the start time; none unless the component is regular there
 */
public record Verdict(
    int family,
    List<Expression> equations,
    Degeneration degeneration,
    Rank rank,
    Status status,
    String reason,
    List<EmbeddingStep> steps,
    List<Point> points,
    List<Point> startPoints,
    Optional<RegularSystem> system) {}
