package dev.rankdrop.reduce;

import dev.rankdrop.format.ExpressionPrinter;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.structure.Block;
import dev.rankdrop.structure.Structure;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The ES method: new variables name the combinations in which some leading derivatives always occur
 * together.
 *
 * @param v a right null vector of a fine block
 * @param rows the block's equations that hold those derivatives
 * @param highest the greatest offset among them
 * @param pivot the variable that gets no substitute
 */
record ExpressionSubstitution(
    Draft draft, Structure structure, NullVector v, List<Integer> rows, int highest, int pivot)
    implements Conversion {

  /** The step, if conditions (4.12) hold and some pivot is not zero at the start. */
  static Optional<Conversion> of(Draft draft, Structure structure, Block block, NullVector v) {
    List<Integer> rows =
        Arrays.stream(block.rows())
            .filter(row -> v.support().stream().anyMatch(j -> isLeading(structure, row, j)))
            .boxed()
            .toList();
    int highest = rows.stream().mapToInt(structure::c).max().orElse(0);
    if (v.support().size() < 2
        || v.support().stream().anyMatch(column -> structure.d(column) < highest)
        || !hasLowOrders(structure, block, v, highest)) {
      return Optional.empty();
    }
    return v.pivot(v.support(), draft)
        .map(pivot -> new ExpressionSubstitution(draft, structure, v, rows, highest, pivot));
  }

  private static boolean isLeading(Structure structure, int row, int column) {
    int order = structure.d(column) - structure.c(row);
    return order >= 0 && structure.signature().order(row, column) == order;
  }

  /** The bound is strict for the support, and for the blocks that are solved after this one. */
  private static boolean hasLowOrders(Structure structure, Block own, NullVector v, int highest) {
    Map<String, Integer> orders = new HashMap<>();
    v.symbols().forEach(symbol -> orders.merge(symbol.name(), symbol.order(), Math::max));
    boolean later = false;
    for (Block block : orders.isEmpty() ? List.<Block>of() : structure.fineBlocks()) {
      for (int column : block.columns()) {
        Integer order = orders.get(structure.derivative(column, 0).name());
        boolean strict = later || v.support().contains(column);
        if (order != null && order + (strict ? 1 : 0) > structure.d(column) - highest) {
          return false;
        }
      }
      later |= block.equals(own);
    }
    return true;
  }

  @Override
  public boolean isGlobal() {
    return draft.isConstant(v.at(pivot));
  }

  @Override
  public void apply() {
    Map<Integer, Expression> substitutes = new LinkedHashMap<>();
    for (int column : v.support()) {
      if (column != pivot) {
        substitutes.put(column, introduceVariable(column));
      }
    }
    for (int row : rows) {
      Map<Symbol, Expression> replacements = new HashMap<>();
      substitutes.forEach(
          (column, substitute) ->
              replacements.put(
                  structure.derivative(column, structure.d(column) - structure.c(row)),
                  draft.differentiate(substitute, highest - structure.c(row))));
      Expression residual = new Substitution(replacements).apply(draft.equation(row).residual());
      draft.setEquation(row, Shortening.simplified(residual), Constant.ZERO);
    }
    v.notePivot(pivot, draft);
  }

  /** Adds the variable and its equation, and returns what then stands for the old derivative. */
  private Expression introduceVariable(int column) {
    Expression ratio = Shortening.simplified(v.at(column).dividedBy(v.at(pivot)));
    Expression definition =
        Shortening.plusMultiple(lowered(column), ratio.negate(), lowered(pivot));
    Symbol variable = draft.addVariable(nameFor(lowered(column)), definition);
    draft.addEquation("define_" + variable.name(), variable, definition);
    draft.note(
        "ES: %s = %s is substituted in %s."
            .formatted(
                variable,
                ExpressionPrinter.print(definition),
                Notes.list(rows.stream().map(row -> draft.equation(row).label()).toList())));
    return Shortening.plusMultiple(variable, ratio, lowered(pivot));
  }

  /** The substitutes of {@code x}, and theirs in turn, are {@code x_es}, {@code x_es2}, …. */
  private String nameFor(Symbol replaced) {
    String stem = replaced.name().replaceFirst("_es\\d*$", "") + "_es";
    String name = stem;
    for (int number = 2; !draft.unusedName(name).equals(name); number++) {
      name = stem + number;
    }
    return name;
  }

  private Symbol lowered(int column) {
    return structure.derivative(column, structure.d(column) - highest);
  }
}
