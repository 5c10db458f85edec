package dev.rankdrop.structure;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.DaeSystem;
import dev.rankdrop.structure.exact.Dependence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The signature matrix of a system of any shape, without the derivatives that cancel.
 *
 * @param system the same equations, rewritten without those derivatives
 */
public record TrueSignature(
    DaeSystem system, Signature signature, List<Cancellation> cancellations) {

  public static TrueSignature of(DaeSystem system) {
    Map<String, Integer> columns = new HashMap<>(2 * system.variables().size());
    for (Symbol variable : system.variables()) {
      columns.put(variable.name(), columns.size());
    }
    Signature.Builder signature = new Signature.Builder(columns.size());
    List<Expression> residuals = new ArrayList<>();
    List<Cancellation> cancellations = new ArrayList<>();
    for (Expression residual : system.residuals()) {
      Dependence row = Dependence.of(residual, symbol -> columns.containsKey(symbol.name()));
      for (Symbol symbol : row.highest()) {
        signature.add(Objects.requireNonNull(columns.get(symbol.name())), symbol.order());
      }
      signature.endRow();
      for (Symbol symbol : row.cancelled()) {
        cancellations.add(new Cancellation(residuals.size(), symbol));
      }
      residuals.add(row.expression());
    }
    DaeSystem rewritten =
        cancellations.isEmpty()
            ? system
            : new DaeSystem(system.time(), system.variables(), residuals, system.labels());
    return new TrueSignature(rewritten, signature.build(), List.copyOf(cancellations));
  }
}
