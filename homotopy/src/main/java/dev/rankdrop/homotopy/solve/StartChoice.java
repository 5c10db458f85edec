package dev.rankdrop.homotopy.solve;

import dev.rankdrop.homotopy.eval.Shape;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.start.MultihomogeneousStart;
import dev.rankdrop.homotopy.start.StartSystem;
import dev.rankdrop.homotopy.start.TotalDegreeStart;
import dev.rankdrop.homotopy.start.polyhedral.PolyhedralStart;
import java.util.List;
import java.util.Optional;

/** Picks the start system that promises the least work, and enforces the path limit. */
final class StartChoice {
  /** So few paths are tracked sooner than a better start system is found. */
  private static final long FEW_PATHS = 16;

  /** The cost of a path relative to one from the total-degree start. */
  private static final double MULTIHOMOGENEOUS_COST = 1.3;

  /** A polyhedral path is tracked twice; when the terms are all the work, it costs more still. */
  private static final double LEAST_POLYHEDRAL_COST = 2;

  private static final double MOST_POLYHEDRAL_COST = 7;

  /** A job of this cost is quick from any start, so the safety of fewer paths counts for more. */
  private static final double QUICK_JOB = 2000;

  private final PolynomialSystem system;
  private final List<Shape> shapes;
  private final SolveOptions options;
  private final long seed;
  private final TotalDegreeStart total;

  StartChoice(PolynomialSystem system, List<Shape> shapes, SolveOptions options, long seed) {
    this.system = system;
    this.shapes = shapes;
    this.options = options;
    this.seed = seed;
    total = new TotalDegreeStart(system.unknowns(), shapes, seed);
  }

  /** The start that was asked for; the total-degree one if mixed cells cannot be afforded. */
  StartSystem choose() {
    StartSystem start =
        switch (options.start()) {
          case TOTAL_DEGREE -> total;
          case MULTIHOMOGENEOUS -> multihomogeneous();
          case POLYHEDRAL -> polyhedral(Long.MAX_VALUE).orElse(total);
          case AUTOMATIC -> cheapest();
        };
    if (!isAllowed(start)) {
      throw new PathLimitException(start.pathCount(), options.pathLimit());
    }
    return start;
  }

  private StartSystem cheapest() {
    if ((total.pathCount() <= FEW_PATHS && isAllowed(total)) || total.isSharp()) {
      return total;
    }
    StartSystem grouped = multihomogeneous();
    double groupedCost = MULTIHOMOGENEOUS_COST * grouped.pathCount();
    StartSystem best = groupedCost < total.pathCount() || !isAllowed(total) ? grouped : total;
    if (!isAllowed(best)) {
      return polyhedral(options.pathLimit() + 1).orElse(best);
    }
    double cost = Math.min(groupedCost, (double) total.pathCount());
    double relativeCost = cost <= QUICK_JOB ? LEAST_POLYHEDRAL_COST : polyhedralCost();
    return cost <= FEW_PATHS ? best : polyhedral((long) (cost / relativeCost)).orElse(best);
  }

  /**
   * A polyhedral start gives every term a complex coefficient of its own, which dense systems feel.
   */
  private double polyhedralCost() {
    double terms = 0;
    for (Shape shape : shapes) {
      terms += shape.terms().size();
    }
    double perJacobianEntry = terms / shapes.size() / shapes.size();
    return Math.min(Math.max(LEAST_POLYHEDRAL_COST, perJacobianEntry), MOST_POLYHEDRAL_COST);
  }

  private boolean isAllowed(StartSystem start) {
    return start.pathCount() <= options.pathLimit();
  }

  private StartSystem multihomogeneous() {
    return MultihomogeneousStart.of(system.unknowns(), shapes, options.groups(), seed);
  }

  private Optional<StartSystem> polyhedral(long mostPaths) {
    return PolyhedralStart.of(
            system.equations(), system.unknowns(), seed, mostPaths, options.monitor()::checkpoint)
        .map(StartSystem.class::cast);
  }
}
