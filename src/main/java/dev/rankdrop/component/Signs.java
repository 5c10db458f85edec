package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Monomial;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.expression.Polynomial;
import dev.rankdrop.regularize.RationalForm;
import java.util.Map;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;

/** Sees from the signs of its terms that an expression has no real zero. */
final class Signs {
  private Signs() {}

  /** Whether all terms have one sign, at least one of them strictly, as in 1 + x² or 2 + exp(u). */
  static boolean isDefinite(Expression expression) {
    Map<Monomial, BigFraction> terms =
        RationalForm.of(expression).map(form -> form.numerator()).orElse(Polynomial.ZERO).terms();
    return terms.values().stream().map(BigFraction::signum).distinct().count() == 1
        && terms.keySet().stream().allMatch(Signs::isNeverNegative)
        && terms.keySet().stream()
            .anyMatch(term -> term.atoms().stream().allMatch(Signs::isPositive));
  }

  private static boolean isNeverNegative(Monomial term) {
    return term.atoms().stream()
        .allMatch(atom -> isPositive(atom) || term.exponentOf(atom) % 2 == 0);
  }

  private static boolean isPositive(Expression atom) {
    return atom instanceof Operation call
        && Set.of(Operator.EXP, Operator.COSH, Operator.PI).contains(call.operator());
  }
}
