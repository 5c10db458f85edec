package dev.rankdrop.verdict;

import java.util.List;

/**
 * One round of index reduction by embedding.
 *
 * @param size the number of equations before it
 * @param rank that size less the dependencies that it removes
 * @param dofBefore the degrees of freedom that the structure promised before it
 * @param dofAfter those that it promises afterwards
 */
public record EmbeddingStep(
    int size, int rank, int dofBefore, int dofAfter, List<Dependency> dependencies) {

  public EmbeddingStep {
    dependencies = List.copyOf(dependencies);
  }

  /**
   * How many embeddings this round stands for. One embedding lowers each hidden constraint by one
   * order, and exact cancellation may take it down several at once.
   */
  public int embeddings() {
    int deficiency = size - rank;
    return Math.max(1, (dofBefore - dofAfter + deficiency - 1) / deficiency);
  }
}
