package dev.rankdrop.batch.carry;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.eval.ComplexEvaluator;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.solve.SolveOptions;
import dev.rankdrop.homotopy.solve.SolveResult;
import dev.rankdrop.rank.SizedMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Watches for parameter points at which the verdicts on a family can change (Morgan and Sommese,
 * <i>Coefficient-Parameter Polynomial Continuation</i>).
 *
 * <p>A witness set of the prolonged system has a generic point on every complex component, so the
 * system Jacobian shows at those points when a component degenerates or a degenerate one splits
 * off. The critical points of a distance on the nonlinear stages collide, diverge or turn real when
 * real pieces appear, vanish or meet.
 */
final class Lookout {
  /** With more roots than this, moving them all costs as much as an analysis. */
  private static final int MAX_ROOTS = 300;

  /** An imaginary part below this share of the point is rounding. */
  private static final double REAL = 1e-7;

  private final Coefficients coefficients;
  private final SparseJacobian pattern;
  private final ComplexEvaluator jacobian;
  private final MovingRoots witnesses;
  private final @Nullable MovingRoots criticalPoints;
  private final boolean sound;

  private Lookout(Family family, SolveOptions options) {
    SplittableRandom random = new SplittableRandom(options.seed()).split();
    double span = Math.min(1, Math.abs(family.model().stopTime() - family.model().startTime()));
    coefficients =
        new Coefficients(family, family.model().startTime() + span * random.nextDouble(0.05, 0.15));
    List<Symbol> symbols = coefficients.symbols();
    ComplexVector place = ComplexVector.random(symbols.size(), random);
    pattern = family.structure().jacobian();
    jacobian = ComplexEvaluator.of(coefficients.jacobianEntries(), family.coordinates(), symbols);
    var whole = new PolynomialSystem(family.coordinates(), coefficients.equations());
    witnesses = new MovingRoots(Sections.slice(whole, random), symbols, place, options);
    if (family.nonlinearCount() == 0) {
      criticalPoints = null;
      sound = isManageable(witnesses.generic()) && witnesses.generic().singular().isEmpty();
    } else {
      PolynomialSystem stages = nonlinearStages(family);
      criticalPoints =
          new MovingRoots(Sections.criticalPoints(stages, random), symbols, place, options);
      // A multiple component has no regular points to watch. Over a crossing, prolongation
      // makes such components of its own, so it is the undifferentiated stages that are tested.
      SolveResult slice =
          MovingRoots.solveAt(Sections.slice(stages, random), symbols, place, options);
      sound =
          isManageable(witnesses.generic())
              && isManageable(criticalPoints.generic())
              && slice.isComplete()
              && slice.singular().isEmpty();
    }
    jacobian.setParameters(place);
  }

  /**
   * The lookout of a family that is healthy for generic parameters, and small enough to watch.
   *
   * @throws IllegalArgumentException if the family is not polynomial in its coordinates
   */
  static Optional<Lookout> of(Family family, SolveOptions options) {
    return Optional.of(new Lookout(family, options))
        .filter(lookout -> lookout.sound && lookout.isGenericallyHealthy());
  }

  private PolynomialSystem nonlinearStages(Family family) {
    List<Expression> equations = coefficients.equations().subList(0, family.nonlinearCount());
    Set<Symbol> used = Graph.symbols(equations);
    return new PolynomialSystem(
        family.coordinates().stream().filter(used::contains).toList(), equations);
  }

  private static boolean isManageable(SolveResult result) {
    return result.isComplete() && result.regular().size() <= MAX_ROOTS;
  }

  private boolean isGenericallyHealthy() {
    return !witnesses.generic().regular().isEmpty()
        && witnesses.generic().regular().stream().allMatch(root -> hasFullRank(root.point()));
  }

  /** Takes up the watch at a point, and tells whether that point is an ordinary one. */
  boolean startAt(double[] parameters) {
    ComplexVector place = coefficients.at(parameters);
    return Double.isFinite(place.norm())
        && witnesses.startAt(place)
        && isHealthy(place)
        && (criticalPoints == null || criticalPoints.startAt(place));
  }

  /** Moves on, and tells whether all is as it was. If not, the watch must be started again. */
  boolean moveTo(double[] parameters) {
    ComplexVector place = coefficients.at(parameters);
    if (!Double.isFinite(place.norm()) || !witnesses.moveTo(place) || !isHealthy(place)) {
      return false;
    }
    if (criticalPoints == null) {
      return true;
    }
    List<Boolean> before = realness(criticalPoints);
    return criticalPoints.moveTo(place) && realness(criticalPoints).equals(before);
  }

  private static List<Boolean> realness(MovingRoots points) {
    List<Boolean> real = new ArrayList<>();
    for (ComplexVector root : points.roots()) {
      real.add(root.distance(ComplexVector.ofReal(root.realParts())) <= REAL * root.norm());
    }
    return real;
  }

  private boolean isHealthy(ComplexVector place) {
    jacobian.setParameters(place);
    return witnesses.roots().stream().allMatch(this::hasFullRank);
  }

  /** Judges A + iB by its real form [A, −B; B, A], which has each singular value twice. */
  private boolean hasFullRank(ComplexVector point) {
    ComplexVector entries = jacobian.values(point);
    double[] termSizes = jacobian.termSizes(point);
    int n = pattern.rowCount();
    int count = entries.size();
    int[] starts = new int[2 * n + 1];
    int[] columns = new int[4 * count];
    double[] values = new double[4 * count];
    double[] sizes = new double[4 * count];
    for (int row = 0, k = 0; row < 2 * n; row++) {
      for (int e = pattern.rowStarts()[row / 2]; e < pattern.rowStarts()[row / 2 + 1]; e++) {
        for (int part = 0; part < 2; part++, k++) {
          columns[k] = 2 * pattern.columns()[e] + part;
          values[k] = part == row % 2 ? entries.re(e) : (1 - 2 * part) * entries.im(e);
          sizes[k] = termSizes[e];
        }
      }
      starts[row + 1] = k;
    }
    return Margin.isWide(new SizedMatrix(2 * n, starts, columns, values, sizes));
  }
}
