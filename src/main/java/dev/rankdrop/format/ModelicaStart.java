package dev.rankdrop.format;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.StartRules;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** What a Modelica model says about its start, gathered while its expressions are evaluated. */
final class ModelicaStart {
  private final Algebra algebra;
  private final Supplier<Expression> elapsed;
  private final Map<Expression, Expression> values = new HashMap<>();

  /** What the equations differentiate. */
  private final Set<Expression> differentiated = new HashSet<>();

  private boolean inInitialEquations;
  private boolean asksForInitial;

  /** The supplier gives the time since the start, which may use parameters not yet evaluated. */
  ModelicaStart(Algebra algebra, Supplier<Expression> elapsed) {
    this.algebra = algebra;
    this.elapsed = elapsed;
  }

  /** The start values given so far, by variable. */
  Map<Expression, Expression> values() {
    return values;
  }

  Expression valueOf(Expression variable) {
    return values.getOrDefault(variable, Constant.ZERO);
  }

  void enterInitialEquations() {
    inInitialEquations = true;
  }

  void noteDerivativeOf(Expression operand) {
    if (!inInitialEquations) {
      differentiated.add(operand);
    }
  }

  /** The value of {@code initial()}, which among the equations is a switch at the start time. */
  Expression isInitial(int at) {
    if (inInitialEquations) {
      return Constant.ONE;
    }
    asksForInitial = true;
    return algebra.select(at, elapsed.get(), Constant.ZERO, Constant.ONE);
  }

  /**
   * A Modelica tool starts each state from its {@code start}, and takes that of any other variable
   * only as the first value of an iteration. It solves the initial equations before any event, but
   * that matters only where they do more than give the states their values.
   */
  StartRules rules(ModelDraft draft) {
    Set<Symbol> states = Graph.symbols(differentiated);
    Set<Symbol> weak = new HashSet<>(draft.guessedInFile());
    weak.removeAll(states);
    return new StartRules(weak, true, asksForInitial || !draft.startsOnly(states));
  }
}
