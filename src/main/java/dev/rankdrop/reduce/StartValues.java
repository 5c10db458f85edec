package dev.rankdrop.reduce;

import dev.rankdrop.homotopy.eval.RealKernel;
import dev.rankdrop.homotopy.expression.Derivation;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Model;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * The derivatives of one solution at its start, to any order. A variable that a transformation adds
 * is defined by older ones, and gets its values by differentiating that definition.
 */
final class StartValues {
  private final ToDoubleFunction<Symbol> solution;
  private final Map<Symbol, Double> values = new HashMap<>();
  private final Map<String, Expression> definitions = new HashMap<>();
  private final Set<Symbol> parameters = new HashSet<>();
  private final Derivation inTime;

  StartValues(Model model, double time, ToDoubleFunction<Symbol> solution) {
    this.solution = solution;
    inTime = Derivation.inTime(model.time(), parameters::contains);
    values.put(model.time(), time);
    model.parameterValues().forEach(this::defineParameter);
  }

  void defineParameter(Symbol parameter, Expression value) {
    parameters.add(parameter);
    values.put(parameter, RealKernel.valueOf(value));
  }

  void defineVariable(Symbol variable, Expression definition) {
    definitions.put(variable.name(), definition);
  }

  double valueOf(Expression expression) {
    if (expression instanceof Symbol symbol) {
      return valueOfSymbol(symbol);
    }
    return RealKernel.valueOf(expression, valuesOf(Graph.symbols(expression)));
  }

  Map<Symbol, Double> valuesOf(Collection<Symbol> symbols) {
    Map<Symbol, Double> point = new HashMap<>();
    symbols.forEach(symbol -> point.put(symbol, valueOfSymbol(symbol)));
    return point;
  }

  private double valueOfSymbol(Symbol symbol) {
    Double value = values.get(symbol);
    if (value == null) {
      Expression definition = definitions.get(symbol.name());
      value =
          definition == null
              ? solution.applyAsDouble(symbol)
              : valueOf(inTime.apply(definition, symbol.order()));
      values.put(symbol, value);
    }
    return value;
  }
}
