package dev.rankdrop.reduce;

import static java.util.Objects.requireNonNull;

import dev.rankdrop.analysis.start.Start;
import dev.rankdrop.homotopy.eval.RealKernel;
import dev.rankdrop.homotopy.expression.Derivation;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Model;
import dev.rankdrop.regularize.Prolongation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The derivatives of one solution at its start, to any order. A variable that a transformation adds
 * is defined by older ones, and gets its values by differentiating that definition.
 */
final class StartValues {
  private final Start start;
  private final Map<Symbol, Double> values = new HashMap<>();
  private final Map<String, Expression> definitions = new HashMap<>();
  private final Set<Symbol> parameters = new HashSet<>();
  private final Derivation inTime;

  StartValues(Model model, Start start) {
    this.start = start;
    inTime = Derivation.inTime(model.time(), parameters::contains);
    values.putAll(start.point().valuesWithTime(model.time()));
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
    if (!values.containsKey(symbol)) {
      Expression definition = definitions.get(symbol.name());
      if (definition == null) {
        prolongTo(symbol);
      } else {
        values.put(symbol, valueOf(inTime.apply(definition, symbol.order())));
      }
    }
    return requireNonNull(values.get(symbol));
  }

  /** Takes every variable as far past its offset as this one needs, since that costs the same. */
  private void prolongTo(Symbol derivative) {
    Prolongation system = start.system().prolongation();
    int column = system.system().variables().indexOf(derivative.withOrder(0));
    List<Symbol> wanted = new ArrayList<>();
    for (int stage = 1; stage <= derivative.order() - system.d(column); stage++) {
      wanted.addAll(system.unknownsAt(stage, system.whole()));
    }
    values.putAll(start.restatedIn(wanted).values());
  }
}
