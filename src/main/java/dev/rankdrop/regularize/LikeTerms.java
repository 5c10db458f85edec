package dev.rankdrop.regularize;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Monomial;
import dev.rankdrop.homotopy.expression.Polynomial;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.DaeSystem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;

/**
 * Cancels the unknowns of nonlinear equations by adding up multiples of them, term by term. This is
 * what a circuit's cutset calls for, where the same diode currents enter several nodes.
 */
final class LikeTerms {
  private LikeTerms() {}

  /**
   * The last row less multiples of the others, if that is free of the unknowns. Only coefficients
   * without variables serve as pivots, so the result holds everywhere.
   */
  static Optional<Expression> cancel(
      List<Expression> rows, Set<Symbol> unknowns, DaeSystem system) {
    List<Polynomial> polynomials = new ArrayList<>();
    rows.forEach(row -> RationalForm.of(row).ifPresent(form -> polynomials.add(form.numerator())));
    if (polynomials.size() < rows.size()) {
      return Optional.empty();
    }
    for (int i = 0; i < polynomials.size() - 1; i++) {
      Polynomial pivotRow = polynomials.get(i);
      Optional<Map.Entry<Monomial, Polynomial>> pivot =
          coefficients(pivotRow, unknowns).entrySet().stream()
              .filter(term -> !system.varies(term.getValue().atoms()))
              .findFirst();
      for (int k = i + 1; k < polynomials.size() && pivot.isPresent(); k++) {
        Polynomial like = coefficients(polynomials.get(k), unknowns).get(pivot.get().getKey());
        if (like != null) {
          Polynomial multiple = pivotRow.times(like).times(BigFraction.MINUS_ONE);
          polynomials.set(k, polynomials.get(k).times(pivot.get().getValue()).plus(multiple));
        }
      }
    }
    return Optional.of(polynomials.get(rows.size() - 1))
        .filter(remainder -> coefficients(remainder, unknowns).isEmpty())
        .map(RationalForm::expression);
  }

  /** The coefficient of each product of atoms that hold an unknown. */
  private static Map<Monomial, Polynomial> coefficients(Polynomial row, Set<Symbol> unknowns) {
    Set<Expression> varying = new HashSet<>(row.atoms());
    varying.removeIf(atom -> Collections.disjoint(Graph.symbols(atom), unknowns));
    Map<Monomial, Polynomial> coefficients = new TreeMap<>();
    for (Map.Entry<Monomial, BigFraction> term : row.terms().entrySet()) {
      Monomial part = Monomial.ONE;
      for (Expression atom : term.getKey().atoms()) {
        part =
            part.times(
                Monomial.of(atom, varying.contains(atom) ? term.getKey().exponentOf(atom) : 0));
      }
      coefficients.merge(
          part, Polynomial.of(term.getKey().dividedBy(part), term.getValue()), Polynomial::plus);
    }
    coefficients.remove(Monomial.ONE);
    return coefficients;
  }
}
