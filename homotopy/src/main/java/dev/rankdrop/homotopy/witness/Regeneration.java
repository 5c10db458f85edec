package dev.rankdrop.homotopy.witness;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.common.PathEnd;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.solve.ParameterHomotopy;
import dev.rankdrop.homotopy.solve.PathLimitException;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Finds where a hypersurface meets the variety of a witness set: moves the last hyperplane to as
 * many random ones as the hypersurface has degree, then deforms their union into it (Hauenstein,
 * Sommese and Wampler, <i>Regeneration Homotopies for Solving Systems of Polynomials</i>).
 */
final class Regeneration {
  /** How often the deformation is tried, each time along another arc. */
  private static final int ATTEMPTS = 3;

  private static final Symbol PRODUCT_WEIGHT = Symbol.named("#product");
  private static final Symbol TARGET_WEIGHT = Symbol.named("#target");

  private final WitnessSet set;
  private final Space space;
  private final Equations hypersurface;
  private final RandomGenerator random;

  private Regeneration(WitnessSet set, Equations hypersurface) {
    this.set = set;
    this.space = set.space();
    this.hypersurface = hypersurface;
    this.random = space.random(Space.Purpose.CUTS, set.dimension());
  }

  /**
   * The ends of all paths to the points of the intersection on the slice of the next lower
   * dimension. The one equation must not vanish on any component of the set.
   */
  static List<PathEnd> cut(WitnessSet set, Equations hypersurface) {
    return new Regeneration(set, hypersurface).run();
  }

  static long failures(List<PathEnd> ends) {
    return ends.stream().filter(end -> end.status() == PathEnd.Status.FAILED).count();
  }

  private List<PathEnd> run() {
    int degree = space.degree(hypersurface.expressions().get(0));
    if (degree == 0) {
      return List.of();
    }
    long paths = (long) degree * set.points().size();
    if (paths > space.options().pathLimit()) {
      throw new PathLimitException(paths, space.options().pathLimit());
    }
    Slice kept = space.slice(set.dimension() - 1);
    Slice all = set.slice();
    List<ComplexVector> points = WitnessPoint.coordinates(set.points());
    List<ComplexVector> starts = new ArrayList<>(points);
    for (ComplexVector hyperplane : Slice.random(degree - 1, space.size(), random).hyperplanes()) {
      starts.addAll(set.mover().move(points, set.slice(), kept.and(hyperplane)));
      all = all.and(hyperplane);
    }
    return deform(starts, all);
  }

  private List<PathEnd> deform(List<ComplexVector> starts, Slice all) {
    ParameterHomotopy homotopy = homotopy(all.hyperplanes().size());
    ComplexVector target =
        all.coefficients().concat(ComplexVector.ofReal(0, 1 / hypersurface.typicalValues()[0]));
    double productSize = 1;
    for (ComplexVector factor :
        all.hyperplanes().subList(set.dimension() - 1, all.hyperplanes().size())) {
      productSize *= Slice.value(factor, space.genericDirection()).norm();
    }
    List<PathEnd> best = List.of();
    for (int attempt = 0; attempt < ATTEMPTS && (attempt == 0 || failures(best) > 0); attempt++) {
      ComplexVector gamma = Vectors.times(ComplexVector.random(1, random), 1 / productSize);
      ComplexVector start = all.coefficients().concat(gamma).concat(ComplexVector.ofReal(0));
      List<PathEnd> ends = homotopy.move(starts, start, target);
      if (attempt == 0 || failures(ends) < failures(best)) {
        best = ends;
      }
    }
    return best;
  }

  private ParameterHomotopy homotopy(int hyperplaneCount) {
    List<Symbol> parameters = Slice.symbols(hyperplaneCount, space.size());
    List<Expression> hyperplanes = Slice.equations(parameters, space.unknowns());
    List<Expression> equations = new ArrayList<>(space.scaled(set.mover().localEquations()));
    equations.addAll(hyperplanes.subList(0, set.dimension() - 1));
    Expression product = PRODUCT_WEIGHT;
    for (Expression factor : hyperplanes.subList(set.dimension() - 1, hyperplaneCount)) {
      product = product.times(factor);
    }
    equations.add(
        product.plus(TARGET_WEIGHT.times(space.scaled(hypersurface.expressions()).get(0))));
    parameters.addAll(List.of(PRODUCT_WEIGHT, TARGET_WEIGHT));
    return new ParameterHomotopy(
        new PolynomialSystem(space.unknowns(), equations), parameters, space.options());
  }
}
