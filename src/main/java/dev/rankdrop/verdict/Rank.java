package dev.rankdrop.verdict;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The numerical rank of a matrix, after its rows and columns are scaled by the sizes of its terms.
 *
 * @param rows the rank that the matrix has when its rows are independent
 * @param singularValues descending; empty for a matrix too large for an SVD
 * @param margin the least singular value that was kept, or 1 if none was; its distance from zero
 *     says how much the terms must change, relatively, to lower the rank
 * @param clear whether the evidence settled the decision
 */
public record Rank(int rows, int value, List<Double> singularValues, double margin, boolean clear) {
  /** Above this, a singular value is more than rounding and an inexact point can produce. */
  private static final double SURELY_NONZERO = 1e-6;

  public Rank {
    singularValues = List.copyOf(singularValues);
  }

  public boolean isFull() {
    return value == rows;
  }

  /** Whether the rank is full by more than an inexact point could account for. */
  public boolean isPlainlyFull() {
    return isFull() && margin > SURELY_NONZERO;
  }

  public int deficiency() {
    return rows - value;
  }

  /** The rank of a block-diagonal matrix with blocks of these ranks. */
  public static Rank sum(List<Rank> blocks) {
    boolean allValues = blocks.stream().allMatch(b -> b.rows == 0 || !b.singularValues.isEmpty());
    return new Rank(
        blocks.stream().mapToInt(Rank::rows).sum(),
        blocks.stream().mapToInt(Rank::value).sum(),
        blocks.stream()
            .flatMap(block -> allValues ? block.singularValues.stream() : Stream.empty())
            .sorted(Comparator.reverseOrder())
            .toList(),
        blocks.stream().mapToDouble(Rank::margin).min().orElse(1),
        blocks.stream().allMatch(Rank::clear));
  }

  /** The number of singular values that an inexact point could not account for. */
  public int plainValue() {
    return singularValues.isEmpty()
        ? value
        : (int) singularValues.stream().filter(singular -> singular > SURELY_NONZERO).count();
  }
}
