package dev.rankdrop.homotopy.start;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.common.StartKind;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.track.TrackOptions;
import java.util.List;
import java.util.Optional;

/**
 * A system G with known regular roots such that, for almost every complex γ, the paths of γtG + (1
 * − t)F reach all isolated roots of the target F for which it was made.
 */
public interface StartSystem {
  StartKind kind();

  /** The number of roots; {@link Long#MAX_VALUE} stands for any larger number. */
  long pathCount();

  /** G, in the target's unknowns, with one equation for each of the target's. */
  List<Expression> equations();

  /**
   * The roots with the given indices, in that order; empty where one could not be computed.
   *
   * @param indices ascending, and below {@link #pathCount()}
   * @param options for a start system that tracks paths of its own to find its roots
   */
  List<Optional<ComplexVector>> roots(long[] indices, TrackOptions options);
}
