package dev.rankdrop.report;

import dev.rankdrop.analysis.Analysis;
import dev.rankdrop.analysis.Component;
import dev.rankdrop.analysis.Factor;
import dev.rankdrop.analysis.start.Start;
import dev.rankdrop.analysis.start.Starts;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Assignment;
import dev.rankdrop.model.Model;
import dev.rankdrop.model.Point;
import dev.rankdrop.verdict.Status;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** What {@code init} found, as both its text and its JSON need it. */
public record InitReport(Analysis analysis, Starts starts) {
  /** Whether the analysis found no component with a solution, and left none open. */
  public boolean rulesOutStarts() {
    Predicate<List<Component>> empty =
        components -> components.stream().allMatch(c -> c.status() == Status.NO_SOLUTION);
    return analysis.factors().isEmpty()
        ? empty.test(analysis.components())
        : analysis.factors().stream().map(Factor::components).anyMatch(empty);
  }

  /** A start with each variable's derivatives up to its offset, and those that the model names. */
  Point shown(Start start) {
    Map<String, Integer> highest = highestOrders();
    start.chosen().forEach(symbol -> highest.merge(symbol.name(), symbol.order(), Math::max));
    List<Symbol> symbols = new ArrayList<>();
    for (Symbol variable : analysis.model().variables()) {
      for (int order = 0; order <= highest.getOrDefault(variable.name(), 0); order++) {
        symbols.add(variable.withOrder(order));
      }
    }
    return start.restatedIn(symbols);
  }

  private Map<String, Integer> highestOrders() {
    Model model = analysis.model();
    Map<String, Integer> highest = new HashMap<>();
    int[] offsets = analysis.structure().offsets().d();
    for (int j = 0; j < offsets.length; j++) {
      highest.put(model.variables().get(j).name(), offsets[j]);
    }
    List<Symbol> named = new ArrayList<>();
    model.inits().stream().map(Assignment::symbol).forEach(named::add);
    model.guesses().stream().map(Assignment::symbol).forEach(named::add);
    model.initialEquations().forEach(equation -> named.addAll(Graph.symbols(equation.residual())));
    named.forEach(symbol -> highest.merge(symbol.name(), symbol.order(), Math::max));
    return highest;
  }
}
