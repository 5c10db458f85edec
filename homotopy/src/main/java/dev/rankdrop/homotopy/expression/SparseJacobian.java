package dev.rankdrop.homotopy.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The partial derivatives of a list of expressions, stored by rows.
 *
 * @param columnCount the number of symbols
 * @param rowStarts row {@code i} has the entries from {@code rowStarts[i]} up to the next start
 * @param columns the column of each entry, ascending within a row
 * @param entries the derivatives that are not the constant zero
 */
public record SparseJacobian(
    int columnCount, int[] rowStarts, int[] columns, List<Expression> entries) {

  /** Differentiates each row with respect to every symbol, in time linear in the row's size. */
  public static SparseJacobian of(List<? extends Expression> rows, List<Symbol> symbols) {
    Map<Symbol, Integer> columnOf = new HashMap<>();
    for (int j = 0; j < symbols.size(); j++) {
      columnOf.put(symbols.get(j), j);
    }
    int[] rowStarts = new int[rows.size() + 1];
    IntStream.Builder columns = IntStream.builder();
    List<Expression> entries = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      SortedMap<Integer, Expression> row = new TreeMap<>();
      gradient(rows.get(i), columnOf::containsKey)
          .forEach((symbol, entry) -> row.put(columnOf.get(symbol), entry));
      row.keySet().forEach(columns::add);
      entries.addAll(row.values());
      rowStarts[i + 1] = entries.size();
    }
    return new SparseJacobian(
        symbols.size(), rowStarts, columns.build().toArray(), List.copyOf(entries));
  }

  /**
   * The derivatives with respect to the wanted symbols, by one reverse sweep; zeros are left out.
   */
  public static Map<Symbol, Expression> gradient(Expression root, Predicate<Symbol> wanted) {
    List<Expression> nodes = Graph.nodes(List.of(root));
    Map<Expression, Expression> adjoints = new HashMap<>();
    for (Expression node : nodes) {
      boolean depends = node instanceof Symbol symbol && wanted.test(symbol);
      for (int i = 0; i < node.arity(); i++) {
        depends |= adjoints.containsKey(node.operand(i));
      }
      if (depends) {
        adjoints.put(node, node.equals(root) ? Constant.ONE : Constant.ZERO);
      }
    }
    Map<Symbol, Expression> gradient = new LinkedHashMap<>();
    for (int k = nodes.size() - 1; k >= 0; k--) {
      Expression adjoint = adjoints.getOrDefault(nodes.get(k), Constant.ZERO);
      if (adjoint.isZero()) {
        continue;
      }
      if (nodes.get(k) instanceof Operation operation) {
        for (int i = 0; i < operation.arity(); i++) {
          Expression sum = adjoints.get(operation.operand(i));
          if (sum != null) {
            adjoints.put(
                operation.operand(i), sum.plus(Derivation.timesPartial(adjoint, operation, i)));
          }
        }
      } else {
        gradient.put((Symbol) nodes.get(k), adjoint);
      }
    }
    return gradient;
  }

  public int rowCount() {
    return rowStarts.length - 1;
  }

  /** The entry at a position, which is zero where none is stored. */
  public Expression entry(int row, int column) {
    int at = Arrays.binarySearch(columns, rowStarts[row], rowStarts[row + 1], column);
    return at < 0 ? Constant.ZERO : entries.get(at);
  }
}
