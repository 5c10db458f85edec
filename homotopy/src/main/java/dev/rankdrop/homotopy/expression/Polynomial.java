package dev.rankdrop.homotopy.expression;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** An expanded polynomial in atoms with exact rational coefficients. It is immutable. */
public final class Polynomial {
  public static final Polynomial ZERO = new Polynomial(new TreeMap<>());
  public static final Polynomial ONE = of(Monomial.ONE, BigFraction.ONE);

  private final NavigableMap<Monomial, BigFraction> terms;

  private Polynomial(NavigableMap<Monomial, BigFraction> terms) {
    this.terms = terms;
  }

  /** The sum of the given terms. */
  public static Polynomial of(Map<Monomial, BigFraction> terms) {
    TreeMap<Monomial, BigFraction> sum = new TreeMap<>();
    terms.forEach((monomial, coefficient) -> accumulate(sum, monomial, coefficient));
    return new Polynomial(sum);
  }

  public static Polynomial of(Monomial monomial, BigFraction coefficient) {
    return of(Map.of(monomial, coefficient));
  }

  public static Polynomial atom(Expression atom) {
    return of(Monomial.of(atom, 1), BigFraction.ONE);
  }

  /** The nonzero coefficients, in the order of their monomials. */
  public SortedMap<Monomial, BigFraction> terms() {
    return Collections.unmodifiableSortedMap(terms);
  }

  public int termCount() {
    return terms.size();
  }

  public boolean isZero() {
    return terms.isEmpty();
  }

  public boolean isConstant() {
    return isZero() || terms.lastKey().equals(Monomial.ONE);
  }

  public Set<Expression> atoms() {
    Set<Expression> atoms = new LinkedHashSet<>();
    terms.keySet().forEach(monomial -> atoms.addAll(monomial.atoms()));
    return atoms;
  }

  public int degree() {
    return terms.keySet().stream().mapToInt(Monomial::degree).max().orElse(0);
  }

  /** The coefficient of the last monomial; the polynomial must not be zero. */
  public BigFraction leadingCoefficient() {
    return terms.lastEntry().getValue();
  }

  public Polynomial plus(Polynomial other) {
    if (other.termCount() > termCount()) {
      return other.plus(this);
    }
    TreeMap<Monomial, BigFraction> sum = new TreeMap<>(terms);
    other.terms.forEach((monomial, coefficient) -> accumulate(sum, monomial, coefficient));
    return new Polynomial(sum);
  }

  public Polynomial times(BigFraction factor) {
    return times(of(Monomial.ONE, factor));
  }

  public Polynomial times(Polynomial other) {
    TreeMap<Monomial, BigFraction> product = new TreeMap<>();
    other.terms.forEach((monomial, coefficient) -> addMultipleTo(product, monomial, coefficient));
    return new Polynomial(product);
  }

  /** The quotient by a nonzero polynomial, if it leaves no remainder. */
  public Optional<Polynomial> dividedBy(Polynomial divisor) {
    Monomial lead = divisor.terms.lastKey();
    if (!isZero() && !divisor.terms.firstKey().divides(terms.firstKey())) {
      return Optional.empty();
    }
    TreeMap<Monomial, BigFraction> remainder = new TreeMap<>(terms);
    TreeMap<Monomial, BigFraction> quotient = new TreeMap<>();
    while (!remainder.isEmpty() && lead.divides(remainder.lastKey())) {
      Monomial monomial = remainder.lastKey().dividedBy(lead);
      BigFraction factor = remainder.lastEntry().getValue().divide(divisor.leadingCoefficient());
      quotient.put(monomial, factor);
      divisor.addMultipleTo(remainder, monomial, factor.negate());
    }
    return remainder.isEmpty() ? Optional.of(new Polynomial(quotient)) : Optional.empty();
  }

  /** The multiple whose coefficients are whole and coprime, the leading one positive. */
  public Polynomial primitive() {
    BigInteger numerators = BigInteger.ZERO;
    BigInteger denominators = BigInteger.ONE;
    for (BigFraction coefficient : terms.values()) {
      BigInteger denominator = coefficient.getDenominator();
      numerators = numerators.gcd(coefficient.getNumerator());
      denominators = denominators.multiply(denominator.divide(denominators.gcd(denominator)));
    }
    return isZero()
        ? this
        : times(new BigFraction(denominators, numerators).multiply(leadingCoefficient().signum()));
  }

  /** The sum of the terms, with atoms in the given order and terms by their first atoms. */
  public Expression toExpression(Comparator<Expression> atomOrder) {
    List<Expression> atoms = atoms().stream().sorted(atomOrder).toList();
    Expression sum = Constant.ZERO;
    for (Monomial monomial : terms.keySet().stream().sorted(termOrder(atoms)).toList()) {
      BigFraction coefficient = Objects.requireNonNull(terms.get(monomial));
      Expression term = Constant.of(coefficient.abs());
      for (Expression atom : monomial.atoms().stream().sorted(atomOrder).toList()) {
        term = term.times(atom.power(monomial.exponentOf(atom)));
      }
      sum = coefficient.signum() < 0 ? sum.minus(term) : sum.plus(term);
    }
    return sum;
  }

  private static Comparator<Monomial> termOrder(List<Expression> atoms) {
    return (a, b) -> {
      for (Expression atom : atoms) {
        if (a.exponentOf(atom) != b.exponentOf(atom)) {
          return b.exponentOf(atom) - a.exponentOf(atom);
        }
      }
      return 0;
    };
  }

  private void addMultipleTo(Map<Monomial, BigFraction> sum, Monomial shift, BigFraction factor) {
    terms.forEach((monomial, own) -> accumulate(sum, monomial.times(shift), own.multiply(factor)));
  }

  private static void accumulate(Map<Monomial, BigFraction> sum, Monomial at, BigFraction value) {
    if (sum.merge(at, value, BigFraction::add).signum() == 0) {
      sum.remove(at);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polynomial that && terms.equals(that.terms);
  }

  @Override
  public int hashCode() {
    return terms.hashCode();
  }
}
