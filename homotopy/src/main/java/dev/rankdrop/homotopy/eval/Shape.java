package dev.rankdrop.homotopy.eval;

import dev.rankdrop.homotopy.expression.PolynomialSystem;
import java.util.List;

/**
 * What a polynomial looks like when it is multiplied out.
 *
 * @param degree its total degree, or −1 if it is zero; only an upper bound if it has too many terms
 * @param terms the terms that do not cancel; none if there are too many to list
 */
public record Shape(int degree, List<Term> terms) {
  /**
   * A term of a polynomial.
   *
   * @param exponents the power of each unknown
   * @param magnitude the modulus of the coefficient
   */
  public record Term(int[] exponents, double magnitude) {
    public int degree() {
      int degree = 0;
      for (int exponent : exponents) {
        degree += exponent;
      }
      return degree;
    }
  }

  public Shape {
    terms = List.copyOf(terms);
  }

  /**
   * The shape of each equation.
   *
   * @throws IllegalArgumentException if one is not a polynomial in the unknowns
   */
  public static List<Shape> of(PolynomialSystem system) {
    return new Expansion(system).shapes();
  }

  /** Whether all terms are listed. */
  public boolean isExpanded() {
    return degree < 0 || !terms.isEmpty();
  }
}
