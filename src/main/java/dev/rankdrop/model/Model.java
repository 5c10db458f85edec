package dev.rankdrop.model;

import dev.rankdrop.homotopy.eval.RealKernel;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * A differential-algebraic model in its author's names. Expressions hold the parameters as symbols;
 * a derivative is a variable's symbol with primes.
 *
 * @param start the beginning of the span, an expression in the parameters
 * @param stop the end of the span
 * @param parameters each with a value that uses only those before it
 * @param inits values that hold exactly at the start
 * @param guesses values to which the start should be nearest
 * @param initialEquations further equations that hold at the start
 * @param assumptions what was decided in reading it
 */
public record Model(
    String name,
    Symbol time,
    Expression start,
    Expression stop,
    List<Assignment> parameters,
    List<Symbol> variables,
    List<Equation> equations,
    List<Assignment> inits,
    List<Assignment> guesses,
    List<Equation> initialEquations,
    Assumptions assumptions) {

  public Model {
    parameters = List.copyOf(parameters);
    variables = List.copyOf(variables);
    equations = List.copyOf(equations);
    inits = List.copyOf(inits);
    guesses = List.copyOf(guesses);
    initialEquations = List.copyOf(initialEquations);
  }

  /** A model that rests on no assumptions. */
  public Model(
      String name,
      Symbol time,
      Expression start,
      Expression stop,
      List<Assignment> parameters,
      List<Symbol> variables,
      List<Equation> equations,
      List<Assignment> inits,
      List<Assignment> guesses,
      List<Equation> initialEquations) {
    this(
        name,
        time,
        start,
        stop,
        parameters,
        variables,
        equations,
        inits,
        guesses,
        initialEquations,
        Assumptions.NONE);
  }

  /** This model with both sides of every equation, initial ones too, replaced by their images. */
  public Model mapEquations(UnaryOperator<Expression> image) {
    UnaryOperator<Equation> mapped =
        e -> new Equation(e.label(), image.apply(e.left()), image.apply(e.right()));
    return new Model(
        name,
        time,
        start,
        stop,
        parameters,
        variables,
        equations.stream().map(mapped).toList(),
        inits,
        guesses,
        initialEquations.stream().map(mapped).toList(),
        assumptions);
  }

  /** This model with other parameters. One that is left out stays a symbol in the equations. */
  public Model withParameters(List<Assignment> others) {
    return new Model(
        name,
        time,
        start,
        stop,
        others,
        variables,
        equations,
        inits,
        guesses,
        initialEquations,
        assumptions);
  }

  /** The exact value of each parameter, free of symbols, in the order of declaration. */
  public Map<Symbol, Expression> parameterValues() {
    Map<Symbol, Expression> values = new LinkedHashMap<>();
    for (Assignment parameter : parameters) {
      Map<Symbol, Expression> used = new HashMap<>();
      for (Symbol symbol : Graph.symbols(parameter.value())) {
        used.put(symbol, values.getOrDefault(symbol, symbol));
      }
      values.put(parameter.symbol(), new Substitution(used).apply(parameter.value()));
    }
    return values;
  }

  /** A substitution that puts the parameters' values in place of their names. */
  public Substitution binding() {
    return new Substitution(parameterValues());
  }

  public double startTime() {
    return RealKernel.valueOf(binding().apply(start));
  }

  public double stopTime() {
    return RealKernel.valueOf(binding().apply(stop));
  }

  /** The equations as residuals, with the parameters' values in place. */
  public DaeSystem system() {
    List<Expression> residuals = equations.stream().map(Equation::residual).toList();
    return new DaeSystem(
        time,
        variables,
        parameters.isEmpty() ? residuals : binding().apply(residuals),
        equations.stream().map(Equation::label).toList());
  }
}
