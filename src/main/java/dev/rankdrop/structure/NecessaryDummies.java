package dev.rankdrop.structure;

import dev.rankdrop.homotopy.expression.Symbol;
import java.util.ArrayList;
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
    int[] kept = new int[structure.size()];
    for (Block block : structure.fineBlocks()) {
      int lead = structure.leadTime(block);
      for (int column : block.columns()) {
        kept[column] = structure.d(column) - lead;
      }
    }
    return above(structure, kept);
  }

  /** All higher derivatives of the unknowns of a stage that has no freedom. */
  public static List<Symbol> byStages(Structure structure) {
    int[] kept = structure.offsets().d().clone();
    List<Stage> stages = structure.scheme();
    int[] firstSquare = new int[stages.size() + 1];
    for (int depth = 1; depth < stages.size(); depth++) {
      boolean square = stages.get(stages.size() - 1 - depth).freeCount() == 0;
      firstSquare[depth] = square ? depth : firstSquare[depth - 1];
    }
    for (int column = 0; column < kept.length; column++) {
      kept[column] -= firstSquare[structure.d(column)];
    }
    return above(structure, kept);
  }

  private static List<Symbol> above(Structure structure, int[] kept) {
    List<Symbol> dummies = new ArrayList<>();
    for (int column = 0; column < kept.length; column++) {
      for (int order = kept[column] + 1; order <= structure.d(column); order++) {
        dummies.add(structure.derivative(column, order));
      }
    }
    return dummies;
  }
}
