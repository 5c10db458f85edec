package dev.rankdrop.homotopy.witness;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.solve.PathLimitException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One irreducible component of the complex solutions of a polynomial system.
 *
 * <p>Points list the unknowns in the system's order. Every answer depends on the seed of the
 * decomposition alone, not on what was asked before; costly ones are computed when first asked for.
 * A method throws {@link LostPathException} if lost paths leave it with no way to answer.
 */
public final class IrreducibleComponent {
  /** The relative error that {@link #contains} allows a point. */
  private static final double POINT_ACCURACY = 1e-10;

  private final WitnessSet set;
  private final Family family;
  private @Nullable List<Expression> equations;
  private @Nullable RealPoints realPoints;

  IrreducibleComponent(WitnessSet set, Family family) {
    this.set = set;
    this.family = family;
  }

  public List<Symbol> unknowns() {
    return set.space().unknowns();
  }

  /** The complex dimension. */
  public int dimension() {
    return set.dimension();
  }

  /** The number of points in which it meets a generic affine space of complementary dimension. */
  public int degree() {
    return set.points().size();
  }

  /** Whether the multiplicity is one, which is far cheaper to tell than the multiplicity. */
  public boolean isReduced() {
    return family.isReduced(set);
  }

  /**
   * How many times the system counts the component: the number of homotopy paths that end at each
   * witness point. A result of {@link #intersect} is counted on its deflated parent.
   */
  public int multiplicity() {
    return family.multiplicity(set);
  }

  /** As many generic points as the degree, all on one generic affine space. */
  public List<ComplexVector> witnessPoints() {
    return set.points().stream().map(point -> set.space().unscaled(point.point())).toList();
  }

  /** Independent generic complex points; each seed gives others. */
  public List<ComplexVector> sample(int count, long seed) {
    Sampler sampler = new Sampler(set, seed);
    return Stream.generate(sampler::next)
        .limit(count)
        .map(sample -> set.space().unscaled(sample.point()))
        .toList();
  }

  /** Whether a point, given to about eight digits or better, lies on the component. */
  public boolean contains(ComplexVector point) {
    return set.contains(new WitnessPoint(set.space().scaled(point), POINT_ACCURACY));
  }

  /** Whether a real point, given to about eight digits or better, lies on the component. */
  public boolean contains(double... point) {
    return contains(ComplexVector.ofReal(point));
  }

  /** Whether a polynomial in the unknowns vanishes on the whole component. */
  public boolean satisfies(Expression polynomial) {
    Equations equation = new Equations(set.space(), List.of(polynomial));
    return set.points().stream()
        .allMatch(point -> equation.at(point.point()).vanishes(point.accuracy()));
  }

  /** The decomposition of the part of this component on which further polynomials vanish. */
  public Decomposition intersect(List<Expression> polynomials) {
    return Decomposition.of(set, polynomials);
  }

  /**
   * The component's own equations, which have full rank along it and hold on no other component of
   * the decomposition. They are exact where the system is written with them as factors, and else
   * interpolated. The list is empty if none of low degree do, and for the whole space.
   */
  public synchronized List<Expression> equations() {
    if (equations == null) {
      equations = findEquations();
    }
    return equations;
  }

  /**
   * Exact polynomials that vanish on the component and have full rank along it: factors of the
   * system's equations, and the minors that deflation has added. Other components may satisfy them.
   */
  public List<Expression> deflatedEquations() {
    return set.equations().expressions();
  }

  /** As many of the {@link #deflatedEquations()} as the codimension, generically independent. */
  public List<Expression> localEquations() {
    return set.mover().localEquations();
  }

  /**
   * At least one point on every connected piece of the real set.
   *
   * @throws PathLimitException if the search needs more paths than the options allow
   */
  public synchronized RealPoints realPoints() {
    if (realPoints == null) {
      realPoints = findRealPoints(simplestDescription());
    }
    return realPoints;
  }

  /**
   * A smooth real point, if a few runs of Newton's method find one. That costs far less than {@link
   * #realPoints()}, but finding none proves nothing.
   */
  public Optional<RealPoint> quickRealPoint() {
    return isSelfConjugate(set) ? RealSearch.quickly(set) : Optional.empty();
  }

  @Override
  public String toString() {
    return "component of dimension " + dimension() + " and degree " + degree();
  }

  private List<Expression> findEquations() {
    boolean exact = set.isCompleteIntersection();
    if (exact && !set.deflated()) {
      return localEquations();
    }
    List<WitnessPoint> others = family.othersThan(set);
    List<Expression> interpolated = Interpolation.equationsOf(set, others);
    return interpolated.isEmpty() && exact ? localEquations() : interpolated;
  }

  /**
   * The component with its own equations in place of the system's, if those have no higher degree
   * and are good to the last digits. Other components then neither cost paths nor cause
   * singularities.
   */
  private WitnessSet simplestDescription() {
    try {
      if (dimension() == 0 || set.isCompleteIntersection() || equations().isEmpty()) {
        return set;
      }
    } catch (LostPathException lost) {
      return set; // Its own equations only make the search cheaper.
    }
    Equations own = new Equations(set.space(), equations());
    WitnessSet simpler =
        WitnessSet.at(set.points().get(0), own, set.codimension(), false).withPoints(set.points());
    boolean accurate = set.points().stream().allMatch(p -> own.at(p.point()).isWithinNoise());
    return accurate && simpler.bezoutNumber() <= set.bezoutNumber() ? simpler : set;
  }

  private RealPoints findRealPoints(WitnessSet description) {
    return isSelfConjugate(description)
        ? RealSearch.on(description, family)
        : realPointsWithin(Decomposition.of(description, conjugates(description)));
  }

  private boolean isSelfConjugate(WitnessSet description) {
    List<Expression> conjugates = conjugates(description);
    return conjugates.equals(description.equations().expressions())
        || conjugates.stream().allMatch(this::satisfies);
  }

  private static List<Expression> conjugates(WitnessSet description) {
    return new Substitution(Map.of(Operation.IMAGINARY_UNIT, Operation.IMAGINARY_UNIT.negate()))
        .apply(description.equations().expressions());
  }

  /** With complex coefficients, the real points lie where the component meets its conjugate. */
  private static RealPoints realPointsWithin(Decomposition smaller) {
    List<RealPoint> points = new ArrayList<>();
    long failedPaths = smaller.failedPaths();
    for (IrreducibleComponent part : smaller.components()) {
      RealPoints found = part.realPoints();
      found.points().forEach(point -> points.add(new RealPoint(point.coordinates(), true)));
      failedPaths += found.failedPaths();
    }
    return new RealPoints(points, failedPaths);
  }
}
