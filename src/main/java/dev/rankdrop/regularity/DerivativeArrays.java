package dev.rankdrop.regularity;

import dev.rankdrop.regularize.RegularSystem;
import dev.rankdrop.verdict.Characteristic;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The derivative arrays of every order of one system; a workspace that is not thread-safe. */
final class DerivativeArrays {
  private final FirstOrderForm form;
  private final CoefficientSeries coefficients;
  private final List<DerivativeArray> arrays = new ArrayList<>();
  private final int maxCoreRows;

  /** Prepares arrays, of which those with more rows in their core count as of unknown rank. */
  DerivativeArrays(RegularSystem system, FirstOrderForm form, double start, int maxCoreRows) {
    this.maxCoreRows = maxCoreRows;
    this.form = form;
    coefficients = new CoefficientSeries(system, form, start);
  }

  DerivativeArray ofOrder(int order) {
    while (arrays.size() <= order) {
      arrays.add(DerivativeArray.peeled(form, arrays.size()));
    }
    return arrays.get(order);
  }

  /** Whether an array that was asked for is too large. */
  boolean isOversized() {
    return arrays.stream().anyMatch(array -> array.coreRowCount() > maxCoreRows);
  }

  CoefficientSeries coefficients() {
    return coefficients;
  }

  /**
   * The values that the ranks at one point give, unless a rank is unclear or they fit no regular
   * system. At a critical point they may look plausible and still be wrong.
   */
  Optional<Characteristic> characteristicAt(double time, double[] point) {
    int m = form.size();
    int r = rank(0, time, point);
    if (r < 0 || !form.isSquare()) {
      return Optional.empty();
    }
    List<Integer> theta = new ArrayList<>();
    int reducedRank = r;
    for (int previous = m - r; previous > 0; ) {
      int order = theta.size() + 1;
      int nextRank = rank(order, time, point) - order * m;
      int removed = reducedRank - nextRank;
      if (nextRank < 0 || removed < 0 || removed > previous) {
        return Optional.empty();
      }
      theta.add(removed);
      reducedRank = nextRank;
      previous = removed;
    }
    return Optional.of(Characteristic.of(m, r, theta));
  }

  /** The pivots of a whole array of known rank. */
  List<Pivot> pivots(int order, int rank, double time, double[] point) {
    if (!coefficients.expand(time, point, order)) {
      return List.of();
    }
    DerivativeArray array = DerivativeArray.whole(form, order);
    Elimination elimination = array.eliminate(coefficients, rank);
    List<Pivot> pivots = new ArrayList<>();
    for (int p = 0; p < elimination.rank(); p++) {
      SortedMap<Integer, String> equations = new TreeMap<>();
      for (int row : elimination.rowsBehind(p)) {
        int equation = array.equationOf(row);
        form.label(equation).ifPresent(label -> equations.put(equation, label));
      }
      pivots.add(new Pivot(elimination.pivotRow(p), Math.log(elimination.pivotSize(p)), equations));
    }
    return pivots;
  }

  /** The rank of an array, or -1 if it is not known. */
  private int rank(int order, double time, double[] point) {
    DerivativeArray array = ofOrder(order);
    if (array.coreRowCount() > maxCoreRows
        || !coefficients.expand(time, point, array.highestOrder())) {
      return -1;
    }
    Elimination elimination = array.eliminate(coefficients, Integer.MAX_VALUE);
    return elimination.isClear() ? array.peeledCount() + elimination.rank() : -1;
  }
}
