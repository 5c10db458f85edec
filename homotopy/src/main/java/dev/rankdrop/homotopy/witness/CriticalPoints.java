package dev.rankdrop.homotopy.witness;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.common.PathEnd;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.solve.ParameterHomotopy;
import dev.rankdrop.homotopy.solve.Solution;
import dev.rankdrop.homotopy.solve.SolveResult;
import dev.rankdrop.homotopy.solve.Solver;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The critical points, on the zeros of independent equations, of the distance from a random real
 * point. Every connected real piece has a point nearest to it.
 *
 * <p>Lagrange's conditions fail where the zero set is singular. So the right-hand sides are first
 * moved off zero, which makes it smooth, and the critical points are followed as they return, with
 * projective multipliers. This is the limit of a penalty method, taken by an endgame instead of a
 * large factor; it includes the singular nearest points (Hauenstein, <i>Numerically Computing Real
 * Points on Algebraic Sets</i>).
 *
 * @param nearlyReal the limits that may be real, nearest first
 */
record CriticalPoints(List<ComplexVector> nearlyReal, long failedPaths) {
  /** Limits with larger imaginary parts than this are not real, however singular they are. */
  private static final double LARGEST_IMAGINARY_PART = 1e-3;

  /** The size of the right-hand sides at the start, relative to typical values of the equations. */
  private static final double OFFSET = 0.25;

  private static final int ATTEMPTS = 2;

  static CriticalPoints of(Equations equations) {
    List<ComplexVector> points = new ArrayList<>();
    long failedPaths = Long.MAX_VALUE;
    for (int attempt = 0; attempt < ATTEMPTS && failedPaths > 0; attempt++) {
      CriticalPoints found = attempt(equations, attempt);
      points.addAll(found.nearlyReal());
      failedPaths = Math.min(failedPaths, found.failedPaths());
    }
    return new CriticalPoints(points, failedPaths);
  }

  static boolean isNearlyReal(ComplexVector point) {
    return Vectors.separation(point, Vectors.realPart(point)) <= LARGEST_IMAGINARY_PART;
  }

  private static CriticalPoints attempt(Equations equations, int attempt) {
    Space space = equations.space();
    int count = equations.expressions().size();
    RandomGenerator random = space.random(Space.Purpose.REAL_POINTS, attempt);
    ComplexVector centre = Vectors.randomReal(space.size(), random);
    ComplexVector phase = Vectors.times(ComplexVector.random(1, random), OFFSET);
    Symbol offset = Symbol.named("#offset");
    List<Symbol> multipliers =
        IntStream.rangeClosed(0, count).mapToObj(i -> Symbol.named("#multiplier" + i)).toList();
    PolynomialSystem conditions = conditions(equations, centre, multipliers, offset, random);

    Substitution start = new Substitution(Map.of(offset, Numbers.exactly(phase).get(0)));
    SolveResult smooth =
        Solver.solve(
            new PolynomialSystem(conditions.unknowns(), start.apply(conditions.equations())),
            space.options().withGroups(List.of(space.unknowns(), multipliers)));
    List<PathEnd> limits =
        new ParameterHomotopy(conditions, List.of(offset), space.options())
            .move(
                smooth.regular().stream().map(Solution::point).toList(),
                phase,
                ComplexVector.ofReal(0));

    return new CriticalPoints(
        limits.stream()
            .map(end -> Vectors.head(end.point(), space.size()))
            .filter(CriticalPoints::isNearlyReal)
            .sorted(Comparator.comparingDouble(x -> Vectors.length(Vectors.along(x, -1, centre))))
            .toList(),
        smooth.paths().failed() + Regeneration.failures(limits));
  }

  /** Fritz John's conditions, with the multipliers in a random affine chart. */
  private static PolynomialSystem conditions(
      Equations equations,
      ComplexVector centre,
      List<Symbol> multipliers,
      Symbol offset,
      RandomGenerator random) {
    List<Symbol> x = equations.space().unknowns();
    List<Expression> scaled = equations.space().scaled(equations.expressions());
    double[] sizes = equations.typicalValues();
    List<Expression> directions = Numbers.exactly(Vectors.randomReal(scaled.size(), random));
    List<Expression> conditions = new ArrayList<>();
    Expression lagrangian = Constant.ZERO;
    for (int i = 0; i < scaled.size(); i++) {
      Expression normalised = scaled.get(i).times(Constant.ofDouble(1 / sizes[i]));
      conditions.add(normalised.minus(offset.times(directions.get(i))));
      lagrangian = lagrangian.plus(multipliers.get(i + 1).times(normalised));
    }
    Map<Symbol, Expression> gradient = SparseJacobian.gradient(lagrangian, x::contains);
    List<Expression> centreCoordinates = Numbers.exactly(centre);
    for (int j = 0; j < x.size(); j++) {
      Expression fromCentre = x.get(j).minus(centreCoordinates.get(j));
      Expression normal = gradient.get(x.get(j));
      conditions.add(
          normal == null ? fromCentre : multipliers.get(0).times(fromCentre).plus(normal));
    }
    ComplexVector chart = ComplexVector.random(multipliers.size() + 1, random);
    conditions.addAll(Slice.equations(Numbers.exactly(chart), multipliers));
    return new PolynomialSystem(
        Stream.concat(x.stream(), multipliers.stream()).toList(), conditions);
  }
}
