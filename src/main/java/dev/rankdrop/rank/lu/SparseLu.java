package dev.rankdrop.rank.lu;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sparse LU that searches for pivots only when those it knows have turned unstable. EJML's sparse
 * LU has no complex form, no ordering against fill and no way to keep an order, which is where the
 * time of an integrator goes.
 */
final class SparseLu implements LinearSolver {
  /** Periodic motion returns to the same few orders, so that many are remembered. */
  private static final int REMEMBERED_ORDERS = 6;

  private final SquarePattern pattern;

  /** The most recently used first. */
  private final List<Factors> known = new ArrayList<>();

  private long pivotChanges;

  SparseLu(SquarePattern pattern) {
    this.pattern = pattern;
  }

  @Override
  public boolean factor(double[] entries) {
    return factorInSomeOrder(entries, null);
  }

  @Override
  public boolean factor(double[] real, double[] imaginary) {
    return factorInSomeOrder(real, imaginary);
  }

  private boolean factorInSomeOrder(double[] real, double @Nullable [] imaginary) {
    for (int i = 0; i < known.size(); i++) {
      if (compute(known.get(i), real, imaginary)) {
        promote(i);
        return true;
      }
    }
    PivotOrder order =
        PivotSearch.find(pattern, real, imaginary == null ? new double[real.length] : imaginary);
    if (order == null) {
      return false;
    }
    if (known.size() == REMEMBERED_ORDERS) {
      known.remove(REMEMBERED_ORDERS - 1);
    }
    known.add(new Factors(order));
    promote(known.size() - 1);
    return compute(known.get(0), real, imaginary);
  }

  private static boolean compute(Factors factors, double[] real, double @Nullable [] imaginary) {
    return imaginary == null ? factors.compute(real) : factors.compute(real, imaginary);
  }

  private void promote(int index) {
    if (index > 0) {
      Collections.rotate(known.subList(0, index + 1), 1);
      pivotChanges++;
    }
  }

  @Override
  public void solve(double[] vector) {
    known.get(0).solve(vector);
  }

  @Override
  public void solve(double[] real, double[] imaginary) {
    known.get(0).solve(real, imaginary);
  }

  @Override
  public long pivotChanges() {
    return pivotChanges;
  }
}
