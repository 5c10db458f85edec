package dev.rankdrop.homotopy.witness;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.common.PathEnd;
import dev.rankdrop.homotopy.expression.Expression;
import java.util.List;

/**
 * Some irreducible components of one dimension, by the points in which they meet the generic slice
 * of their space (Sommese and Wampler, <i>The Numerical Solution of Systems of Polynomials</i>).
 *
 * @param equations polynomials that vanish on the components and are regular at every point
 * @param deflated whether deflation has added to the equations
 */
record WitnessSet(
    Equations equations, SliceMover mover, List<WitnessPoint> points, boolean deflated) {
  /** How near a path that ends at a singular point comes to it, at worst. */
  private static final double SINGULAR_ACCURACY = 1e-6;

  /** How near to a point a lost path must have come for that to count as its end. */
  private static final double LOST_ACCURACY = 1e-4;

  /** A gradient joins the local equations, lowest degree first, if it is this independent. */
  private static final double[] INDEPENDENCE = {1e-3, 1e-6, 0};

  /** A set of one point so far, with local equations whose gradients are independent there. */
  static WitnessSet at(WitnessPoint point, Equations equations, int codimension, boolean deflated) {
    List<Expression> expressions = equations.expressions();
    List<ComplexVector> rows = equations.at(point.point()).rows();
    Span span = new Span();
    for (double threshold : INDEPENDENCE) {
      for (Expression equation : Space.byDegree(expressions)) {
        int index = expressions.indexOf(equation);
        if (span.rank() < codimension && !span.members().contains(index)) {
          span.add(index, rows.get(index), threshold);
        }
      }
    }
    List<Expression> local = span.members().stream().sorted().map(expressions::get).toList();
    return new WitnessSet(
        equations, new SliceMover(equations.space(), local), List.of(point), deflated);
  }

  /** The witness set of the whole space: no equations, and the one point of its slice. */
  static WitnessSet everything(Space space) {
    Equations none = new Equations(space, List.of());
    Linearization corner = none.refine(space.genericDirection(), space.slice(space.size()));
    return new WitnessSet(
        none, new SliceMover(space, List.of()), List.of(WitnessPoint.of(corner)), false);
  }

  Space space() {
    return equations.space();
  }

  int codimension() {
    return mover.localEquations().size();
  }

  int dimension() {
    return space().size() - codimension();
  }

  Slice slice() {
    return space().slice(dimension());
  }

  WitnessSet withPoints(List<WitnessPoint> others) {
    return new WitnessSet(equations, mover, List.copyOf(others), deflated);
  }

  /** Whether the local equations have no zeros but these components, by Bezout's theorem. */
  boolean isCompleteIntersection() {
    return bezoutNumber() == points.size();
  }

  /** The product of the degrees of the local equations. */
  double bezoutNumber() {
    double bezout = 1;
    for (Expression equation : mover.localEquations()) {
      bezout *= space().degree(equation);
    }
    return bezout;
  }

  /** Moves some of the points to a generic slice and refines them there. */
  List<WitnessPoint> move(List<WitnessPoint> some, Slice to) {
    return mover.move(WitnessPoint.coordinates(some), slice(), to).stream()
        .map(end -> WitnessPoint.of(equations.refine(end, to)))
        .toList();
  }

  /**
   * The membership test: move the slice through the point, and see if a witness point follows.
   *
   * @throws LostPathException if none did, but some were lost
   */
  boolean contains(WitnessPoint candidate) {
    if (dimension() == 0) {
      return points.stream().anyMatch(candidate::coincides);
    }
    if (!equations.at(candidate.point()).vanishes(candidate.accuracy())) {
      return false;
    }
    if (isCompleteIntersection()) {
      return true;
    }
    List<PathEnd> ends =
        mover.track(
            WitnessPoint.coordinates(points),
            slice(),
            slice().through(candidate.point()),
            end -> end.status() != PathEnd.Status.FAILED || reaches(end, candidate));
    if (ends.stream().anyMatch(end -> reaches(end, candidate))) {
      return true;
    }
    if (ends.stream().anyMatch(end -> end.status() == PathEnd.Status.FAILED)) {
      throw new LostPathException("testing whether a point lies on a component");
    }
    return false;
  }

  private static boolean reaches(PathEnd end, WitnessPoint candidate) {
    double reach =
        switch (end.status()) {
          case REGULAR -> end.accuracy() + Linearization.ROUNDOFF * end.condition();
          case SINGULAR -> Math.max(end.accuracy(), SINGULAR_ACCURACY / Linearization.SAFETY);
          case FAILED -> LOST_ACCURACY / Linearization.SAFETY;
          case DIVERGED -> 0;
        };
    return candidate.coincides(new WitnessPoint(end.point(), reach));
  }
}
