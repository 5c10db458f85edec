package dev.rankdrop.structure;

import dev.rankdrop.homotopy.expression.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The dummy derivatives that the structure alone dictates, before any number is looked at. See
 * McKenzie, "Reducing the Index of Differential-Algebraic Equations by Exploiting Underlying
 * Structures", Algorithms 4 to 6.
 */
public final class NecessaryDummies {
  private NecessaryDummies() {}

  /** The derivatives above the local offsets of the fine blocks. They include those by stages. */
  public static List<Symbol> byFineBlocks(Structure structure) {
    return highest(structure, counts(structure));
  }

  /** How many of each variable's highest derivatives those are: the lead time of its fine block. */
  public static int[] counts(Structure structure) {
    int[] counts = new int[structure.size()];
    for (Block block : structure.fineBlocks()) {
      int lead = structure.leadTime(block);
      for (int column : block.columns()) {
        counts[column] = lead;
      }
    }
    return counts;
  }

  /** All higher derivatives of the unknowns of a stage that has no freedom. */
  public static List<Symbol> byStages(Structure structure) {
    List<Stage> stages = structure.scheme();
    int[] firstSquare = new int[stages.size() + 1];
    for (int depth = 1; depth < stages.size(); depth++) {
      boolean square = stages.get(stages.size() - 1 - depth).freeCount() == 0;
      firstSquare[depth] = square ? depth : firstSquare[depth - 1];
    }
    return highest(
        structure, Arrays.stream(structure.offsets().d()).map(d -> firstSquare[d]).toArray());
  }

  private static List<Symbol> highest(Structure structure, int[] counts) {
    List<Symbol> dummies = new ArrayList<>();
    for (int column = 0; column < counts.length; column++) {
      for (int order = structure.d(column) - counts[column] + 1;
          order <= structure.d(column);
          order++) {
        dummies.add(structure.derivative(column, order));
      }
    }
    return dummies;
  }
}
