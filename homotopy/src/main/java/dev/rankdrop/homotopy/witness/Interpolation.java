package dev.rankdrop.homotopy.witness;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * Finds the polynomials of low degree that vanish on an irreducible component, from samples.
 *
 * <p>The monomials are taken in graded order. One whose values depend on those before it leads an
 * equation, and its multiples are passed over; this yields the sparse, reduced basis of Möller and
 * Buchberger, <i>The Construction of Multivariate Polynomials with Preassigned Zeros</i>.
 */
final class Interpolation {
  /** The most monomials, and so roughly the most samples, that are tried. */
  private static final int MOST_MONOMIALS = 220;

  private static final int SPARE_SAMPLES = 3;

  /** A column of unit length depends on others if it is this near to their span. */
  private static final double DEPENDENCE = 1e-9;

  private final WitnessSet set;
  private final Space space;
  private final int[] variables;
  private final List<WitnessPoint> samples = new ArrayList<>();
  private final Sampler sampler;

  private Interpolation(WitnessSet set) {
    this.set = set;
    space = set.space();
    Set<Symbol> used = Graph.symbols(set.equations().expressions());
    variables =
        IntStream.range(0, space.size())
            .filter(j -> used.contains(space.unknowns().get(j)))
            .toArray();
    sampler = new Sampler(set, -1);
  }

  /**
   * The equations up to the lowest degree at which they have full rank along the component and
   * exclude the given points; empty if that degree is out of reach.
   */
  static List<Expression> equationsOf(WitnessSet set, List<WitnessPoint> excluded) {
    return new Interpolation(set).search(excluded);
  }

  private List<Expression> search(List<WitnessPoint> excluded) {
    List<int[]> monomials = new ArrayList<>(List.of(new int[variables.length]));
    List<int[]> highest = List.copyOf(monomials);
    for (int degree = 1; degree <= set.points().size(); degree++) {
      highest = nextDegree(highest);
      monomials.addAll(highest);
      if (monomials.size() > MOST_MONOMIALS) {
        break;
      }
      while (samples.size() < monomials.size() + SPARE_SAMPLES) {
        samples.add(sampler.next());
      }
      Equations found = new Equations(space, relations(monomials, degree));
      if (singleOut(found, excluded)) {
        return found.expressions();
      }
    }
    return List.of();
  }

  private boolean singleOut(Equations found, List<WitnessPoint> excluded) {
    Linearization along = found.at(set.points().get(0).point());
    return along.values().norm() <= Linearization.SAFETY * DEPENDENCE
        && along.independentRows().rank() == set.codimension()
        && excluded.stream()
            .allMatch(other -> found.at(other.point()).values().norm() > DEPENDENCE);
  }

  /** The monomials of one degree more, ascending, with the first unknown the most significant. */
  private List<int[]> nextDegree(List<int[]> monomials) {
    Set<int[]> next = new TreeSet<>(Arrays::compare);
    for (int[] monomial : monomials) {
      for (int j = 0; j < variables.length; j++) {
        int[] raised = monomial.clone();
        raised[j]++;
        next.add(raised);
      }
    }
    return List.copyOf(next);
  }

  private List<Expression> relations(List<int[]> monomials, int degree) {
    Span standard = new Span();
    double[] lengths = new double[monomials.size()];
    List<int[]> leading = new ArrayList<>();
    List<Expression> relations = new ArrayList<>();
    for (int k = 0; k < monomials.size(); k++) {
      int[] monomial = monomials.get(k);
      if (leading.stream().anyMatch(lead -> divides(lead, monomial))) {
        continue;
      }
      ComplexVector values = values(monomial, degree);
      // A coordinate that is zero on the component holds noise, which must not be magnified.
      lengths[k] = k == 0 ? Vectors.length(values) : Math.max(Vectors.length(values), lengths[0]);
      ComplexVector column = Vectors.times(values, 1 / lengths[k]);
      if (!standard.add(k, column, DEPENDENCE)) {
        leading.add(monomial);
        relations.add(relation(monomials, lengths, k, standard, column));
      }
    }
    Collections.reverse(relations);
    return relations;
  }

  /** The polynomial, in the user's coordinates, that expresses a monomial by the standard ones. */
  private Expression relation(
      List<int[]> monomials, double[] lengths, int lead, Span standard, ComplexVector column) {
    ComplexVector weights = standard.combination(column);
    double accuracy = samples.stream().mapToDouble(WitnessPoint::accuracy).average().orElseThrow();
    double error = Math.min(DEPENDENCE, 10 * accuracy / standard.weakest());
    Expression polynomial = product(monomials.get(lead));
    List<Integer> members = standard.members();
    for (int i = members.size() - 1; i >= 0; i--) {
      int k = members.get(i);
      double factor =
          lengths[lead] * scale(monomials.get(lead)) / (lengths[k] * scale(monomials.get(k)));
      Expression coefficient = Numbers.simplified(weights.get(i).multiply(factor), error * factor);
      Expression term = product(monomials.get(k));
      polynomial =
          weights.re(i) < 0
              ? polynomial.plus(coefficient.negate().times(term))
              : polynomial.minus(coefficient.times(term));
    }
    return polynomial;
  }

  /** The monomial at every sample, weighted so that far samples do not dominate. */
  private ComplexVector values(int[] monomial, int degree) {
    Complex[] values = new Complex[samples.size()];
    for (int i = 0; i < values.length; i++) {
      ComplexVector point = samples.get(i).point();
      values[i] = new Complex(Math.pow(Math.max(1, point.norm()), -degree));
      for (int j = 0; j < variables.length; j++) {
        for (int power = 0; power < monomial[j]; power++) {
          values[i] = values[i].multiply(point.get(variables[j]));
        }
      }
    }
    return ComplexVector.of(values);
  }

  private Expression product(int[] monomial) {
    Expression product = Constant.ONE;
    for (int j = 0; j < variables.length; j++) {
      product = product.times(space.unknowns().get(variables[j]).power(monomial[j]));
    }
    return product;
  }

  private double scale(int[] monomial) {
    double scale = 1;
    for (int j = 0; j < variables.length; j++) {
      scale *= Math.pow(space.scale(variables[j]), monomial[j]);
    }
    return scale;
  }

  private static boolean divides(int[] divisor, int[] monomial) {
    return IntStream.range(0, divisor.length).allMatch(j -> divisor[j] <= monomial[j]);
  }
}
