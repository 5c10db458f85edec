package dev.rankdrop.homotopy.witness;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.eval.Shape;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.solve.Scaling;
import dev.rankdrop.homotopy.solve.SolveOptions;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;

/**
 * What all witness sets of one system share: scaled coordinates, and one list of random hyperplanes
 * of which a set of dimension k uses the first k. Equal components thus have equal witness points.
 *
 * <p>Within this package, points are in scaled coordinates and expressions in the user's.
 */
final class Space {
  /** Unknowns whose natural size is within this factor of one are left as they are. */
  private static final double HARMLESS_SCALE = 8;

  /** The uses of random numbers. Each has its own stream, so that no call disturbs another. */
  enum Purpose {
    SLICES,
    CUTS,
    DETOURS,
    LOOPS,
    SAMPLES,
    REAL_POINTS
  }

  private final List<Symbol> unknowns;
  private final SolveOptions options;
  private final double[] scales;
  private final double[] inverseScales;
  private final Map<Symbol, Expression> scaledUnknowns = new HashMap<>();
  private final Map<Expression, Integer> degrees = new ConcurrentHashMap<>();
  private final Slice hyperplanes;
  private final ComplexVector genericDirection;

  Space(PolynomialSystem system, SolveOptions options) {
    this.unknowns = system.unknowns();
    this.options = options;
    scales = new double[size()];
    inverseScales = new double[size()];
    Scaling scaling = Scaling.of(system);
    for (int j = 0; j < size(); j++) {
      double scale = scaling.unknownFactor(j);
      scales[j] = Math.max(scale, 1 / scale) > HARMLESS_SCALE ? scale : 1;
      inverseScales[j] = 1 / scales[j];
      if (scales[j] != 1) {
        Symbol unknown = unknowns.get(j);
        scaledUnknowns.put(unknown, Constant.of(new BigDecimal(scale)).times(unknown));
      }
    }
    RandomGenerator random = random(Purpose.SLICES, 0);
    hyperplanes = Slice.random(size(), size(), random);
    genericDirection = ComplexVector.random(size(), random);
  }

  List<Symbol> unknowns() {
    return unknowns;
  }

  int size() {
    return unknowns.size();
  }

  SolveOptions options() {
    return options;
  }

  int degree(Expression polynomial) {
    return degrees.computeIfAbsent(
        polynomial, p -> Shape.of(new PolynomialSystem(unknowns, List.of(p))).get(0).degree());
  }

  /** Sorts by the degree as written, since multiplying out a deflation's minors takes long. */
  static List<Expression> byDegree(List<Expression> polynomials) {
    Map<Expression, Double> degrees = new HashMap<>();
    polynomials.forEach(polynomial -> degrees.put(polynomial, Graph.writtenDegree(polynomial)));
    return polynomials.stream().sorted(Comparator.comparing(degrees::get)).toList();
  }

  /** The slice on which the witness points of a dimension lie. */
  Slice slice(int dimension) {
    return hyperplanes.first(dimension);
  }

  /** A fixed random vector with coordinates of modulus one. */
  ComplexVector genericDirection() {
    return genericDirection;
  }

  /** A stream that depends on the seed, its purpose and the index alone. */
  RandomGenerator random(Purpose purpose, long index) {
    long stream = new SplittableRandom(options.seed()).nextLong() + purpose.name().hashCode();
    return new SplittableRandom(new SplittableRandom(stream).nextLong() + index);
  }

  /** The expressions as functions of the scaled coordinates, which keep the unknowns' names. */
  List<Expression> scaled(List<Expression> expressions) {
    return scaledUnknowns.isEmpty()
        ? expressions
        : new Substitution(scaledUnknowns).apply(expressions);
  }

  ComplexVector scaled(ComplexVector userPoint) {
    if (userPoint.size() != size()) {
      throw new IllegalArgumentException(
          "the point has " + userPoint.size() + " coordinates for " + size() + " unknowns");
    }
    return Vectors.times(userPoint, inverseScales);
  }

  ComplexVector unscaled(ComplexVector point) {
    return Vectors.times(point, scales);
  }

  /** The size in the user's coordinates of one scaled unit of an unknown. */
  double scale(int unknown) {
    return scales[unknown];
  }
}
