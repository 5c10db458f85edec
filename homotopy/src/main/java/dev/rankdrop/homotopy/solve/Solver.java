package dev.rankdrop.homotopy.solve;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.common.StartKind;
import dev.rankdrop.homotopy.eval.Shape;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.start.StartSystem;
import dev.rankdrop.homotopy.track.Census;
import dev.rankdrop.homotopy.track.Homotopy;
import dev.rankdrop.homotopy.track.PathSource;
import dev.rankdrop.homotopy.track.PathStart;
import dev.rankdrop.homotopy.track.Tracker;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * Finds all isolated roots of a polynomial system F, by following the roots of a start system G
 * through γtG + (1 − t)F for a random γ (Sommese and Wampler, <i>The Numerical Solution of Systems
 * of Polynomials Arising in Engineering and Science</i>).
 */
public final class Solver {
  /** The time of every homotopy in this package; no reader accepts such a name. */
  static final Symbol TIME = Symbol.named("#homotopy time");

  private Solver() {}

  /** Solves with the default options. */
  public static SolveResult solve(PolynomialSystem system) {
    return solve(system, SolveOptions.defaults());
  }

  /**
   * Solves a system with any number of equations. With fewer equations than unknowns no root is
   * isolated, so the result is empty.
   *
   * @throws IllegalArgumentException if an equation is not a polynomial in the unknowns
   * @throws PathLimitException if there are more paths than the options allow
   * @throws java.util.concurrent.CancellationException if the monitor cancels or the thread is
   *     interrupted
   */
  public static SolveResult solve(PolynomialSystem system, SolveOptions options) {
    List<Shape> shapes = new ArrayList<>(Shape.of(system));
    List<Expression> equations = new ArrayList<>(system.equations());
    boolean isContradictory = false;
    for (int i = shapes.size() - 1; i >= 0; i--) {
      isContradictory |= shapes.get(i).degree() == 0;
      if (shapes.get(i).degree() < 0) {
        shapes.remove(i);
        equations.remove(i);
      }
    }
    if (isContradictory || equations.size() < system.unknowns().size()) {
      return withoutPaths(system, List.of(), options);
    }
    if (system.unknowns().isEmpty()) {
      Solution emptyPoint = new Solution(ComplexVector.EMPTY, true, true, 1, 0, 0, 1);
      return withoutPaths(system, List.of(emptyPoint), options);
    }
    return solve(new PolynomialSystem(system.unknowns(), equations), shapes, options);
  }

  /** Solves, and if paths fail in spite of all care, once more along altogether different ones. */
  private static SolveResult solve(
      PolynomialSystem system, List<Shape> shapes, SolveOptions options) {
    RandomGenerator random = new SplittableRandom(options.seed());
    Scaling scaling = new Scaling(system, shapes);
    PolynomialSystem scaled = scaling.scaled();
    boolean isSquare = shapes.size() == system.unknowns().size();
    PolynomialSystem square = isSquare ? scaled : Squaring.of(scaled, shapes, random);
    StartSystem start =
        new StartChoice(square, isSquare ? shapes : Shape.of(square), options, random.nextLong())
            .choose();
    Harvest harvest = new Harvest(system, scaled, scaling, track(start, square, options, random));
    if (harvest.counts().failed() > 0) {
      Harvest second = new Harvest(system, scaled, scaling, track(start, square, options, random));
      harvest = second.isBetterThan(harvest) ? second : harvest;
    }
    return new SolveResult(
        system.unknowns(), harvest.solutions(), harvest.counts(), start.kind(), options.seed());
  }

  private static Census track(
      StartSystem start, PolynomialSystem target, SolveOptions options, RandomGenerator random) {
    Expression startWeight = ComplexVector.random(1, random).toExpression(0).times(TIME);
    Expression targetWeight = Constant.ONE.minus(TIME);
    List<Expression> startEquations = start.equations();
    List<Expression> equations = new ArrayList<>();
    for (int i = 0; i < startEquations.size(); i++) {
      equations.add(
          startWeight
              .times(startEquations.get(i))
              .plus(targetWeight.times(target.equations().get(i))));
    }
    Homotopy homotopy = Homotopy.of(equations, target.unknowns(), TIME, List.of());
    return new Tracker(homotopy, options.tracking()).track(sourceOf(start), start.pathCount());
  }

  private static PathSource sourceOf(StartSystem start) {
    return (indices, options) -> {
      List<Optional<PathStart>> starts = new ArrayList<>();
      for (Optional<ComplexVector> root : start.roots(indices, options)) {
        starts.add(root.map(point -> new PathStart(point, ComplexVector.EMPTY)));
      }
      return starts;
    };
  }

  private static SolveResult withoutPaths(
      PolynomialSystem system, List<Solution> solutions, SolveOptions options) {
    PathCounts none = new PathCounts(0, 0, 0, 0, 0, 0);
    return new SolveResult(
        system.unknowns(), solutions, none, StartKind.TOTAL_DEGREE, options.seed());
  }
}
