package dev.rankdrop.regularize;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.expression.Polynomial;
import dev.rankdrop.homotopy.expression.SparseJacobian;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The remainder of an elimination as a function of the equations that went into it. Each equation
 * was set equal to a tracer in place of zero, so the remainder's derivatives in the tracers are the
 * multipliers of the combination that cancels.
 */
final class Combination {
  private final List<Integer> equations;
  private final Substitution untrace;
  private final Map<Symbol, Expression> gradient;
  private final Expression traced;
  private final boolean cleared;
  private final Map<Symbol, Expression> multipliers = new HashMap<>();

  /** Reads a remainder that holds the tracers of the equations at the given positions. */
  Combination(Expression remainder, List<Integer> equations) {
    this.equations = equations;
    Map<Symbol, Expression> zeros = new HashMap<>();
    equations.forEach(equation -> zeros.put(tracer(equation), Constant.ZERO));
    untrace = new Substitution(zeros);
    Optional<Polynomial> numerator = RationalForm.of(remainder).map(RationalForm::numerator);
    traced = numerator.map(RationalForm::expression).orElse(remainder);
    gradient = SparseJacobian.gradient(traced, zeros::containsKey);
    cleared = numerator.isPresent() && !dividesWithin(numerator.get(), zeros.keySet());
  }

  /** The symbol for the residual of an equation; no model can have its name. */
  static Symbol tracer(int equation) {
    return Symbol.named("\0" + equation);
  }

  private static boolean dividesWithin(Polynomial numerator, Set<Symbol> tracers) {
    List<Expression> tracedAtoms =
        numerator.atoms().stream()
            .filter(atom -> !Collections.disjoint(Graph.symbols(atom), tracers))
            .toList();
    return Graph.nodes(tracedAtoms).stream()
        .anyMatch(node -> node instanceof Operation step && step.operator() == Operator.DIVIDE);
  }

  List<Integer> equations() {
    return equations;
  }

  /** Whether every division by a pivot has been multiplied out. */
  boolean isCleared() {
    return cleared;
  }

  Expression multiplier(int equation) {
    return multipliers.computeIfAbsent(
        tracer(equation),
        tracer ->
            RationalForm.simplify(
                untrace.apply(gradient.getOrDefault(tracer, Constant.ZERO)).negate()));
  }

  /**
   * The equation to give up: a rival with a plainer multiplier that cannot vanish, or the first.
   */
  int simplest(int first, List<Integer> rivals) {
    boolean linear =
        Graph.symbols(gradient.values()).stream().noneMatch(gradient::containsKey) && cleared;
    int best = first;
    for (int rival : linear ? rivals : List.<Integer>of()) {
      Expression multiplier = multiplier(rival);
      if (multiplier instanceof Constant && !multiplier.isZero()) {
        best = multiplier(best) instanceof Constant ? best : rival;
      }
    }
    return best;
  }

  /** The remainder where the equations hold. */
  Expression remainder() {
    return untrace.apply(traced);
  }

  List<Expression> untraced(List<Expression> expressions) {
    return untrace.apply(expressions);
  }
}
