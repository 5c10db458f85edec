package dev.rankdrop.regularize;

import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.rank.Projection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Extends consistent points of a regular system past its offsets. Each further stage of the
 * solution scheme is linear, with the system Jacobian as its matrix. It is not thread-safe.
 */
public final class HigherDerivatives {
  private final Prolongation system;
  private final ToDoubleFunction<Symbol> scale;
  private final Map<String, Integer> offsets = new HashMap<>();
  private final List<Projection> stages = new ArrayList<>();

  public HigherDerivatives(Prolongation system, ToDoubleFunction<Symbol> scale) {
    this.system = system;
    this.scale = scale;
    system.leadingDerivatives().forEach(leading -> offsets.put(leading.name(), leading.order()));
  }

  /**
   * Adds the wanted derivatives, and others, to a point that holds the system's coordinates and the
   * time. Symbols that are not derivatives of the system's variables are ignored.
   *
   * @return whether every stage could be solved
   */
  public boolean addTo(Map<Symbol, Double> point, Collection<Symbol> wanted) {
    int last = 0;
    for (Symbol symbol : wanted) {
      last = Math.max(last, symbol.order() - offsets.getOrDefault(symbol.name(), symbol.order()));
    }
    boolean solved = true;
    for (int stage = 1; stage <= last; stage++) {
      List<Symbol> unknowns = system.unknownsAt(stage, system.whole());
      if (stages.size() < stage) {
        stages.add(new Projection(system.equationsAt(stage, system.whole()), unknowns, scale));
      }
      unknowns.forEach(unknown -> point.put(unknown, 0.0));
      solved &= stages.get(stage - 1).apply(point);
    }
    return solved;
  }
}
