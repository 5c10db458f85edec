package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Generic real points of one component of the steps taken so far.
 *
 * @param cores the sets of symbols whose values came from a search, no two of which overlap
 * @param points changeable; later steps add their unknowns
 * @param rounded own equations with inexact coefficients, by the positions that they are to take;
 *     they wait for the end, since exact elimination would take their rounding for real
 */
record Sample(
    List<Set<Symbol>> cores, List<Map<Symbol, Double>> points, Map<Integer, Expression> rounded) {

  Map<Symbol, Double> first() {
    return points.get(0);
  }

  /** The values that a point has from searches. */
  Map<Symbol, Double> searched(Map<Symbol, Double> point) {
    Map<Symbol, Double> values = new HashMap<>();
    cores.forEach(core -> core.forEach(symbol -> values.put(symbol, point.get(symbol))));
    return values;
  }

  Sample withRounded(Map<Integer, Expression> more) {
    Map<Integer, Expression> all = new TreeMap<>(rounded);
    all.putAll(more);
    return new Sample(cores, points, all);
  }
}
