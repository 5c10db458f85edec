package dev.rankdrop.integrate;

import dev.rankdrop.analysis.Analysis;
import dev.rankdrop.analysis.Component;
import dev.rankdrop.analysis.Factor;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Notices when a run passes through another component: all that one's equations vanish. */
final class Crossings {
  private final Map<String, BitSet> equationsOf = new LinkedHashMap<>();
  private final Map<String, Double> lastCrossed = new HashMap<>();
  private final double sameTime;
  private final SignWatch watch;

  /**
   * Starts to watch at a point.
   *
   * @param others by id, the equations that tell each other component from the run's own
   */
  Crossings(
      Map<String, List<Expression>> others,
      Layout layout,
      double[] start,
      Tolerance tolerance,
      double span) {
    Set<Symbol> known = Set.copyOf(layout.symbols());
    Map<Expression, Integer> positions = new LinkedHashMap<>();
    others.forEach(
        (id, equations) -> {
          if (known.containsAll(Graph.symbols(equations))) {
            BitSet own = new BitSet();
            equations.forEach(e -> own.set(positions.computeIfAbsent(e, key -> positions.size())));
            equationsOf.put(id, own);
          }
        });
    sameTime = tolerance.relative() * span;
    watch = SignWatch.forZeros(layout, List.copyOf(positions.keySet()), start, tolerance, span);
  }

  /** By id, the equations of the other components; past the limit, those of each subsystem's. */
  static Map<String, List<Expression>> componentsBeside(Component own, Analysis analysis) {
    Map<String, List<Expression>> others = new LinkedHashMap<>();
    analysis.components().forEach(other -> others.put(other.id(), other.equations()));
    for (Factor factor : analysis.factors()) {
      String subsystem = " of the subsystem with " + factor.variables().get(0);
      factor.components().forEach(other -> others.put(other.id() + subsystem, other.equations()));
    }
    others.values().removeIf(Set.copyOf(own.equations())::containsAll);
    return others;
  }

  /** Notes the crossings within the latest step. */
  void scan(Step step, Journal journal) {
    watch.forEachZero(step, zero -> note(zero, step, journal));
  }

  private void note(SignWatch.Change zero, Step step, Journal journal) {
    BitSet nonzero = watch.nonzeroAt(step.at(zero.time()));
    nonzero.andNot(zero.functions());
    equationsOf.forEach(
        (id, equations) -> {
          // Of a component with several equations, each may vanish at a slightly different time.
          if (equations.intersects(zero.functions())
              && !equations.intersects(nonzero)
              && zero.time() > lastCrossed.getOrDefault(id, Double.NEGATIVE_INFINITY) + sameTime) {
            lastCrossed.put(id, zero.time());
            journal.add(new RunResult.Crossing(zero.time(), id));
          }
        });
  }
}
