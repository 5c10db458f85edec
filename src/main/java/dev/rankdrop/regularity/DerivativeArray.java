package dev.rankdrop.regularity;

import dev.rankdrop.regularity.FirstOrderForm.Dependence;
import dev.rankdrop.regularity.FirstOrderForm.Entry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * The derivative array of one order: the Jacobian of the first Taylor coefficients of {@code E z' +
 * F z} in the coefficients of {@code z} from the first on. Block {@code (i, j)} is {@code j
 * E[i-j+1] + F[i-j]}; Taylor coefficients keep it far better scaled than plain derivatives do.
 *
 * <p>A constant that is alone in its row or column adds one to the rank at all times, so its row
 * and column are peeled off in advance. The core that remains is small, and often constant.
 */
final class DerivativeArray {
  /** A multiple of a Taylor coefficient of an entry of the first-order form. */
  private record Term(int row, int column, int weight, int entry, int order) {}

  /** A core up to this size keeps its workspace, since allocating it would cost the most. */
  private static final int MAX_KEPT_ROWS = 100;

  private final FirstOrderForm form;
  private final int peeledCount;
  private final List<Term> terms;
  private final int[] coreRow;
  private final int[] coreColumn;
  private final int[] arrayRow;
  private final int columnCount;
  private double[][] keptValues = {};
  private double[][] keptSizes = {};

  private DerivativeArray(FirstOrderForm form, int order, List<Term> terms, int peeledCount) {
    this.form = form;
    this.terms = terms;
    this.peeledCount = peeledCount;
    int size = (order + 1) * form.size();
    arrayRow = terms.stream().mapToInt(Term::row).distinct().sorted().toArray();
    int[] arrayColumn = terms.stream().mapToInt(Term::column).distinct().sorted().toArray();
    coreRow = positions(arrayRow, size);
    coreColumn = positions(arrayColumn, size);
    columnCount = arrayColumn.length;
  }

  /** The array with all its rows. */
  static DerivativeArray whole(FirstOrderForm form, int order) {
    return new DerivativeArray(form, order, termsOf(form, order), 0);
  }

  /** The array without the rows and columns that cannot affect a change of rank. */
  static DerivativeArray peeled(FirstOrderForm form, int order) {
    List<Term> terms = termsOf(form, order);
    int size = (order + 1) * form.size();
    int peeled = 0;
    for (int before = -1; before != peeled; ) {
      before = peeled;
      peeled += peelLoneConstants(terms, form, size);
    }
    return new DerivativeArray(form, order, terms, peeled);
  }

  /** What the peeled rows add to the rank of the core. */
  int peeledCount() {
    return peeledCount;
  }

  int coreRowCount() {
    return arrayRow.length;
  }

  /** The row of the first-order form of which a row of the core is a derivative. */
  int equationOf(int row) {
    return arrayRow[row] % form.size();
  }

  /** Whether some entry of the core has this dependence. */
  boolean varies(Dependence dependence) {
    return terms.stream().anyMatch(t -> form.entries().get(t.entry()).dependence() == dependence);
  }

  /** The highest Taylor coefficient of an entry that the core holds. */
  int highestOrder() {
    return terms.stream().mapToInt(Term::order).max().orElse(0);
  }

  /**
   * Eliminates in the core, with the coefficients that were last computed; valid until the next
   * call.
   */
  Elimination eliminate(CoefficientSeries at, int pivotLimit) {
    double[][] values = cleared(keptValues);
    double[][] sizes = cleared(keptSizes);
    if (arrayRow.length <= MAX_KEPT_ROWS) {
      keptValues = values;
      keptSizes = sizes;
    }
    for (Term term : terms) {
      int i = coreRow[term.row()];
      int j = coreColumn[term.column()];
      values[i][j] += term.weight() * at.coefficient(term.entry(), term.order());
      sizes[i][j] += term.weight() * at.size(term.entry(), term.order());
    }
    return new Elimination(values, sizes, pivotLimit);
  }

  private double[][] cleared(double[][] kept) {
    for (double[] row : kept) {
      Arrays.fill(row, 0);
    }
    return kept.length > 0 ? kept : new double[arrayRow.length][columnCount];
  }

  private static List<Term> termsOf(FirstOrderForm form, int order) {
    int m = form.size();
    List<Term> terms = new ArrayList<>();
    for (int e = 0; e < form.entries().size(); e++) {
      Entry entry = form.entries().get(e);
      int highest = entry.dependence() == Dependence.NOTHING ? 0 : order;
      for (int l = 0; l <= highest; l++) {
        int shift = entry.leading() ? l : l + 1;
        for (int block = 0; block + shift <= order; block++) {
          int row = (block + shift) * m + entry.row();
          int weight = entry.leading() ? block + 1 : 1;
          terms.add(new Term(row, block * m + entry.column(), weight, e, l));
        }
      }
    }
    return terms;
  }

  /** Removes the row and column of constants that are alone in either, and counts them. */
  private static int peelLoneConstants(List<Term> terms, FirstOrderForm form, int size) {
    int[] inRow = count(terms, Term::row, size);
    int[] inColumn = count(terms, Term::column, size);
    boolean[] rowGone = new boolean[size];
    boolean[] columnGone = new boolean[size];
    int peeled = 0;
    for (Term term : terms) {
      boolean alone = inRow[term.row()] == 1 || inColumn[term.column()] == 1;
      boolean present = !rowGone[term.row()] && !columnGone[term.column()];
      if (alone && present && form.entries().get(term.entry()).isNonzeroConstant()) {
        rowGone[term.row()] = true;
        columnGone[term.column()] = true;
        peeled++;
      }
    }
    terms.removeIf(term -> rowGone[term.row()] || columnGone[term.column()]);
    return peeled;
  }

  private static int[] count(List<Term> terms, ToIntFunction<Term> line, int size) {
    int[] counts = new int[size];
    terms.forEach(term -> counts[line.applyAsInt(term)]++);
    return counts;
  }

  private static int[] positions(int[] members, int size) {
    int[] positions = new int[size];
    for (int i = 0; i < members.length; i++) {
      positions[members[i]] = i;
    }
    return positions;
  }
}
