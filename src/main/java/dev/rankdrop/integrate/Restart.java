package dev.rankdrop.integrate;

import dev.rankdrop.homotopy.eval.RealKernel;
import dev.rankdrop.homotopy.eval.Tape;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.DaeSystem;
import dev.rankdrop.model.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The consistent point at which a run goes on after a switch.
 *
 * <p>What the model differentiates cannot jump without an impulse. For each equation that is the
 * combination in which it holds its highest derivatives, such as the charge of a capacitor between
 * two nodes that may both jump; and it is every lower derivative. The restart keeps these as nearly
 * as the new constraints allow, and then solves the top block.
 *
 * @param jump the largest relative change of what should have been kept
 * @param distance the sum of the squared relative changes of the variables
 */
record Restart(Dynamics dynamics, double[] point, double jump, double distance) {
  /** How much more readily a coordinate moves than a kept quantity. */
  private static final double FREEDOM = 1e6;

  /**
   * Restarts on one system of the new branch.
   *
   * @param written the new branch as the model writes it
   * @param before the point at which the old branch ended
   * @param guess that point, with values for the coordinates that only the new system has
   */
  static Optional<Restart> on(
      Dynamics dynamics, DaeSystem written, Point before, Point guess, Tolerance tolerance) {
    Layout layout = dynamics.layout();
    double[] point = layout.pack(guess);
    double jump = 0;
    if (dynamics.largestOffset() > 0) {
      List<Expression> kept = keptQuantities(written, layout, before, tolerance);
      jump = meetConstraints(dynamics, kept, point, tolerance);
    }
    if (Double.isNaN(jump) || !dynamics.ontoTopBlock().approach(point, tolerance)) {
      return Optional.empty();
    }
    Point after = layout.unpack(point);
    double distance = 0;
    for (Symbol variable : written.variables()) {
      double old = before.values().getOrDefault(variable, 0.0);
      double change = after.values().getOrDefault(variable, 0.0) - old;
      distance += Math.pow(change / (Math.abs(old) + tolerance.floor()), 2);
    }
    return Optional.of(new Restart(dynamics, point, jump, distance));
  }

  /** Each kept quantity gets a slack variable, which the projection moves only if it must. */
  private static double meetConstraints(
      Dynamics dynamics, List<Expression> kept, double[] point, Tolerance tolerance) {
    Layout layout = dynamics.layout();
    List<Expression> rows = new ArrayList<>(dynamics.system().prolongation().constraints());
    List<Symbol> symbols = new ArrayList<>(layout.symbols());
    int[] slots = Arrays.copyOf(layout.states(), layout.states().length + kept.size());
    double[] freedom = new double[slots.length];
    Arrays.fill(freedom, 0, layout.states().length, FREEDOM);
    for (int k = 0; k < kept.size(); k++) {
      Symbol slack = Symbol.named("slack " + k);
      slots[layout.states().length + k] = symbols.size();
      freedom[layout.states().length + k] = 1;
      symbols.add(slack);
      rows.add(kept.get(k).minus(slack.dividedBy(Constant.ofDouble(tolerance.floor()))));
    }
    double[] extended = Arrays.copyOf(point, symbols.size());
    var projection = new StepProjection(new Residuals(symbols, rows, slots), freedom);
    if (!projection.approach(extended, tolerance)) {
      return Double.NaN;
    }
    System.arraycopy(extended, 0, point, 0, point.length);
    return Arrays.stream(extended, point.length, extended.length)
        .map(slack -> Math.abs(slack) / tolerance.floor())
        .max()
        .orElse(0);
  }

  /** The relative changes, since the old point, of what should be continuous. */
  private static List<Expression> keptQuantities(
      DaeSystem written, Layout layout, Point before, Tolerance tolerance) {
    Set<Symbol> states = new LinkedHashSet<>(layout.symbolsAt(layout.states()));
    states.retainAll(before.values().keySet());
    Set<Symbol> used = Graph.symbols(written.residuals());
    Map<String, Symbol> highest = new LinkedHashMap<>();
    used.forEach(s -> highest.merge(s.name(), s, (a, b) -> a.order() > b.order() ? a : b));

    Set<Expression> kept = new LinkedHashSet<>();
    for (Symbol state : states) {
      if (state.order() + 1 < highest.getOrDefault(state.name(), state).order()) {
        kept.add(relativeChange(Map.of(state, 1.0), before, tolerance));
      }
    }
    List<Symbol> rates = highest.values().stream().filter(s -> s.order() > 0).toList();
    SparseJacobian leading = SparseJacobian.of(written.residuals(), rates);
    double[] coefficients = valuesAt(leading.entries(), used, written.time(), before);
    for (int i = 0; i < leading.rowCount(); i++) {
      Map<Symbol, Double> combination = new LinkedHashMap<>();
      for (int e = leading.rowStarts()[i]; e < leading.rowStarts()[i + 1]; e++) {
        Symbol rate = rates.get(leading.columns()[e]);
        if (coefficients[e] != 0 && Double.isFinite(coefficients[e])) {
          combination.put(rate.withOrder(rate.order() - 1), coefficients[e]);
        }
      }
      if (!combination.isEmpty() && states.containsAll(combination.keySet())) {
        kept.add(relativeChange(combination, before, tolerance));
      }
    }
    return List.copyOf(kept);
  }

  private static double[] valuesAt(
      List<Expression> expressions, Set<Symbol> symbols, Symbol time, Point point) {
    List<Symbol> inputs = List.copyOf(symbols);
    double[] at = point.valuesOf(inputs);
    if (symbols.contains(time)) {
      at[inputs.indexOf(time)] = point.time();
    }
    double[] values = new double[expressions.size()];
    new RealKernel(Tape.of(inputs, expressions)).evaluate(at, values);
    return values;
  }

  private static Expression relativeChange(
      Map<Symbol, Double> combination, Point before, Tolerance tolerance) {
    Expression change = Constant.ZERO;
    double size = 0;
    for (Map.Entry<Symbol, Double> term : combination.entrySet()) {
      double old = before.values().getOrDefault(term.getKey(), 0.0);
      Expression difference = term.getKey().minus(Constant.ofDouble(old));
      change = change.plus(Constant.ofDouble(term.getValue()).times(difference));
      size += Math.abs(term.getValue()) * (Math.abs(old) + tolerance.floor());
    }
    return change.dividedBy(Constant.ofDouble(size));
  }
}
