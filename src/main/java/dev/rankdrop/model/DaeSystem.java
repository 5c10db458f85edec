package dev.rankdrop.model;

import dev.rankdrop.homotopy.expression.Derivation;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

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

  /** Whether any of the expressions depends on a variable, and not on the time alone. */
  public boolean varies(Collection<Expression> expressions) {
    return Graph.symbols(expressions).stream().anyMatch(symbol -> !symbol.equals(time));
  }

  /** This system with the residuals at some positions exchanged. */
  public DaeSystem with(Map<Integer, Expression> exchanged) {
    List<Expression> all = new ArrayList<>(residuals);
    exchanged.forEach(all::set);
    return new DaeSystem(time, variables, all, labels);
  }
}
