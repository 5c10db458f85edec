package dev.rankdrop.reduce;

import dev.rankdrop.analysis.start.Start;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Derivation;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Assignment;
import dev.rankdrop.model.DaeSystem;
import dev.rankdrop.model.Equation;
import dev.rankdrop.model.Model;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A model under transformation, with its parameters still as symbols, and the notes so far. */
final class Draft {
  private final Model original;
  private final StartValues start;
  private final List<Assignment> parameters;
  private final List<Symbol> variables;
  private final List<Equation> equations;
  private final List<String> notes = new ArrayList<>();
  private final Set<Symbol> constants = new HashSet<>();
  private final Set<String> takenNames = new HashSet<>();
  private final Derivation inTime;
  private Expression startTime;
  private Expression stopTime;
  private boolean global = true;

  Draft(Model model, Start consistent) {
    double time = consistent.point().time();
    original = model;
    start = new StartValues(model, consistent);
    parameters = new ArrayList<>(model.parameters());
    variables = new ArrayList<>(model.variables());
    equations = new ArrayList<>(model.equations());
    startTime = time == model.startTime() ? model.start() : Constant.ofDouble(time);
    stopTime = model.stop();
    parameters.forEach(parameter -> constants.add(parameter.symbol()));
    inTime = Derivation.inTime(model.time(), constants::contains);
    takenNames.add(model.time().name());
    constants.forEach(symbol -> takenNames.add(symbol.name()));
    variables.forEach(symbol -> takenNames.add(symbol.name()));
    consistent.point().values().keySet().forEach(symbol -> takenNames.add(symbol.name()));
    equations.forEach(equation -> takenNames.add(equation.label()));
  }

  /** The model as it now stands, with the given start. */
  Model toModel(List<Assignment> inits, List<Assignment> guesses) {
    return new Model(
        original.name(),
        original.time(),
        startTime,
        stopTime,
        parameters,
        variables,
        equations,
        inits,
        guesses,
        List.of());
  }

  /** The residuals, in which the parameters are symbols. */
  DaeSystem system() {
    return new DaeSystem(
        original.time(),
        variables,
        equations.stream().map(Equation::residual).toList(),
        equations.stream().map(Equation::label).toList());
  }

  Map<Symbol, Expression> parameterValues() {
    return toModel(List.of(), List.of()).parameterValues();
  }

  StartValues start() {
    return start;
  }

  Equation equation(int row) {
    return equations.get(row);
  }

  Expression differentiate(Expression expression, int times) {
    return inTime.apply(expression, times);
  }

  boolean isVariable(Symbol symbol) {
    return !constants.contains(symbol) && !symbol.equals(original.time());
  }

  /** Whether an expression holds nothing but numbers and parameters. */
  boolean isConstant(Expression expression) {
    return constants.containsAll(Graph.symbols(expression));
  }

  /** The wanted name, lengthened until nothing else has it. */
  String unusedName(String wanted) {
    StringBuilder name = new StringBuilder(wanted);
    while (takenNames.contains(name.toString())) {
      name.append('_');
    }
    return name.toString();
  }

  private String freshName(String wanted) {
    String name = unusedName(wanted);
    takenNames.add(name);
    return name;
  }

  /** Adds a variable that equals the definition along the solution. */
  Symbol addVariable(String name, Expression definition) {
    Symbol variable = Symbol.named(freshName(name));
    variables.add(variable);
    start.defineVariable(variable, definition);
    return variable;
  }

  /** Adds a variable whose values the solution has already. */
  void adoptVariable(Symbol variable) {
    variables.add(variable);
  }

  /** Adds a variable that stands for a derivative: {@code x_d2} for {@code x''}. */
  Symbol addVariableFor(Symbol derivative) {
    return addVariable(derivative.name() + "_d" + derivative.order(), derivative);
  }

  Symbol addParameter(String name, Expression value) {
    Symbol parameter = Symbol.named(freshName(name));
    parameters.add(new Assignment(parameter, value));
    constants.add(parameter);
    start.defineParameter(parameter, value);
    return parameter;
  }

  /** Appends an equation and returns its position. */
  int addEquation(String label, Expression left, Expression right) {
    equations.add(new Equation(freshName(label), left, right));
    return equations.size() - 1;
  }

  void setEquation(int row, Expression left, Expression right) {
    equations.set(row, new Equation(equations.get(row).label(), left, right));
  }

  void substitute(Map<Symbol, ? extends Expression> replacements) {
    Substitution substitution = new Substitution(replacements);
    for (int row = 0; row < equations.size(); row++) {
      Equation old = equations.get(row);
      setEquation(row, substitution.apply(old.left()), substitution.apply(old.right()));
    }
  }

  /** Some parameters, and all those from which their values are computed. */
  Set<Symbol> withSources(Set<Symbol> derived) {
    Set<Symbol> all = new HashSet<>(derived);
    for (int i = parameters.size() - 1; i >= 0; i--) {
      if (all.contains(parameters.get(i).symbol())) {
        all.addAll(Graph.symbols(parameters.get(i).value()));
      }
    }
    return all;
  }

  /** Puts these parameters' values in their place and removes their declarations. */
  void buildIn(Map<Symbol, Expression> values) {
    substitute(values);
    Substitution substitution = new Substitution(values);
    parameters.removeIf(parameter -> values.containsKey(parameter.symbol()));
    parameters.replaceAll(old -> new Assignment(old.symbol(), substitution.apply(old.value())));
    startTime = substitution.apply(startTime);
    stopTime = substitution.apply(stopTime);
  }

  void note(String note) {
    notes.add(note);
  }

  /** Notes a condition without which the result is not equivalent, or cannot be solved. */
  void restrict(String note) {
    global = false;
    notes.add(note);
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  boolean isGlobal() {
    return global;
  }
}
