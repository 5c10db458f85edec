package dev.rankdrop.regularity;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.DaeSystem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * The linearisation {@code E z' + F z} of a system written in first order. The unknowns {@code z}
 * are the variables with all their derivatives below the highest; after the system's own equations
 * come those that link each such derivative to the one before it.
 */
final class FirstOrderForm {
  /** What an entry varies with along a solution. */
  enum Dependence {
    NOTHING,
    TIME,
    SOLUTION
  }

  /** A nonzero entry of {@code E}, if it is leading, or else of {@code F}. */
  record Entry(int row, int column, boolean leading, Expression value, Dependence dependence) {
    /** Whether the entry is a fraction; an expression such as {@code sin(pi)} might be zero. */
    boolean isNonzeroConstant() {
      return value instanceof Constant && !value.isZero();
    }
  }

  private final DaeSystem system;
  private final Map<Symbol, Integer> columnOf = new HashMap<>();
  private final List<Entry> entries = new ArrayList<>();
  private int rowCount;

  FirstOrderForm(DaeSystem system) {
    this.system = system;
    Map<String, Integer> orders = highestOrders(system);
    List<Symbol> linked = new ArrayList<>();
    for (Symbol variable : system.variables()) {
      columnOf.put(variable, columnOf.size());
      for (int k = 1; k < orders.getOrDefault(variable.name(), 0); k++) {
        columnOf.put(variable.withOrder(k), columnOf.size());
        linked.add(variable.withOrder(k));
      }
    }
    system.residuals().forEach(this::addEquation);
    linked.forEach(this::addLink);
  }

  /** The number of unknowns that the first-order form of a system has. */
  static int sizeOf(DaeSystem system) {
    Map<String, Integer> orders = highestOrders(system);
    return system.variables().stream()
        .mapToInt(variable -> Math.max(1, orders.getOrDefault(variable.name(), 0)))
        .sum();
  }

  /** The number of unknowns. */
  int size() {
    return columnOf.size();
  }

  boolean isSquare() {
    return rowCount == size();
  }

  /** Whether some entry varies, without which no rank can change. */
  boolean canLoseRank() {
    return entries.stream().anyMatch(entry -> entry.dependence() != Dependence.NOTHING);
  }

  List<Entry> entries() {
    return entries;
  }

  /** The label of a row, unless it is a link. */
  Optional<String> label(int row) {
    return row < system.labels().size() ? Optional.of(system.labels().get(row)) : Optional.empty();
  }

  private static Map<String, Integer> highestOrders(DaeSystem system) {
    Map<String, Integer> orders = new HashMap<>();
    for (Symbol symbol : Graph.symbols(system.residuals())) {
      orders.merge(symbol.name(), symbol.order(), Math::max);
    }
    return orders;
  }

  private void addEquation(Expression residual) {
    int row = rowCount++;
    SparseJacobian.gradient(residual, symbol -> !symbol.equals(system.time()))
        .forEach(
            (symbol, value) -> {
              boolean leading = !columnOf.containsKey(symbol);
              add(row, leading ? symbol.withOrder(symbol.order() - 1) : symbol, leading, value);
            });
  }

  private void addLink(Symbol derivative) {
    int row = rowCount++;
    add(row, derivative.withOrder(derivative.order() - 1), true, Constant.ONE);
    add(row, derivative, false, Constant.ONE.negate());
  }

  private void add(int row, Symbol unknown, boolean leading, Expression value) {
    int column = Objects.requireNonNull(columnOf.get(unknown));
    entries.add(new Entry(row, column, leading, value, dependence(value)));
  }

  private Dependence dependence(Expression value) {
    Set<Symbol> symbols = Graph.symbols(value);
    if (symbols.isEmpty()) {
      return Dependence.NOTHING;
    }
    return symbols.equals(Set.of(system.time())) ? Dependence.TIME : Dependence.SOLUTION;
  }
}
