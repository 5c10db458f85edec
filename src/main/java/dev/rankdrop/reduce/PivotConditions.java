package dev.rankdrop.reduce;

import dev.rankdrop.format.ExpressionPrinter;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.structure.Block;
import dev.rankdrop.structure.BlockTriangularForm;
import dev.rankdrop.structure.Matching;
import dev.rankdrop.structure.SparsityPattern;
import dev.rankdrop.structure.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Says where the matrices of a fixed choice of pivots are nonsingular, as simply as it can. */
final class PivotConditions {
  /** The determinant of a larger block is too long to read, so the block is named instead. */
  private static final int MAX_EXPANDED_SIZE = 3;

  private final Draft draft;
  private final Structure structure;
  private final Set<String> conditions = new LinkedHashSet<>();

  PivotConditions(Draft draft, Structure structure) {
    this.draft = draft;
    this.structure = structure;
  }

  /** Adds one condition for each irreducible block of a square matrix that is not constant. */
  void require(SymbolicMatrix matrix) {
    List<Integer> rows = List.copyOf(matrix.rows().keySet());
    List<Integer> columns = List.copyOf(matrix.transpose().rows().keySet());
    int[][] positions =
        matrix.rows().values().stream()
            .map(row -> row.keySet().stream().mapToInt(j -> Collections.binarySearch(columns, j)))
            .map(IntStream::toArray)
            .toArray(int[][]::new);
    SparsityPattern pattern = SparsityPattern.of(columns.size(), positions);
    for (Block block : BlockTriangularForm.blocks(pattern, Matching.maximum(pattern))) {
      require(matrix, select(rows, block.rows()), select(columns, block.columns()));
    }
  }

  void note(String subject) {
    if (!conditions.isEmpty()) {
      draft.restrict(subject + " can be solved for as long as:");
      conditions.forEach(condition -> draft.note("  " + condition));
    }
  }

  private void require(SymbolicMatrix matrix, List<Integer> rows, List<Integer> columns) {
    if (rows.size() <= MAX_EXPANDED_SIZE) {
      Expression determinant = Shortening.simplified(determinant(matrix, rows, columns));
      if (!draft.isConstant(determinant)) {
        conditions.add(ExpressionPrinter.print(determinant) + " is not 0");
      }
    } else if (!rows.stream().allMatch(row -> isConstant(matrix, row, columns))) {
      conditions.add(
          "the equations %s are nonsingular in the dummies of %s"
              .formatted(
                  Notes.list(rows.stream().map(row -> draft.equation(row).label()).toList()),
                  Notes.list(columns.stream().map(j -> structure.derivative(j, 0)).toList())));
    }
  }

  private boolean isConstant(SymbolicMatrix matrix, int row, List<Integer> columns) {
    return columns.stream().allMatch(column -> draft.isConstant(matrix.at(row, column)));
  }

  private static Expression determinant(
      SymbolicMatrix matrix, List<Integer> rows, List<Integer> columns) {
    Expression sum = rows.isEmpty() ? Constant.ONE : Constant.ZERO;
    for (int j = 0; j < columns.size(); j++) {
      List<Integer> others = new ArrayList<>(columns);
      Expression entry = matrix.at(rows.get(0), others.remove(j));
      Expression term = entry.times(determinant(matrix, rows.subList(1, rows.size()), others));
      sum = j % 2 == 0 ? sum.plus(term) : sum.minus(term);
    }
    return sum;
  }

  private static List<Integer> select(List<Integer> all, int[] positions) {
    return Arrays.stream(positions).mapToObj(all::get).toList();
  }
}
