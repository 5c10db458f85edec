package dev.rankdrop.regularize;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Monomial;
import dev.rankdrop.homotopy.expression.Polynomial;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;

/**
 * Exact factors of polynomials over the rationals. Rings does the general case, but takes a while
 * to load, so the cases that can be seen at once are settled first.
 */
public final class Factoring {
  /** A polynomial with more terms than this is left whole. */
  private static final int MAX_TERMS = 2000;

  private Factoring() {}

  /** The primitive factors of a nonzero polynomial, with their exponents, less the constant one. */
  public static Map<Polynomial, Integer> factors(Polynomial polynomial) {
    Map<Polynomial, Integer> factors = new LinkedHashMap<>();
    Polynomial rest = polynomial.primitive();
    for (Expression atom : polynomial.atoms()) {
      int shared =
          rest.terms().keySet().stream().mapToInt(term -> term.exponentOf(atom)).min().orElse(0);
      if (shared > 0) {
        factors.put(Polynomial.atom(atom), shared);
        Polynomial power = Polynomial.of(Monomial.of(atom, shared), BigFraction.ONE);
        rest = rest.dividedBy(power).orElseThrow();
      }
    }
    if (rest.isConstant()) {
      return factors;
    }
    if (rest.termCount() > MAX_TERMS || isPlainlyIrreducible(rest)) {
      factors.put(rest, 1);
    } else if (rest.degree() == 2) {
      Polynomial quadric = rest;
      Optional<Polynomial> linear = Quadrics.factor(quadric);
      factors.put(linear.orElse(quadric), 1);
      linear
          .flatMap(quadric::dividedBy)
          .ifPresent(other -> factors.merge(other.primitive(), 1, Integer::sum));
    } else {
      factors.putAll(WithRings.tryFactors(rest));
    }
    return factors;
  }

  /**
   * With no common monomial, a polynomial is irreducible if some atom occurs in one term only, and
   * there to the first power: a factor without that atom would have to divide that term.
   */
  private static boolean isPlainlyIrreducible(Polynomial polynomial) {
    Map<Expression, Integer> occurrences = new HashMap<>();
    for (Monomial term : polynomial.terms().keySet()) {
      term.atoms().forEach(atom -> occurrences.merge(atom, term.exponentOf(atom), Integer::sum));
    }
    return occurrences.containsValue(1);
  }

  /** A class of its own, so that Rings is loaded only when it is needed. */
  private static final class WithRings {
    private static final int ATTEMPTS = 3;

    private WithRings() {}

    /**
     * Its algorithm is randomised and now and then fails; a polynomial left whole is still right.
     */
    static Map<Polynomial, Integer> tryFactors(Polynomial primitive) {
      for (int attempt = 1; ; attempt++) {
        try {
          return factors(primitive);
        } catch (RuntimeException unlucky) {
          if (attempt == ATTEMPTS) {
            return Map.of(primitive, 1);
          }
        }
      }
    }

    private static Map<Polynomial, Integer> factors(Polynomial primitive) {
      List<Expression> atoms = List.copyOf(primitive.atoms());
      var converted = MultivariatePolynomial.zero(atoms.size(), Rings.Z, MonomialOrder.GREVLEX);
      primitive
          .terms()
          .forEach(
              (term, coefficient) ->
                  converted.add(
                      new cc.redberry.rings.poly.multivar.Monomial<>(
                          atoms.stream().mapToInt(term::exponentOf).toArray(),
                          new cc.redberry.rings.bigint.BigInteger(coefficient.getNumerator()))));
      var found = MultivariateFactorization.Factor(converted);
      List<Integer> order =
          IntStream.range(0, found.size())
              .boxed()
              .sorted(Comparator.comparing(found::get))
              .toList();
      Map<Polynomial, Integer> factors = new LinkedHashMap<>();
      for (int k : order) {
        Map<Monomial, BigFraction> terms = new HashMap<>();
        for (var term : found.get(k)) {
          Monomial monomial = Monomial.ONE;
          for (int j = 0; j < atoms.size(); j++) {
            monomial = monomial.times(Monomial.of(atoms.get(j), term.exponents[j]));
          }
          terms.put(monomial, new BigFraction(new BigInteger(term.coefficient.toByteArray())));
        }
        factors.merge(Polynomial.of(terms).primitive(), found.getExponent(k), Integer::sum);
      }
      return factors;
    }
  }
}
