package dev.rankdrop.rank;

import dev.rankdrop.verdict.Rank;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** Which rows of a rank-deficient matrix depend on each other, and which columns are left free. */
public final class NullSpace {
  /** Rounding errors in a null vector are about this, divided by the margin of the rank. */
  private static final double ROUNDING = 1e-13;

  /** However thin the margin, entries above this count. */
  private static final double LARGEST_NOISE = 1e-6;

  private final double[][] left;
  private final double[][] right;
  private final double noise;

  /**
   * A row and the rows on which it depends.
   *
   * @param support the other rows, none of which is itself the dependent row of another relation
   */
  public record Relation(int row, List<Integer> support) {}

  /** The null spaces of an equilibrated matrix with the given rank. */
  public NullSpace(DMatrixRMaj matrix, Rank rank) {
    var svd = DecompositionFactory_DDRM.svd(true, true, false);
    if (!svd.decompose(matrix.copy())) {
      throw new ArithmeticException("the singular value decomposition did not converge");
    }
    DMatrixRMaj u = svd.getU(null, true);
    DMatrixRMaj v = svd.getV(null, true);
    SingularOps_DDRM.descendingOrder(
        u, true, svd.getSingularValues(), svd.numberOfSingularValues(), v, true);
    left = Arrays.copyOfRange(u.get2DData(), rank.value(), u.numRows);
    right = Arrays.copyOfRange(v.get2DData(), rank.value(), v.numRows);
    noise = Math.min(LARGEST_NOISE, ROUNDING / rank.margin());
  }

  /**
   * One relation for each missing unit of rank. A dependent row has the lowest priority in its
   * relation, and among equals the largest weight.
   */
  public List<Relation> relations(int[] priorities) {
    double[][] basis = Arrays.stream(left).map(double[]::clone).toArray(double[][]::new);
    int[] dependent = new int[basis.length];
    for (int k = 0; k < basis.length; k++) {
      dependent[k] = bringPivotTo(k, basis, priorities);
      for (int other = 0; other < basis.length; other++) {
        double factor = other == k ? 0 : basis[other][dependent[k]] / basis[k][dependent[k]];
        for (int i = 0; i < priorities.length; i++) {
          basis[other][i] -= factor * basis[k][i];
        }
      }
    }
    List<Relation> relations = new ArrayList<>();
    for (int k = 0; k < basis.length; k++) {
      double[] vector = basis[k];
      int row = dependent[k];
      double least = noise * LeastNorm.norm(vector);
      IntPredicate counts = i -> priorities[i] >= priorities[row] && Math.abs(vector[i]) > least;
      relations.add(
          new Relation(
              row,
              IntStream.range(0, vector.length)
                  .filter(counts.and(i -> i != row))
                  .boxed()
                  .toList()));
    }
    return relations;
  }

  /** Moves the vector with the best pivot among those from the k-th on to place k. */
  private int bringPivotTo(int k, double[][] basis, int[] priorities) {
    int bestVector = k;
    int bestRow = -1;
    double best = 0;
    for (int vector = k; vector < basis.length; vector++) {
      double length = LeastNorm.norm(basis[vector]);
      for (int i = 0; i < priorities.length; i++) {
        double weight = Math.abs(basis[vector][i]) / length;
        int preference = bestRow < 0 ? 1 : priorities[bestRow] - priorities[i];
        // Equal weights go to the later row, whichever way they are rounded.
        if (weight > noise && (preference > 0 || (preference == 0 && weight > 0.99 * best))) {
          bestVector = vector;
          bestRow = i;
          best = weight;
        }
      }
    }
    Collections.swap(Arrays.asList(basis), k, bestVector);
    return bestRow;
  }

  /** The columns that the rows leave open, the least determined first. */
  public List<Integer> freeColumns() {
    double[] weights = new double[right[0].length];
    Arrays.setAll(weights, j -> Arrays.stream(right).mapToDouble(v -> v[j] * v[j]).sum());
    return IntStream.range(0, weights.length)
        .filter(j -> weights[j] > noise * noise)
        .boxed()
        .sorted(Comparator.comparingDouble(j -> -weights[j]))
        .toList();
  }
}
