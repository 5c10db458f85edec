package dev.rankdrop.homotopy.witness;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.common.PathEnd;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.solve.ParameterHomotopy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Carries the points in which a variety meets one slice to another slice. */
final class SliceMover {
  /** The detours, each through a random slice, that are tried after the direct way has failed. */
  private static final int DETOURS = 3;

  private final Space space;
  private final List<Expression> localEquations;
  private @Nullable ParameterHomotopy homotopy;

  /** Takes as many equations as the codimension, with independent gradients on the variety. */
  SliceMover(Space space, List<Expression> localEquations) {
    this.space = space;
    this.localEquations = List.copyOf(localEquations);
  }

  List<Expression> localEquations() {
    return localEquations;
  }

  /** Moves points to a generic slice, where each must arrive as a regular point. */
  List<ComplexVector> move(List<ComplexVector> points, Slice from, Slice to) {
    List<PathEnd> ends = track(points, from, to, PathEnd::isRegular);
    if (!ends.stream().allMatch(PathEnd::isRegular)) {
      throw new LostPathException("moving a witness set");
    }
    return ends.stream().map(PathEnd::point).toList();
  }

  /**
   * Tracks points to any slice, by other ways if need be, until every end is acceptable. If that
   * never happens, the ends are those of the direct way.
   */
  List<PathEnd> track(
      List<ComplexVector> points, Slice from, Slice to, Predicate<PathEnd> acceptable) {
    List<PathEnd> direct = straight(points, from, to);
    if (direct.stream().allMatch(acceptable)) {
      return direct;
    }
    RandomGenerator random = space.random(Space.Purpose.DETOURS, 0);
    for (int detour = 0; detour < DETOURS; detour++) {
      Slice via = Slice.random(from.hyperplanes().size(), space.size(), random);
      List<PathEnd> halfway = straight(points, from, via);
      if (halfway.stream().allMatch(PathEnd::isRegular)) {
        List<PathEnd> ends = straight(halfway.stream().map(PathEnd::point).toList(), via, to);
        if (ends.stream().allMatch(acceptable)) {
          return ends;
        }
      }
    }
    return direct;
  }

  /** Tracks points while the coefficients of the slice move along a straight line. */
  synchronized List<PathEnd> straight(List<ComplexVector> points, Slice from, Slice to) {
    if (homotopy == null) {
      List<Symbol> coefficients = Slice.symbols(from.hyperplanes().size(), space.size());
      List<Expression> equations = new ArrayList<>(space.scaled(localEquations));
      equations.addAll(Slice.equations(coefficients, space.unknowns()));
      homotopy =
          new ParameterHomotopy(
              new PolynomialSystem(space.unknowns(), equations), coefficients, space.options());
    }
    return homotopy.move(points, from.coefficients(), to.coefficients());
  }
}
