package dev.rankdrop.structure;

import java.util.ArrayList;
import java.util.List;

/**
 * A stage of the solution scheme. Stage k solves derivative c + k of each equation for derivative d
 * + k of each variable, wherever those orders are not negative.
 */
public record Stage(int k, int equationCount, int unknownCount) {
  /** The stages from −max d up to 0. */
  public static List<Stage> scheme(int[] c, int[] d) {
    int deepest = 0;
    for (int order : d) {
      deepest = Math.max(deepest, order);
    }
    int[] equationsEntering = new int[deepest + 1];
    int[] unknownsEntering = new int[deepest + 1];
    for (int i = 0; i < c.length; i++) {
      equationsEntering[c[i]]++;
      unknownsEntering[d[i]]++;
    }
    List<Stage> stages = new ArrayList<>();
    int equations = 0;
    int unknowns = 0;
    for (int depth = deepest; depth >= 0; depth--) {
      equations += equationsEntering[depth];
      unknowns += unknownsEntering[depth];
      stages.add(new Stage(-depth, equations, unknowns));
    }
    return stages;
  }

  /** How many of the stage's unknowns may be chosen. */
  public int freeCount() {
    return unknownCount - equationCount;
  }
}
