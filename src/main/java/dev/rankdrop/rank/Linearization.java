package dev.rankdrop.rank;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Equations with their Jacobian in some unknowns, compiled for evaluation; not thread-safe. */
public final class Linearization {
  private final List<Expression> equations;
  private final List<Symbol> unknowns;
  private final ToDoubleFunction<Symbol> scale;
  private final SparseJacobian jacobian;
  private @Nullable Evaluator residuals;
  private final Evaluator entries;

  /**
   * Differentiates and compiles the equations.
   *
   * @param scale the natural size of each symbol
   */
  public Linearization(
      List<Expression> equations, List<Symbol> unknowns, ToDoubleFunction<Symbol> scale) {
    this.equations = List.copyOf(equations);
    this.unknowns = List.copyOf(unknowns);
    this.scale = scale;
    jacobian = SparseJacobian.of(equations, unknowns);

    entries = new Evaluator(jacobian.entries(), scale);
  }

  public List<Expression> equations() {
    return equations;
  }

  public List<Symbol> unknowns() {
    return unknowns;
  }

  public ToDoubleFunction<Symbol> scale() {
    return scale;
  }

  public SparseJacobian jacobian() {
    return jacobian;
  }

  /** The symbols of the equations, unknown or not. */
  public List<Symbol> symbols() {
    return residuals().symbols();
  }

  /** The symbols on which the Jacobian depends. */
  public List<Symbol> jacobianSymbols() {
    return entries.symbols();
  }

  public Evaluator.Result residualsAt(Map<Symbol, Double> point) {
    return residuals().at(point);
  }

  public SizedMatrix jacobianAt(Map<Symbol, Double> point) {
    Evaluator.Result result = entries.at(point);
    return new SizedMatrix(
        unknowns.size(), jacobian.rowStarts(), jacobian.columns(), result.values(), result.sizes());
  }

  /** Compiled on first use, since a rank test needs the Jacobian alone. */
  private Evaluator residuals() {
    if (residuals == null) {
      residuals = new Evaluator(equations, scale);
    }
    return residuals;
  }
}
