package dev.rankdrop.structure.exact;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What an expression truly depends on: the highest derivative of each variable that does not
 * cancel.
 *
 * @param expression the same function, written without the derivatives that cancel
 * @param highest one symbol for each variable that is left
 * @param cancelled the higher derivatives that were written and cancel
 */
public record Dependence(Expression expression, List<Symbol> highest, List<Symbol> cancelled) {
  private static final Comparator<Symbol> HIGHEST_FIRST =
      Comparator.comparingInt(Symbol::order).reversed();

  /** Values to put in place of what cancels; the later ones serve where zero is a pole. */
  private static final List<Constant> STAND_INS =
      List.of(
          Constant.ZERO,
          Constant.ONE,
          Constant.ofDouble(0.375),
          Constant.ofDouble(-0.375),
          Constant.of(1000));

  /** Examines the symbols that pass the test. All others are taken as generic constants. */
  public static Dependence of(Expression expression, Predicate<Symbol> isVariable) {
    ShortFormula formula = ShortFormula.of(expression).orElse(null);
    if (formula != null) {
      List<Symbol> highest = formula.highestWritten();
      highest.removeIf(isVariable.negate());
      if (highest.stream().allMatch(formula::surelyDependsOn)) {
        return new Dependence(expression, highest, List.of());
      }
    }
    return byGradient(expression, isVariable);
  }

  private static Dependence byGradient(Expression expression, Predicate<Symbol> isVariable) {
    List<Symbol> written = new ArrayList<>(Graph.symbols(expression));
    written.removeIf(isVariable.negate());
    written.sort(HIGHEST_FIRST);
    Map<Symbol, Expression> gradient = SparseJacobian.gradient(expression, isVariable);
    ZeroTest zeroTest = new ZeroTest();
    Map<String, Symbol> highest = new HashMap<>();
    List<Symbol> cancelled = new ArrayList<>();
    for (Symbol symbol : written) {
      if (highest.containsKey(symbol.name())) {
        continue;
      }
      Optional<Expression> simpler =
          zeroTest.vanishes(gradient.getOrDefault(symbol, Constant.ZERO))
              ? without(symbol, expression, zeroTest)
              : Optional.empty();
      if (simpler.isPresent()) {
        expression = simpler.get();
        cancelled.add(symbol);
      } else {
        highest.put(symbol.name(), symbol);
      }
    }
    written.removeIf(symbol -> !symbol.equals(highest.get(symbol.name())));
    return new Dependence(expression, written, cancelled);
  }

  /** Nothing where the expression is only piecewise constant in the symbol, as a sign is. */
  private static Optional<Expression> without(
      Symbol symbol, Expression expression, ZeroTest zeroTest) {
    for (Constant value : STAND_INS) {
      try {
        Expression candidate = new Substitution(Map.of(symbol, value)).apply(expression);
        if (zeroTest.vanishes(candidate.minus(expression))) {
          return Optional.of(candidate);
        }
      } catch (ArithmeticException pole) {
        // The next value may lie in the domain.
      }
    }
    return Optional.empty();
  }
}
