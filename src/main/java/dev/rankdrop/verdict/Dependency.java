package dev.rankdrop.verdict;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.List;

/**
 * A combination of equations in which the leading derivatives cancel, and what is left of it.
 *
 * @param terms the dependent equations, each with its multiplier
 * @param replaced the position of the equation whose place the hidden constraint takes
 * @param undetermined the derivatives that the dependent equations cannot all be solved for
 * @param hiddenConstraint what is left; it vanishes on every solution
 */
public record Dependency(
    List<Term> terms, int replaced, List<Symbol> undetermined, Expression hiddenConstraint) {

  /**
   * A multiple of a derivative of an equation.
   *
   * @param equation its position; an earlier embedding may have put a hidden constraint there
   * @param label its name at that stage
   * @param order how often it is differentiated
   */
  public record Term(int equation, String label, int order, Expression multiplier) {}

  public Dependency {
    terms = List.copyOf(terms);
    undetermined = List.copyOf(undetermined);
  }
}
