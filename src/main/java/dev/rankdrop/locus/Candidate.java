package dev.rankdrop.locus;

import dev.rankdrop.homotopy.eval.RealKernel;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import java.util.Optional;

/**
 * A position on a line at which the model may degenerate.
 *
 * @param exact the position as a simple number, if it is one
 * @param source the condition that holds there; none for a position that is tried on principle
 * @param conclusive whether a real component was seen to lose rank there
 */
record Candidate(
    double position, Optional<Expression> exact, Optional<Condition> source, boolean conclusive) {
  /** Zero, where a root of the parameter vanishes; polynomial forms leave that point out. */
  static final Candidate ZERO =
      new Candidate(0, Optional.of(Constant.ZERO), Optional.empty(), false);

  static Candidate at(double position, Line line, Condition source, boolean conclusive) {
    Optional<Expression> exact = Values.simple(position, line.size());
    return new Candidate(
        exact.map(RealKernel::valueOf).orElse(position), exact, Optional.of(source), conclusive);
  }

  /** The position as an analysis is to see it. */
  Expression expression() {
    return exact.orElseGet(() -> Values.rounded(position));
  }
}
