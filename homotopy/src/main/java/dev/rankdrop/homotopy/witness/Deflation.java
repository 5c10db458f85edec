package dev.rankdrop.homotopy.witness;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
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

  /** The largest expression graph that one round may add. */
  private static final int MOST_NODES = 20_000;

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
    boolean crossing = rank(ambient, point, threshold) < parent.codimension();
    Equations all = ambient.and(List.of(hypersurface));
    for (int round = 0; round < MOST_ROUNDS; round++) {
      if (Span.pivoted(all.at(point, slice).rows(), threshold).rank() == point.size()) {
        return regularRoot(all, slice, point);
      }
      Equations deeper = withUsefulMinors(all, point, threshold);
      if (crossing && rank(deeper, point, threshold) == rank(all, point, threshold)) {
        ambient = withUsefulMinors(ambient, point, threshold);
        Equations separated = all.and(ambient.expressions());
        boolean helps = rank(separated, point, threshold) > rank(all, point, threshold);
        deeper = helps ? separated : deeper.and(ambient.expressions());
      }
      if (!hasGrown(all, deeper)) {
        break;
      }
      all = deeper;
    }
    return Optional.empty();
  }

  /** The equations with all the minors of their rank at a point. */
  private static Equations withMinors(Equations equations, ComplexVector point, double threshold) {
    Equations minors = minors(equations, point, threshold);
    return equations.and(nontrivial(minors).mapToObj(minors.expressions()::get).toList());
  }

  /** The equations with just the minors that raise their rank, or with all if none does. */
  private static Equations withUsefulMinors(
      Equations equations, ComplexVector point, double threshold) {
    Equations minors = minors(equations, point, threshold);
    List<ComplexVector> rows = minors.at(point).rows();
    List<Integer> all = nontrivial(minors).boxed().toList();
    Span span = Span.pivoted(equations.at(point).rows(), threshold);
    Set<Integer> useful = new TreeSet<>();
    for (double strength : new double[] {Math.sqrt(threshold), threshold}) {
      for (int i : all) {
        if (span.add(i, rows.get(i), strength)) {
          useful.add(i);
        }
      }
    }
    return equations.and(
        (useful.isEmpty() ? all : useful).stream().map(minors.expressions()::get).toList());
  }

  /** The minors that border a pivot block at a point; none if they are too many or too long. */
  private static Equations minors(Equations equations, ComplexVector point, double threshold) {
    List<ComplexVector> rows = equations.at(point).rows();
    List<Integer> pivotRows = Span.pivoted(rows, threshold).members();
    List<ComplexVector> columns =
        Vectors.transpose(pivotRows.stream().map(rows::get).toList(), point.size());
    SparseJacobian jacobian =
        SparseJacobian.of(equations.expressions(), equations.space().unknowns());
    return new Equations(
        equations.space(),
        Minors.bordering(jacobian, pivotRows, Span.pivoted(columns, 0).members())
            .filter(minors -> rows.size() + minors.size() <= MOST_EQUATIONS)
            .filter(minors -> Graph.nodes(minors).size() <= MOST_NODES)
            .orElse(List.of()));
  }

  /** The positions of the polynomials whose terms do not cancel everywhere. */
  private static IntStream nontrivial(Equations polynomials) {
    Linearization generic = polynomials.at(polynomials.space().genericDirection());
    return IntStream.range(0, generic.rows().size())
        .filter(i -> generic.values().abs(i) > Linearization.SAFETY * generic.noise()[i]);
  }

  private static int rank(Equations equations, ComplexVector point, double threshold) {
    return Span.pivoted(equations.at(point).rows(), threshold).rank();
  }

  private static boolean hasGrown(Equations before, Equations after) {
    return after.expressions().size() > before.expressions().size();
  }

  private static boolean isNear(ComplexVector start, Linearization root) {
    return Vectors.separation(start, root.point()) <= LARGEST_CORRECTION;
  }
}
