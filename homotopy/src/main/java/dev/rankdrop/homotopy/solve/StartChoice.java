package dev.rankdrop.homotopy.solve;

import dev.rankdrop.homotopy.eval.Shape;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.start.MultihomogeneousStart;
import dev.rankdrop.homotopy.start.StartKind;
import dev.rankdrop.homotopy.start.StartSystem;
import dev.rankdrop.homotopy.start.TotalDegreeStart;
import java.util.List;

/** Picks the start system that promises the least work, and enforces the path limit. */
final class StartChoice {
  /** So few paths are tracked sooner than a better start system is found. */
  private static final long FEW_PATHS = 16;

  /** The cost of a path relative to one from the total-degree start. */
  private static final double MULTIHOMOGENEOUS_COST = 1.3;

  private StartChoice() {}

  static StartSystem of(
      PolynomialSystem system, List<Shape> shapes, SolveOptions options, long seed) {
    TotalDegreeStart total = new TotalDegreeStart(system.unknowns(), shapes);
    StartSystem best = total;
    if (options.start() == StartKind.MULTIHOMOGENEOUS) {
      best = MultihomogeneousStart.of(system.unknowns(), shapes, options.groups(), seed);
    } else if (options.start() == StartKind.AUTOMATIC
        && total.pathCount() > Math.min(FEW_PATHS, options.pathLimit())
        && !total.isSharp()) {
      StartSystem grouped =
          MultihomogeneousStart.of(system.unknowns(), shapes, options.groups(), seed);
      if (MULTIHOMOGENEOUS_COST * grouped.pathCount() < total.pathCount()) {
        best = grouped;
      }
    }
    if (best.pathCount() > options.pathLimit()) {
      throw new PathLimitException(best.pathCount(), options.pathLimit());
    }
    return best;
  }
}
