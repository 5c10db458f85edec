package dev.rankdrop.model;

import dev.rankdrop.homotopy.expression.Derivation;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.List;

/**
 * Residuals in the time, the variables and their derivatives, and in no other symbol.
 *
 * @param labels the name of each residual in reports
 */
public record DaeSystem(
    Symbol time, List<Symbol> variables, List<Expression> residuals, List<String> labels) {

  public DaeSystem {
    variables = List.copyOf(variables);
    residuals = List.copyOf(residuals);
    labels = List.copyOf(labels);
  }

  /** A new total derivative in time. */
  public Derivation timeDerivative() {
    return Derivation.inTime(time, symbol -> false);
  }
}
