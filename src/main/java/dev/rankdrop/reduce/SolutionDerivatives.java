package dev.rankdrop.reduce;

import static java.util.Objects.requireNonNull;

import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Point;
import dev.rankdrop.regularize.RegularSystem;
import dev.rankdrop.taylor.SolutionSeries;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Any derivative of the solution through a consistent point; the higher ones by Taylor series. */
final class SolutionDerivatives implements ToDoubleFunction<Symbol> {
  private final RegularSystem system;
  private final Point point;
  private final Map<Symbol, Double> values;

  SolutionDerivatives(RegularSystem system, Point point) {
    this.system = system;
    this.point = point;
    values = new HashMap<>(point.values());
  }

  @Override
  public double applyAsDouble(Symbol derivative) {
    if (!values.containsKey(derivative)) {
      expand(derivative.order());
    }
    return requireNonNull(values.get(derivative));
  }

  private void expand(int order) {
    SolutionSeries series = new SolutionSeries(system);
    if (!series.expand(point.time(), point.valuesOf(system.prolongation().coordinates()), order)) {
      throw new ReductionException("the start is a singular point of its component");
    }
    List<Symbol> variables = system.prolongation().system().variables();
    for (int j = 0; j < variables.size(); j++) {
      for (int k = 0; k <= system.prolongation().d(j) + order; k++) {
        values.putIfAbsent(
            variables.get(j).withOrder(k),
            series.coefficient(j, k) * SolutionSeries.fallingFactorial(k, k));
      }
    }
  }
}
