package dev.rankdrop.regularize;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Monomial;
import dev.rankdrop.homotopy.expression.Polynomial;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.DaeSystem;
import dev.rankdrop.structure.Block;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;

/**
 * Removes a degeneration that is only a poor choice of variables: some leading derivatives occur in
 * fixed combinations alone. These become new variables, as in the expression substitution of Tan,
 * Nedialkov and Pryce, "Conversion Methods for Improving Structural Analysis of
 * Differential-Algebraic Equation Systems". Unlike an embedding, this needs no pivot and raises no
 * degree.
 */
public final class Shear {
  private Shear() {}

  /** The system in such variables, if the block's Jacobian has a constant right null vector. */
  public static Optional<Prolongation> of(
      Prolongation system, Block block, SparseJacobian jacobian) {
    // The last column to join a relation has its lowest offset.
    List<Integer> order =
        IntStream.range(0, block.size())
            .boxed()
            .sorted(Comparator.comparingInt(j -> -system.d(block.columns()[j])))
            .toList();
    Map<Monomial, Column> echelon = new HashMap<>();
    for (int j : order) {
      Optional<Column> column =
          Column.of(jacobian, j, system.system().variables().get(block.columns()[j]));
      if (column.isEmpty()) {
        return Optional.empty();
      }
      Column reduced = column.get().reducedBy(echelon);
      if (reduced.entries.isZero()) {
        return Optional.of(Prolongation.of(sheared(system, block, j, reduced.weights)))
            .filter(next -> next.dof() < system.dof());
      }
      echelon.put(reduced.entries.terms().lastKey(), reduced);
    }
    return Optional.empty();
  }

  /**
   * A combination of columns.
   *
   * @param entries its entries in one polynomial, each times a tracer of its row
   * @param weights the sum of the columns' variables, each times its weight
   */
  private record Column(Polynomial entries, Polynomial weights) {
    static Optional<Column> of(SparseJacobian jacobian, int column, Symbol variable) {
      Expression sum = Constant.ZERO;
      for (int row = 0; row < jacobian.rowCount(); row++) {
        sum = sum.plus(Combination.tracer(row).times(jacobian.entry(row, column)));
      }
      return RationalForm.of(sum)
          .filter(form -> form.denominator().isEmpty())
          .map(form -> new Column(form.numerator(), Polynomial.atom(variable)));
    }

    Column reducedBy(Map<Monomial, Column> echelon) {
      Column rest = this;
      while (!rest.entries.isZero() && echelon.containsKey(rest.entries.terms().lastKey())) {
        Column pivot = Objects.requireNonNull(echelon.get(rest.entries.terms().lastKey()));
        BigFraction factor =
            rest.entries.leadingCoefficient().divide(pivot.entries.leadingCoefficient()).negate();
        rest =
            new Column(
                rest.entries.plus(pivot.entries.times(factor)),
                rest.weights.plus(pivot.weights.times(factor)));
      }
      return rest;
    }
  }

  /** Writes each other variable of the null vector as a new one plus a multiple of the kept one. */
  private static DaeSystem sheared(Prolongation system, Block block, int kept, Polynomial weights) {
    DaeSystem old = system.system();
    List<Symbol> variables = new ArrayList<>(old.variables());
    List<Expression> residuals = new ArrayList<>(old.residuals());
    List<String> labels = new ArrayList<>(old.labels());
    Symbol base = variables.get(block.columns()[kept]);
    int lowest = system.d(block.columns()[kept]);
    Map<Symbol, Expression> images = new HashMap<>();
    for (int j : block.columns()) {
      Symbol variable = variables.get(j);
      BigFraction weight = weights.terms().get(Monomial.of(variable, 1));
      if (weight == null || variable.equals(base)) {
        continue;
      }
      Symbol shifted = Replacement.unusedName(variable.name() + "_shifted", variables);
      int lead = system.d(j) - lowest;
      for (int order = 0; order <= lowest; order++) {
        Expression share = Constant.of(weight).times(base.withOrder(order));
        images.put(variable.withOrder(lead + order), shifted.withOrder(order).plus(share));
      }
      variables.add(shifted);
      residuals.add(variable.withOrder(lead).minus(shifted).minus(Constant.of(weight).times(base)));
      labels.add(Replacement.definitionOf(shifted));
    }
    Substitution substitution = new Substitution(images);
    for (int row = 0; row < system.size(); row++) {
      Expression image = substitution.apply(residuals.get(row));
      if (!image.equals(residuals.get(row))) {
        residuals.set(row, RationalForm.simplify(image));
      }
    }
    return new DaeSystem(old.time(), variables, residuals, labels);
  }
}
