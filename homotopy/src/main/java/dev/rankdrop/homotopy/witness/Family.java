package dev.rankdrop.homotopy.witness;

import dev.rankdrop.homotopy.eval.ComplexVector;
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

  private static final int ATTEMPTS = 3;

  private final Equations system;
  private final List<WitnessSet> members;
  private final Map<Integer, SolveResult> slicedSystems = new HashMap<>();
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
    ComplexVector point = member.points().get(0).point();
    int paths =
        slicedSystems.computeIfAbsent(member.dimension(), this::solveOnSlice).solutions().stream()
            .filter(solution -> Vectors.separation(point, solution.point()) <= CLUSTER_RADIUS)
            .mapToInt(Solution::multiplicity)
            .sum();
    if (paths < 2) {
      throw new LostPathException("counting the multiplicity of a component");
    }
    return paths;
  }

  /** The critical points on the zeros of a member's local equations. */
  synchronized CriticalPoints criticalPoints(WitnessSet member) {
    return criticalPoints.computeIfAbsent(
        member.mover().localEquations(),
        local -> CriticalPoints.of(new Equations(member.space(), local)));
  }

  private SolveResult solveOnSlice(int dimension) {
    Space space = system.space();
    List<Expression> equations = new ArrayList<>(space.scaled(system.expressions()));
    equations.addAll(
        Slice.equations(Numbers.exactly(space.slice(dimension).coefficients()), space.unknowns()));
    PolynomialSystem sliced = new PolynomialSystem(space.unknowns(), equations);
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      SolveResult result = Solver.solve(sliced, space.options().withSeed(space.options().seed() + attempt));
      if (result.isComplete()) {
        return result;
      }
    }
    throw new LostPathException("counting multiplicities");
  }
}
