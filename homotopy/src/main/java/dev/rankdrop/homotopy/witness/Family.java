package dev.rankdrop.homotopy.witness;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.solve.Solution;
import dev.rankdrop.homotopy.solve.SolveResult;
import dev.rankdrop.homotopy.solve.Solver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The components of one decomposition, with the solves whose results several of them can use. */
final class Family {
  /** How far the end of a path to a multiple root may be from it. */
  private static final double CLUSTER_RADIUS = 1e-4;

  /** How far from a multiple root a path may stall because rounding hides the root. */
  private static final double STRAY_RADIUS = 0.05;

  private static final int ATTEMPTS = 3;

  private record Attempt(int dimension, int number) {}

  private final Equations system;
  private final List<WitnessSet> members;
  private final Map<Attempt, SolveResult> slicedSystems = new HashMap<>();
  private final Map<List<Expression>, CriticalPoints> criticalPoints = new HashMap<>();

  Family(Equations system, List<WitnessSet> members) {
    this.system = system;
    this.members = List.copyOf(members);
  }

  /** A generic point of every member but one. */
  List<WitnessPoint> othersThan(WitnessSet member) {
    return members.stream()
        .filter(other -> !other.equals(member))
        .map(other -> other.points().get(0))
        .toList();
  }

  /** Whether the gradients of the system, as it was given, have full rank along a member. */
  boolean isReduced(WitnessSet member) {
    ComplexVector point = member.points().get(0).point();
    return system.at(point).independentRows().rank() >= member.codimension();
  }

  /** The number of paths that end at a witness point when the system is solved on its slice. */
  synchronized int multiplicity(WitnessSet member) {
    if (isReduced(member)) {
      return 1;
    }
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      SolveResult result =
          slicedSystems.computeIfAbsent(
              new Attempt(member.dimension(), attempt), this::solveOnSlice);
      for (WitnessPoint point : member.points()) {
        int paths = singularEndsNear(point, CLUSTER_RADIUS, result);
        // An end that is near but not at the point may be a path that stopped short of it.
        boolean clear =
            paths == singularEndsNear(point, STRAY_RADIUS, result) || attempt == ATTEMPTS - 1;
        if (result.isComplete() && paths > 1 && clear) {
          return paths;
        }
      }
    }
    throw new LostPathException("counting the multiplicity of a component");
  }

  /** The critical points on the zeros of a member's local equations. */
  synchronized CriticalPoints criticalPoints(WitnessSet member) {
    return criticalPoints.computeIfAbsent(
        member.mover().localEquations(),
        local -> CriticalPoints.of(new Equations(member.space(), local)));
  }

  private SolveResult solveOnSlice(Attempt attempt) {
    Space space = system.space();
    ComplexVector slice = space.slice(attempt.dimension()).coefficients();
    List<Expression> equations = new ArrayList<>(space.scaled(system.expressions()));
    equations.addAll(Slice.equations(Numbers.exactly(slice), space.unknowns()));
    return Solver.solve(
        new PolynomialSystem(space.unknowns(), equations),
        space.options().withSeed(space.options().seed() + attempt.number()));
  }

  private static int singularEndsNear(WitnessPoint point, double radius, SolveResult result) {
    return result.singular().stream()
        .filter(solution -> Vectors.separation(point.point(), solution.point()) <= radius)
        .mapToInt(Solution::multiplicity)
        .sum();
  }
}
