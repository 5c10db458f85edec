package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Symbol;
import java.util.Collection;
import java.util.Map;
import java.util.function.Predicate;

/** A condition that a point must meet to belong to a branch of the search. */
record Region(Collection<Symbol> symbols, Predicate<Map<Symbol, Double>> test) {
  /** Whether the point has the values that the test needs. */
  boolean canJudge(Map<Symbol, Double> point) {
    return point.keySet().containsAll(symbols);
  }

  boolean rejects(Map<Symbol, Double> point) {
    return canJudge(point) && !test.test(point);
  }
}
