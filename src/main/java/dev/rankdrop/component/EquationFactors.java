package dev.rankdrop.component;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.expression.Polynomial;
import dev.rankdrop.model.DaeSystem;
import dev.rankdrop.regularize.Factoring;
import dev.rankdrop.regularize.RationalForm;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Splits an equation into the exact factors that depend on variables, each taken once. */
final class EquationFactors {
  /** Functions that vanish exactly where their argument does. */
  private static final Set<Operator> ZERO_AT_ZERO =
      Set.of(Operator.TANH, Operator.SINH, Operator.ATAN, Operator.ASIN, Operator.SQRT);

  private final DaeSystem system;
  private final Set<Expression> factors = new LinkedHashSet<>();
  private boolean changed;
  private boolean dropsContent;

  private EquationFactors(DaeSystem system) {
    this.system = system;
  }

  /**
   * The factors of a residual; just the residual if there is nothing to gain.
   *
   * @param hidden whether it is a hidden constraint, whose factors in the time alone are artefacts
   */
  static List<Expression> of(Expression residual, DaeSystem system, boolean hidden) {
    EquationFactors split = new EquationFactors(system);
    split.read(residual);
    boolean gains = split.changed || split.factors.size() > 1 || (hidden && split.dropsContent);
    return gains && !split.factors.isEmpty() ? List.copyOf(split.factors) : List.of(residual);
  }

  /** Products are taken apart as written first, since that form is the best conditioned. */
  private void read(Expression residual) {
    Deque<Expression> pending = new ArrayDeque<>(List.of(residual));
    Set<Expression> seen = new HashSet<>();
    while (!pending.isEmpty()) {
      Expression node = pending.pop();
      Operator operator = node instanceof Operation operation ? operation.operator() : null;
      if (!system.varies(List.of(node))) {
        dropsContent |= !Graph.symbols(node).isEmpty();
      } else if (!seen.add(node) || operator == Operator.EXP) {
        changed = true;
      } else if (operator == Operator.MULTIPLY) {
        pending.push(node.operand(1));
        pending.push(node.operand(0));
      } else if (operator == Operator.NEGATE || operator == Operator.DIVIDE) {
        pending.push(node.operand(0));
      } else if (operator != null
          && (operator == Operator.INTEGER_POWER || ZERO_AT_ZERO.contains(operator))) {
        changed = true;
        pending.push(node.operand(0));
      } else {
        expand(node);
      }
    }
  }

  private void expand(Expression factor) {
    Optional<Polynomial> numerator =
        RationalForm.of(factor).map(RationalForm::numerator).filter(expanded -> !expanded.isZero());
    Map<Polynomial, Integer> found = numerator.map(Factoring::factors).orElse(Map.of());
    if (found.values().stream().mapToInt(Integer::intValue).sum() <= 1) {
      factors.add(factor);
      return;
    }
    found.forEach(
        (polynomial, exponent) -> {
          Expression expression = RationalForm.equation(polynomial);
          if (system.varies(List.of(expression))) {
            changed |= !factors.add(expression) || exponent > 1;
          } else {
            dropsContent = true;
          }
        });
  }
}
