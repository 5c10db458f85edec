package dev.rankdrop.reduce;

import static java.util.Objects.requireNonNull;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.structure.Block;
import dev.rankdrop.structure.exact.ZeroTest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * A sparse matrix of expressions, whose rows and columns keep their numbers in the system.
 * Elimination builds expressions without expanding them and asks a {@link ZeroTest} which entries
 * vanish, so it sees identities between functions and stays cheap on a nonsingular matrix.
 */
record SymbolicMatrix(SortedMap<Integer, SortedMap<Integer, Expression>> rows) {

  /** A row after elimination: the original row less multiples of earlier reduced rows. */
  private record ReducedRow(
      NavigableMap<Integer, Expression> entries, Map<Integer, Expression> multipliers) {}

  static SymbolicMatrix of(SparseJacobian jacobian, Block block) {
    SortedMap<Integer, SortedMap<Integer, Expression>> rows = new TreeMap<>();
    for (int row : block.rows()) {
      SortedMap<Integer, Expression> entries = new TreeMap<>();
      for (int at = jacobian.rowStarts()[row]; at < jacobian.rowStarts()[row + 1]; at++) {
        if (Arrays.binarySearch(block.columns(), jacobian.columns()[at]) >= 0) {
          entries.put(jacobian.columns()[at], jacobian.entries().get(at));
        }
      }
      rows.put(row, entries);
    }
    return new SymbolicMatrix(rows);
  }

  SymbolicMatrix transpose() {
    SortedMap<Integer, SortedMap<Integer, Expression>> columns = new TreeMap<>();
    rows.forEach(
        (row, entries) ->
            entries.forEach(
                (column, entry) ->
                    columns.computeIfAbsent(column, key -> new TreeMap<>()).put(row, entry)));
    return new SymbolicMatrix(columns);
  }

  SymbolicMatrix map(UnaryOperator<Expression> image) {
    SortedMap<Integer, SortedMap<Integer, Expression>> mapped = new TreeMap<>();
    rows.forEach(
        (row, entries) -> {
          SortedMap<Integer, Expression> copy = new TreeMap<>(entries);
          copy.replaceAll((column, entry) -> image.apply(entry));
          mapped.put(row, copy);
        });
    return new SymbolicMatrix(mapped);
  }

  Expression at(int row, int column) {
    return requireNonNull(rows.get(row)).getOrDefault(column, Constant.ZERO);
  }

  List<Expression> entries() {
    return rows.values().stream().flatMap(row -> row.values().stream()).toList();
  }

  /** A basis of the combinations of rows that vanish identically, each of minimal support. */
  List<SortedMap<Integer, Expression>> leftNullVectors() {
    ZeroTest zeroTest = new ZeroTest();
    Map<Integer, ReducedRow> reduced = new TreeMap<>();
    Map<Integer, Integer> pivotRowOfColumn = new TreeMap<>();
    List<SortedMap<Integer, Expression>> vectors = new ArrayList<>();
    rows.forEach(
        (row, entries) -> {
          ReducedRow rest = eliminate(entries, reduced, pivotRowOfColumn, zeroTest);
          reduced.put(row, rest);
          if (rest.entries().isEmpty()) {
            vectors.add(inOriginalRows(row, reduced, zeroTest));
          } else {
            pivotRowOfColumn.put(rest.entries().firstKey(), row);
          }
        });
    return vectors;
  }

  /** Clears leading entries until one is not zero and has no pivot yet. */
  private static ReducedRow eliminate(
      SortedMap<Integer, Expression> original,
      Map<Integer, ReducedRow> reduced,
      Map<Integer, Integer> pivotRowOfColumn,
      ZeroTest zeroTest) {
    NavigableMap<Integer, Expression> entries = new TreeMap<>(original);
    Map<Integer, Expression> multipliers = new TreeMap<>();
    while (!entries.isEmpty()) {
      int column = entries.firstKey();
      Expression leading = entries.firstEntry().getValue();
      if (!zeroTest.vanishes(leading)) {
        Integer pivotRow = pivotRowOfColumn.get(column);
        if (pivotRow == null) {
          break;
        }
        NavigableMap<Integer, Expression> pivot = requireNonNull(reduced.get(pivotRow)).entries();
        Expression multiplier = leading.dividedBy(pivot.firstEntry().getValue());
        multipliers.put(pivotRow, multiplier);
        subtract(entries, multiplier, pivot);
      }
      entries.remove(column);
    }
    return new ReducedRow(entries, multipliers);
  }

  /** Back substitution through the multipliers. */
  private static SortedMap<Integer, Expression> inOriginalRows(
      int vanishedRow, Map<Integer, ReducedRow> reduced, ZeroTest zeroTest) {
    NavigableMap<Integer, Expression> pending = new TreeMap<>(Map.of(vanishedRow, Constant.ONE));
    SortedMap<Integer, Expression> vector = new TreeMap<>();
    while (!pending.isEmpty()) {
      Map.Entry<Integer, Expression> last = pending.pollLastEntry();
      if (!zeroTest.vanishes(last.getValue())) {
        vector.put(last.getKey(), last.getValue());
        subtract(
            pending, last.getValue(), requireNonNull(reduced.get(last.getKey())).multipliers());
      }
    }
    return vector;
  }

  private static void subtract(
      Map<Integer, Expression> target, Expression factor, Map<Integer, Expression> source) {
    source.forEach(
        (key, value) ->
            target.put(key, target.getOrDefault(key, Constant.ZERO).minus(factor.times(value))));
  }
}
