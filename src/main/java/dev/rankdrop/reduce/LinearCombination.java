package dev.rankdrop.reduce;

import dev.rankdrop.format.ExpressionPrinter;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.structure.Block;
import dev.rankdrop.structure.Structure;
import java.util.List;
import java.util.Optional;

/**
 * The LC method: one equation is replaced by a combination of equations and their derivatives in
 * which the leading derivatives cancel.
 *
 * @param u a left null vector of a fine block
 * @param lowest the least offset among the equations combined
 * @param pivot the equation that is replaced
 */
record LinearCombination(Draft draft, Structure structure, NullVector u, int lowest, int pivot)
    implements Conversion {

  /** The step, if condition (4.3) holds and some pivot is not zero at the start. */
  static Optional<Conversion> of(Draft draft, Structure structure, Block block, NullVector u) {
    int lowest = u.support().stream().mapToInt(structure::c).min().orElseThrow();
    var symbols = u.symbols();
    for (int column : block.columns()) {
      int leading = structure.d(column) - lowest;
      if (leading >= 0 && symbols.contains(structure.derivative(column, leading))) {
        return Optional.empty();
      }
    }
    List<Integer> replaceable =
        u.support().stream().filter(row -> structure.c(row) == lowest).toList();
    return u.pivot(replaceable, draft)
        .map(pivot -> new LinearCombination(draft, structure, u, lowest, pivot));
  }

  @Override
  public boolean isGlobal() {
    return draft.isConstant(u.at(pivot));
  }

  @Override
  public void apply() {
    Expression sum = Constant.ZERO;
    Expression recipe = Constant.ZERO;
    for (int row : u.support()) {
      int times = structure.c(row) - lowest;
      Expression residual = draft.differentiate(draft.equation(row).residual(), times);
      Expression name = Symbol.named(draft.equation(row).label()).withOrder(times);
      sum = Shortening.plusMultiple(sum, u.at(row), residual);
      recipe = Shortening.plusMultiple(recipe, u.at(row), name);
    }
    draft.setEquation(pivot, Shortening.simplified(sum), Constant.ZERO);
    draft.note(
        "LC: %s is replaced by %s."
            .formatted(draft.equation(pivot).label(), ExpressionPrinter.print(recipe)));
    u.notePivot(pivot, draft);
  }
}
