package dev.rankdrop.regularize;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Solves the independent equations of a relation for some unknowns, exactly, and puts the result
 * into the dependent one. Pivots are chosen on the numbers of the Jacobian at a point, and among
 * those that are large enough the simplest wins.
 */
final class Elimination {
  /** A pivot that varies must be at least this share of the largest entry in its row. */
  private static final double THRESHOLD = 0.1;

  /** A constant cannot shrink later, so it only has to stand clear of rounding. */
  private static final double CONSTANT_THRESHOLD = 1e-8;

  private final List<Expression> rows;
  private final List<Symbol> unknowns;
  private final double[][] numbers;
  private final Set<Integer> openRows = new LinkedHashSet<>();
  private final Set<Integer> openColumns = new LinkedHashSet<>();
  private final Map<Expression, Map<Symbol, Expression>> gradients = new HashMap<>();
  private final Set<Symbol> unknownSet;
  private final List<Expression> divisors = new ArrayList<>();
  private final List<Integer> unsolvedRows = new ArrayList<>();
  private final List<Symbol> unsolvedUnknowns = new ArrayList<>();

  private record Pivot(int row, int column, int complexity, double size) {}

  /**
   * Carries out the elimination.
   *
   * @param rows the independent equations, then the dependent one
   * @param numbers their equilibrated Jacobian in the unknowns; it is overwritten
   */
  Elimination(List<Expression> rows, List<Symbol> unknowns, double[][] numbers) {
    this.rows = new ArrayList<>(rows);
    this.unknowns = unknowns;
    this.numbers = numbers;
    unknownSet = Set.copyOf(unknowns);
    IntStream.range(0, rows.size() - 1).forEach(openRows::add);
    IntStream.range(0, unknowns.size()).forEach(openColumns::add);
    while (!openRows.isEmpty()) {
      eliminateOne();
    }
  }

  /** What is left of the dependent equation. */
  Expression remainder() {
    return rows.get(rows.size() - 1);
  }

  /** The pivots by which something was divided. */
  List<Expression> divisors() {
    return divisors;
  }

  /** The equations that are too nonlinear to be solved, one for each unsolved unknown. */
  List<Expression> unsolvedEquations() {
    return unsolvedRows.stream().map(rows::get).toList();
  }

  List<Symbol> unsolvedUnknowns() {
    return unsolvedUnknowns;
  }

  /** The unknowns for which no equation was left. */
  List<Symbol> freeUnknowns() {
    return openColumns.stream().map(unknowns::get).toList();
  }

  private void eliminateOne() {
    List<Pivot> pivots = pivots();
    if (pivots.isEmpty()) {
      openRows.clear(); // They add nothing here, so the dependent equation does not need them.
      return;
    }
    for (Pivot pivot : pivots) {
      if (substitute(pivot)) {
        close(pivot);
        return;
      }
    }
    for (Pivot pivot : pivots) {
      if (subtractMultiples(pivot)) {
        close(pivot);
        return;
      }
    }
    Pivot largest = Collections.max(pivots, Comparator.comparingDouble(Pivot::size));
    unsolvedRows.add(largest.row());
    unsolvedUnknowns.add(unknowns.get(largest.column()));
    divisors.add(entry(largest.row(), largest.column()));
    close(largest);
  }

  /** The admissible pivots, best first. */
  private List<Pivot> pivots() {
    List<Pivot> pivots = new ArrayList<>();
    for (int row : openRows) {
      double largest =
          openColumns.stream().mapToDouble(j -> Math.abs(numbers[row][j])).max().orElse(0);
      for (int column : openColumns) {
        double size = Math.abs(numbers[row][column]);
        if (size > CONSTANT_THRESHOLD * largest && !entry(row, column).isZero()) {
          int complexity = Graph.symbols(entry(row, column)).size();
          if (complexity == 0 || size >= THRESHOLD * largest) {
            pivots.add(new Pivot(row, column, complexity, size));
          }
        }
      }
    }
    pivots.sort(Comparator.comparingInt(Pivot::complexity).thenComparingDouble(p -> -p.size()));
    return pivots;
  }

  private Expression entry(int row, int column) {
    return gradients
        .computeIfAbsent(rows.get(row), key -> SparseJacobian.gradient(key, unknownSet::contains))
        .getOrDefault(unknowns.get(column), Constant.ZERO);
  }

  /** Where the row is linear in the unknown, solves for it and substitutes. */
  private boolean substitute(Pivot pivot) {
    Symbol unknown = unknowns.get(pivot.column());
    Expression coefficient = entry(pivot.row(), pivot.column());
    if (Graph.symbols(coefficient).contains(unknown)) {
      return false;
    }
    Expression rest = new Substitution(Map.of(unknown, Constant.ZERO)).apply(rows.get(pivot.row()));
    Substitution solution = new Substitution(Map.of(unknown, rest.negate().dividedBy(coefficient)));
    for (int row : others(pivot)) {
      if (!entry(row, pivot.column()).isZero()) {
        rows.set(row, RationalForm.simplify(solution.apply(rows.get(row))));
      }
    }
    divisors.replaceAll(solution::apply);
    divisors.add(coefficient);
    return true;
  }

  /** Where the other rows hold the unknown only as multiples of this row, subtracts those. */
  private boolean subtractMultiples(Pivot pivot) {
    Expression coefficient = entry(pivot.row(), pivot.column());
    Map<Integer, Expression> multipliers = new LinkedHashMap<>();
    for (int row : others(pivot)) {
      multipliers.put(
          row, RationalForm.simplify(entry(row, pivot.column()).dividedBy(coefficient)));
    }
    if (!Collections.disjoint(Graph.symbols(multipliers.values()), unknownSet)) {
      return false;
    }
    Expression pivotRow = rows.get(pivot.row());
    multipliers.forEach(
        (row, multiplier) ->
            rows.set(row, RationalForm.simplify(rows.get(row).minus(multiplier.times(pivotRow)))));
    return true;
  }

  private List<Integer> others(Pivot pivot) {
    return Stream.of(openRows, unsolvedRows, List.of(rows.size() - 1))
        .flatMap(Collection::stream)
        .filter(row -> row != pivot.row())
        .toList();
  }

  private void close(Pivot pivot) {
    openRows.remove(pivot.row());
    openColumns.remove(pivot.column());
    double[] pivotRow = numbers[pivot.row()];
    for (int row : openRows) {
      double factor = numbers[row][pivot.column()] / pivotRow[pivot.column()];
      for (int column : openColumns) {
        numbers[row][column] -= factor * pivotRow[column];
      }
    }
  }
}
