package dev.rankdrop.homotopy.witness;

import dev.rankdrop.homotopy.eval.ComplexVector;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Adds equations that vanish at a singular root until it is regular, without new unknowns: the
 * minors that say that the Jacobian keeps its rank (Hauenstein and Wampler, <i>Isosingular Sets and
 * Deflation</i>).
 *
 * <p>The rank at an inexact point is a guess. A wrong guess shows, because Newton's method then
 * finds no regular root nearby, so several thresholds are tried in turn.
 */
final class Deflation {
  private static final double[] RANK_THRESHOLDS = {1e-6, 1e-4, 1e-9, 1e-2};

  /** Each round lowers the order of the singularity by at least one. */
  private static final int MOST_ROUNDS = 12;

  /** The rounds spent on a singular real point, whose final rank is not known. */
  private static final int SHARPENING_ROUNDS = 4;

  /** Sharpening ends when a round moves the point by less than this. */
  private static final double SETTLED = 1e-13;

  private static final int MOST_EQUATIONS = 400;

  /** How far refinement may move a point before it counts as having found another root. */
  private static final double LARGEST_CORRECTION = 1e-2;

  /** Equations, and their linearization at a regular root on a slice. */
  record Root(Equations equations, Linearization linearization) {}

  private Deflation() {}

  /** The regular root near a point, if the equations have one there as they are. */
  static Optional<Root> regularRoot(Equations equations, Slice slice, ComplexVector point) {
    Linearization root = equations.refine(point, slice);
    return root.isRegularRoot(point.size()) && isNear(point, root)
        ? Optional.of(new Root(equations, root))
        : Optional.empty();
  }

  /**
   * Deflates a point at which a hypersurface and a slice meet a witness set's variety.
   *
   * <p>Where the variety crosses another component of its equations, the point need not be an
   * isolated root. Deflating those equations by themselves, too, removes the other component.
   */
  static Optional<Root> of(
      WitnessSet parent, Expression hypersurface, Slice slice, ComplexVector point) {
    for (double threshold : RANK_THRESHOLDS) {
      Optional<Root> root = attempt(parent, hypersurface, slice, point, threshold);
      if (root.isPresent()) {
        return root;
      }
    }
    return Optional.empty();
  }

  /** The equations of the points at which the rank is no higher than at an accurate root. */
  static Equations once(Equations equations, ComplexVector root) {
    return withMinors(equations, root, RANK_THRESHOLDS[0]);
  }

  /** Moves a singular real root as near to its exact position as deflation can. */
  static ComplexVector sharpen(Equations equations, ComplexVector point) {
    for (double threshold : RANK_THRESHOLDS) {
      ComplexVector best = null;
      Equations current = equations;
      for (int round = 0; round < SHARPENING_ROUNDS; round++) {
        Equations deeper = withMinors(current, best == null ? point : best, threshold);
        Linearization root = deeper.refineReal(point);
        if (!hasGrown(current, deeper) || !root.vanishes(0) || !isNear(point, root)) {
          break;
        }
        boolean settled = Vectors.separation(best == null ? point : best, root.point()) < SETTLED;
        best = root.point();
        if (settled) {
          break;
        }
        current = deeper;
      }
      if (best != null) {
        return best;
      }
    }
    return point;
  }

  private static Optional<Root> attempt(
      WitnessSet parent,
      Expression hypersurface,
      Slice slice,
      ComplexVector point,
      double threshold) {
    Equations ambient = parent.equations();
    boolean crossing =
        Span.pivoted(ambient.at(point).rows(), threshold).rank() < parent.codimension();
    Equations all = ambient.and(List.of(hypersurface));
    for (int round = 0; round < MOST_ROUNDS; round++) {
      if (Span.pivoted(all.at(point, slice).rows(), threshold).rank() == point.size()) {
        return regularRoot(all, slice, point);
      }
      Equations deeper = withMinors(all, point, threshold);
      if (crossing) {
        ambient = withMinors(ambient, point, threshold);
        deeper = deeper.and(ambient.expressions());
      }
      if (!hasGrown(all, deeper)) {
        break;
      }
      all = deeper;
    }
    return Optional.empty();
  }

  /** The equations with the minors of their rank at a point; unchanged if those are too many. */
  private static Equations withMinors(Equations equations, ComplexVector point, double threshold) {
    List<ComplexVector> rows = equations.at(point).rows();
    List<Integer> pivotRows = Span.pivoted(rows, threshold).members();
    List<ComplexVector> columns =
        Vectors.transpose(pivotRows.stream().map(rows::get).toList(), point.size());
    SparseJacobian jacobian =
        SparseJacobian.of(equations.expressions(), equations.space().unknowns());
    return Minors.bordering(jacobian, pivotRows, Span.pivoted(columns, 0).members())
        .filter(minors -> rows.size() + minors.size() <= MOST_EQUATIONS)
        .map(minors -> equations.and(withoutIdentities(equations.space(), minors)))
        .orElse(equations);
  }

  /** Drops the polynomials whose terms cancel everywhere. */
  private static List<Expression> withoutIdentities(Space space, List<Expression> polynomials) {
    Equations candidates = new Equations(space, polynomials);
    Linearization generic = candidates.at(space.genericDirection());
    return IntStream.range(0, generic.rows().size())
        .filter(i -> generic.values().abs(i) > Linearization.SAFETY * generic.noise()[i])
        .mapToObj(candidates.expressions()::get)
        .toList();
  }

  private static boolean hasGrown(Equations before, Equations after) {
    return after.expressions().size() > before.expressions().size();
  }

  private static boolean isNear(ComplexVector start, Linearization root) {
    return Vectors.separation(start, root.point()) <= LARGEST_CORRECTION;
  }
}
