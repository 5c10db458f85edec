package dev.rankdrop.locus;

import dev.rankdrop.homotopy.eval.RealKernel;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import java.util.List;
import java.util.Optional;

/**
 * A position on a line at which the model may degenerate.
 *
 * @param error how far the true position may be from it
 * @param exact the position as a simple number, if it is one
 * @param source the condition that holds there; none for a position that is tried on principle
 */
record Candidate(
    double position,
    double error,
    Optional<Expression> exact,
    Optional<Condition> source,
    Evidence evidence) {
  /** Zero, where a root of the parameter vanishes; polynomial forms leave that point out. */
  static final Candidate ZERO =
      new Candidate(0, 0, Optional.of(Constant.ZERO), Optional.empty(), Evidence.CLUE);

  /** At a position from Newton's method, whose error grows with the size of the line. */
  static Candidate near(double position, Line line, Condition source, Evidence evidence) {
    double cleaned = Values.isRoundedZero(position, line.size()) ? 0 : position;
    Optional<Expression> exact = Values.simple(cleaned, Values.ACCURACY);
    return of(cleaned, Values.uncertainty(cleaned, line.size()), exact, source, evidence);
  }

  /** At a position that is right but for its last digit. */
  static Candidate at(double position, Condition source) {
    Optional<Expression> exact = Values.simple(position, Values.LAST_DIGIT);
    return of(position, Values.ACCURACY * Math.abs(position), exact, source, source.evidence());
  }

  private static Candidate of(
      double position,
      double error,
      Optional<Expression> exact,
      Condition source,
      Evidence evidence) {
    return new Candidate(
        exact.map(RealKernel::valueOf).orElse(position),
        error,
        exact,
        Optional.of(source),
        evidence);
  }

  boolean isAmong(List<Candidate> others) {
    return others.stream()
        .anyMatch(other -> Math.abs(position - other.position) <= Math.max(error, other.error));
  }

  boolean isCoarse() {
    return error > 2 * Values.ACCURACY * Math.abs(position);
  }

  /** This position with the grounds of another candidate, if those are better. */
  Candidate supportedBy(Candidate other) {
    return other.evidence.compareTo(evidence) < 0
        ? new Candidate(position, error, exact, other.source, other.evidence)
        : this;
  }

  Candidate asClue() {
    return new Candidate(position, error, exact, source, Evidence.CLUE);
  }

  /** The position as an analysis is to see it. */
  Expression expression() {
    return exact.orElseGet(() -> Values.rounded(position));
  }
}
