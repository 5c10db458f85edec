package dev.rankdrop.homotopy.start.polyhedral;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.common.StartKind;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Monomial;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.expression.Terms;
import dev.rankdrop.homotopy.start.StartSystem;
import dev.rankdrop.homotopy.track.PathStart;
import dev.rankdrop.homotopy.track.TrackOptions;
import dev.rankdrop.homotopy.track.Tracker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/**
 * A system with the target's monomials and random coefficients (Huber and Sturmfels, <i>A
 * Polyhedral Method for Solving Sparse Polynomial Systems</i>).
 *
 * <p>Every equation is given a constant term, so that the mixed volume also counts the target's
 * roots with zero coordinates (Li and Wang, <i>The BKK Root Count in C^n</i>). Only the cells are
 * stored; roots are computed when they are asked for.
 */
public final class PolyhedralStart implements StartSystem {
  /** The most operations on terms that multiplying out one equation may take. */
  private static final long EXPANSION_BUDGET = 500_000;

  /** Tracking one path costs about as much as this many steps of the search for cells. */
  private static final long STEPS_PER_PATH = 400;

  /** The most points that the search may visit in all, which takes some seconds. */
  private static final long MAX_POINT_VISITS = 2_000_000_000;

  /** A tie has a tiny probability; several in a row mean that doubles do not suffice. */
  private static final int MAX_LIFTINGS = 4;

  private final ToricHomotopy homotopy;
  private final List<MixedCell> cells;

  /** The index of each cell's first root, and at the end the number of roots. */
  private final long[] firstRoots;

  private PolyhedralStart(ToricHomotopy homotopy, List<MixedCell> cells) {
    this.homotopy = homotopy;
    this.cells = cells;
    firstRoots = new long[cells.size() + 1];
    for (int k = 0; k < cells.size(); k++) {
      firstRoots[k + 1] = firstRoots[k] + cells.get(k).volume();
    }
  }

  /**
   * The start system of a square target, unless it has {@code mostPaths} roots or more, or finding
   * it would cost more than tracking that many paths.
   *
   * @param checkpoint called now and then; it may throw to cancel the search
   */
  public static Optional<PolyhedralStart> of(
      List<Expression> equations,
      List<Symbol> unknowns,
      long seed,
      long mostPaths,
      Runnable checkpoint) {
    Set<Symbol> unknownSet = Set.copyOf(unknowns);
    List<List<int[]>> exponents = new ArrayList<>();
    for (Expression equation : equations) {
      checkpoint.run();
      Optional<Map<Monomial, Expression>> terms = Terms.of(equation, unknownSet, EXPANSION_BUDGET);
      if (terms.isEmpty()) {
        return Optional.empty();
      }
      exponents.add(exponents(terms.get().keySet(), unknowns));
    }
    try {
      return subdivide(exponents, unknowns, new SplittableRandom(seed), mostPaths, checkpoint);
    } catch (ArithmeticException volumePastSixtyFourBits) {
      return Optional.empty();
    }
  }

  private static List<int[]> exponents(Set<Monomial> monomials, List<Symbol> unknowns) {
    return Stream.concat(Stream.of(Monomial.ONE), monomials.stream())
        .distinct()
        .map(monomial -> unknowns.stream().mapToInt(monomial::exponentOf).toArray())
        .toList();
  }

  private static Optional<PolyhedralStart> subdivide(
      List<List<int[]>> exponents,
      List<Symbol> unknowns,
      SplittableRandom random,
      long mostPaths,
      Runnable checkpoint) {
    long size = unknowns.size();
    long visitsPerStep = exponents.stream().mapToLong(List::size).sum() + 2 * size * size;
    long stepLimit =
        (long)
            Math.min((double) mostPaths * STEPS_PER_PATH, MAX_POINT_VISITS / (1.0 + visitsPerStep));
    for (int attempt = 0; attempt < MAX_LIFTINGS; attempt++) {
      LiftedPoint[][] supports = lift(exponents, random);
      try {
        return new MixedCellSearch(supports, random)
            .run(mostPaths, stepLimit, checkpoint)
            .map(
                cells -> new PolyhedralStart(new ToricHomotopy(supports, unknowns, random), cells));
      } catch (MixedCellSearch.TieException tie) {
        checkpoint.run();
      }
    }
    return Optional.empty();
  }

  private static LiftedPoint[][] lift(List<List<int[]>> exponents, SplittableRandom random) {
    LiftedPoint[][] supports = new LiftedPoint[exponents.size()][];
    for (int i = 0; i < supports.length; i++) {
      supports[i] =
          exponents.get(i).stream()
              .map(point -> LiftedPoint.of(point, random.nextDouble()))
              .toArray(LiftedPoint[]::new);
    }
    return supports;
  }

  @Override
  public StartKind kind() {
    return StartKind.POLYHEDRAL;
  }

  @Override
  public long pathCount() {
    return firstRoots[cells.size()];
  }

  @Override
  public List<Expression> equations() {
    return homotopy.endSystem();
  }

  @Override
  public List<Optional<ComplexVector>> roots(long[] indices, TrackOptions options) {
    List<PathStart> starts = new ArrayList<>();
    for (int k = 0; k < indices.length; ) {
      int found = Arrays.binarySearch(firstRoots, indices[k]);
      int cell = found >= 0 ? found : -found - 2;
      LongFunction<PathStart> paths = homotopy.pathsOf(cells.get(cell));
      for (; k < indices.length && indices[k] < firstRoots[cell + 1]; k++) {
        starts.add(paths.apply(indices[k] - firstRoots[cell]));
      }
    }
    return new Tracker(homotopy.compiled(), options)
        .track(starts).stream()
            .map(end -> Optional.of(end.point()).filter(point -> end.isRegular()))
            .toList();
  }
}
