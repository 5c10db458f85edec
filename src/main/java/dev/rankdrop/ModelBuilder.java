package dev.rankdrop;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Assignment;
import dev.rankdrop.model.Equation;
import dev.rankdrop.model.Model;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Builds a model in code. A derivative of a variable is {@code x.withOrder(2)}.
 *
 * <pre>{@code
 * var builder = new ModelBuilder("decay").span(0, 5);
 * Symbol k = builder.parameter("k", 0.5);
 * Symbol x = builder.variable("x");
 * Model model = builder.equation("law", x.withOrder(1), k.times(x).negate()).init(x, 1).build();
 * }</pre>
 *
 * <p>A name that is malformed, taken or not declared throws {@link IllegalArgumentException} at
 * once. A double stands for its short decimal, so 0.1 is exactly a tenth.
 */
public final class ModelBuilder {
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");
  private static final Symbol TIME = Symbol.named("t");

  private final String name;
  private final Set<Symbol> declared = new HashSet<>(Set.of(TIME));
  private final Set<Symbol> variables = new LinkedHashSet<>();
  private final List<Assignment> parameters = new ArrayList<>();
  private final Map<String, Equation> equations = new LinkedHashMap<>();
  private final Map<Symbol, Assignment> inits = new LinkedHashMap<>();
  private final Map<Symbol, Assignment> guesses = new LinkedHashMap<>();
  private Expression start = Constant.ZERO;
  private Expression stop = Constant.ONE;

  /** Begins a model whose time {@code t} runs from 0 to 1. */
  public ModelBuilder(String name) {
    this.name = name;
  }

  /** The independent variable. */
  public Symbol time() {
    return TIME;
  }

  /** Sets where the time starts and stops. */
  public ModelBuilder span(double from, double to) {
    start = Constant.ofDouble(from);
    stop = Constant.ofDouble(to);
    return this;
  }

  /** Declares a parameter. */
  public Symbol parameter(String parameterName, double value) {
    Constant exact = Constant.ofDouble(value);
    Symbol parameter = declare(parameterName);
    parameters.add(new Assignment(parameter, exact));
    return parameter;
  }

  /** Declares an unknown function of time. */
  public Symbol variable(String variableName) {
    Symbol variable = declare(variableName);
    variables.add(variable);
    return variable;
  }

  /** Adds an equation, which reports name by its label. */
  public ModelBuilder equation(String label, Expression left, Expression right) {
    for (Symbol symbol : Graph.symbols(List.of(left, right))) {
      require(declared.contains(symbol) || isOfVariable(symbol), symbol, "is not declared");
    }
    require(NAME.matcher(label).matches(), label, "is not a name");
    require(!equations.containsKey(label), label, "labels another equation");
    equations.put(label, new Equation(label, left, right));
    return this;
  }

  /** Fixes a variable or derivative at the start. */
  public ModelBuilder init(Symbol symbol, double value) {
    inits.put(symbol, startValue(symbol, value));
    return this;
  }

  /** Asks for the start that is nearest to a value of a variable or derivative. */
  public ModelBuilder guess(Symbol symbol, double value) {
    guesses.put(symbol, startValue(symbol, value));
    return this;
  }

  /** The model so far. */
  public Model build() {
    return new Model(
        name,
        TIME,
        start,
        stop,
        parameters,
        List.copyOf(variables),
        List.copyOf(equations.values()),
        List.copyOf(inits.values()),
        List.copyOf(guesses.values()),
        List.of());
  }

  private Symbol declare(String newName) {
    require(NAME.matcher(newName).matches(), newName, "is not a name");
    Symbol symbol = Symbol.named(newName);
    require(declared.add(symbol), symbol, "is already declared");
    return symbol;
  }

  private Assignment startValue(Symbol symbol, double value) {
    require(isOfVariable(symbol), symbol, "is not a variable or a derivative of one");
    return new Assignment(symbol, Constant.ofDouble(value));
  }

  private boolean isOfVariable(Symbol symbol) {
    return variables.contains(symbol.withOrder(0));
  }

  private static void require(boolean holds, Object subject, String fault) {
    if (!holds) {
      throw new IllegalArgumentException("\"" + subject + "\" " + fault);
    }
  }
}
