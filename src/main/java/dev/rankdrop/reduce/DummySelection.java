package dev.rankdrop.reduce;

import dev.rankdrop.rank.SizedMatrix;
import dev.rankdrop.structure.Block;
import dev.rankdrop.structure.NecessaryDummies;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/**
 * The choice of Mattsson and Söderlind, "Index Reduction in Differential-Algebraic Equations Using
 * Dummy Derivatives", made in each fine block alone. Stage κ takes the block's rows of local offset
 * at least κ, and picks a nonsingular square matrix among the columns of the stage before. It
 * pivots on numbers, because a transversal of the pattern may well be singular.
 *
 * @param counts how many of each variable's highest derivatives are dummies
 * @param matrices the square parts of the system Jacobian that were picked
 */
record DummySelection(int[] counts, List<Block> matrices) {

  /** The selection, or a refusal if the start is a singular point. */
  static DummySelection required(StartJacobian jacobian) {
    return of(jacobian)
        .orElseThrow(
            () ->
                new ReductionException(
                    "no choice of dummies is nonsingular at the start; give another with --init"));
  }

  /** Nothing if some stage has no nonsingular matrix at the start. */
  static Optional<DummySelection> of(StartJacobian jacobian) {
    int[] counts = NecessaryDummies.counts(jacobian.structure());
    List<Block> matrices = new ArrayList<>();
    for (Block block : jacobian.structure().fineBlocks()) {
      Block picked = block;
      for (int stage = 1; stage <= jacobian.stageCount(block); stage++) {
        int[] rows = jacobian.stageOf(block, stage).rows();
        if (rows.length < picked.size()) {
          int[] candidates = picked.columns();
          int[] pivots = pivotColumns(jacobian.numbers(new Block(rows, candidates)));
          picked = new Block(rows, Arrays.stream(pivots).map(j -> candidates[j]).toArray());
          if (pivots.length < rows.length || !jacobian.hasFullRank(picked)) {
            return Optional.empty();
          }
          matrices.add(picked);
        }
        for (int column : picked.columns()) {
          counts[column]++;
        }
      }
    }
    return Optional.of(new DummySelection(counts, matrices));
  }

  /** Sparse Gaussian elimination in which each row pivots on its largest remaining entry. */
  private static int[] pivotColumns(SizedMatrix matrix) {
    Map<Integer, Integer> stepOfColumn = new HashMap<>();
    List<Map<Integer, Double>> pivotRows = new ArrayList<>();
    for (int i = 0; i < matrix.rowCount(); i++) {
      Map<Integer, Double> row = new TreeMap<>();
      for (int at = matrix.rowStarts()[i]; at < matrix.rowStarts()[i + 1]; at++) {
        row.put(matrix.columns()[at], matrix.values()[at]);
      }
      eliminate(row, stepOfColumn, pivotRows);
      row.values().removeIf(value -> value == 0);
      if (!row.isEmpty()) {
        int column =
            Collections.max(row.entrySet(), Comparator.comparing(e -> Math.abs(e.getValue())))
                .getKey();
        double pivot = row.getOrDefault(column, 1.0);
        row.remove(column);
        row.replaceAll((other, value) -> value / pivot);
        stepOfColumn.put(column, pivotRows.size());
        pivotRows.add(row);
      }
    }
    return stepOfColumn.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
  }

  /** Clears the columns that have pivots, oldest first, since a pivot row holds only later ones. */
  private static void eliminate(
      Map<Integer, Double> row,
      Map<Integer, Integer> stepOfColumn,
      List<Map<Integer, Double>> pivotRows) {
    NavigableMap<Integer, Double> factorsByStep = new TreeMap<>();
    BiConsumer<Integer, Double> add =
        (column, value) -> {
          Integer step = stepOfColumn.get(column);
          if (step == null) {
            row.merge(column, value, Double::sum);
          } else {
            factorsByStep.merge(step, value, Double::sum);
          }
        };
    Map<Integer, Double> original = new TreeMap<>(row);
    row.clear();
    original.forEach(add);
    while (!factorsByStep.isEmpty()) {
      Map.Entry<Integer, Double> next = factorsByStep.pollFirstEntry();
      pivotRows
          .get(next.getKey())
          .forEach((column, value) -> add.accept(column, -next.getValue() * value));
    }
  }
}
