package dev.rankdrop.format;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.format.SourceText;
import dev.rankdrop.model.Assignment;
import dev.rankdrop.model.Assumptions;
import dev.rankdrop.model.Equation;
import dev.rankdrop.model.Model;
import dev.rankdrop.model.StartRules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The parts of a model as a reader finds them, and the rules that hold in both languages. */
final class ModelDraft {
  /** Marks an equation that its author gave no label. */
  static final String UNLABELLED = "";

  private final Algebra algebra;
  private final List<Assignment> parameters = new ArrayList<>();
  private final List<Symbol> variables = new ArrayList<>();
  private final Set<Symbol> variableSet = new HashSet<>();
  private final List<Equation> equations = new ArrayList<>();

  /** The author's labels, with the positions of their equations. */
  private final Map<String, Integer> labels = new HashMap<>();

  private final Map<Symbol, Expression> inits = new LinkedHashMap<>();
  private final Map<Symbol, Expression> guesses = new LinkedHashMap<>();
  private final Set<Symbol> guessedByOption = new HashSet<>();
  private final List<Equation> initialEquations = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private Expression start = Constant.ZERO;
  private Expression stop = Constant.ONE;

  ModelDraft(Algebra algebra) {
    this.algebra = algebra;
  }

  /** The label of the equation at a position, counted from zero, when its author gave none. */
  static String defaultLabel(int position) {
    return "eq" + (position + 1);
  }

  void addParameter(int at, Symbol symbol, Expression value) {
    algebra.define(at, symbol, value);
    parameters.add(new Assignment(symbol, value));
  }

  List<String> parameterNames() {
    return parameters.stream().map(parameter -> parameter.symbol().name()).toList();
  }

  void addVariable(Symbol symbol) {
    variables.add(symbol);
  }

  boolean hasLabel(String label) {
    return labels.containsKey(label);
  }

  void addEquation(String label, Expression left, Expression right) {
    if (label.equals(UNLABELLED)) {
      equations.add(new Equation(defaultLabel(equations.size()), left, right));
    } else {
      labels.put(label, equations.size());
      equations.add(new Equation(label, left, right));
    }
  }

  /** Adds what holds at the start, as a plain value where it is one. */
  void addInitial(int at, Expression left, Expression right) {
    if (isVariable(at, left) && algebra.value(at, right).isPresent()) {
      addInit(at, (Symbol) left, right);
    } else if (isVariable(at, right) && algebra.value(at, left).isPresent()) {
      addInit(at, (Symbol) right, left);
    } else {
      initialEquations.add(new Equation("init" + (initialEquations.size() + 1), left, right));
    }
  }

  void addGuess(int at, Expression target, Expression value) {
    if (!isVariable(at, target)) {
      throw algebra.error(at, "a guess is for a variable or a derivative of one");
    }
    algebra.constant(at, value, "a guess");
    guesses.put((Symbol) target, value);
  }

  void setSpan(int at, Expression from, Expression to) {
    if (algebra.constant(at, from, "the start time") > algebra.constant(at, to, "the end time")) {
      throw algebra.error(at, "the time span ends before it starts");
    }
    start = from;
    stop = to;
  }

  /** Records something that the reader assumed and the user should know. */
  void note(String assumption) {
    notes.add(assumption);
  }

  /** Applies {@code --guess} and {@code --init}. Either replaces an exact value in the file. */
  void overrideStart(Overrides overrides, Evaluator evaluator, Language language) {
    Sources sources = algebra.sources();
    for (Setting guess : Setting.parse("--guess", overrides.guesses(), sources, language)) {
      Symbol symbol = variableOf(guess);
      addGuess(guess.value().at(), symbol, evaluator.scalar(guess.value()));
      guessedByOption.add(symbol);
      inits.remove(symbol);
    }
    for (Setting init : Setting.parse("--init", overrides.inits(), sources, language)) {
      Symbol symbol = variableOf(init);
      inits.remove(symbol);
      addInitial(init.value().at(), symbol, evaluator.scalar(init.value()));
    }
  }

  /** The symbols whose guesses no option replaced. */
  Set<Symbol> guessedInFile() {
    Set<Symbol> guessed = new HashSet<>(guesses.keySet());
    guessed.removeAll(guessedByOption);
    return guessed;
  }

  /** Whether all that must hold at the start is values of some of these symbols. */
  boolean startsOnly(Set<Symbol> symbols) {
    return initialEquations.isEmpty() && symbols.containsAll(inits.keySet());
  }

  Model finish(String name, Symbol time, StartRules startRules) {
    SourceText file = algebra.sources().file();
    if (equations.isEmpty()) {
      throw file.error(file.text().stripTrailing().length(), "the model has no equations");
    }
    yieldLabels();
    return new Model(
        name,
        time,
        start,
        stop,
        parameters,
        variables,
        equations,
        assignments(inits),
        assignments(guesses),
        initialEquations,
        new Assumptions(notes, settledParameters(), startRules));
  }

  private void addInit(int at, Symbol symbol, Expression value) {
    double given = algebra.constant(at, value, "an initial value");
    Expression earlier = inits.putIfAbsent(symbol, value);
    if (earlier != null && algebra.constant(at, earlier, "an initial value") != given) {
      String text = ExpressionPrinter.print(earlier);
      throw algebra.error(at, symbol + " already has another initial value, " + text);
    }
  }

  private boolean isVariable(int at, Expression expression) {
    return expression instanceof Symbol symbol
        && algebra.value(at, symbol).isEmpty()
        && variableSet().contains(symbol.withOrder(0));
  }

  /** Built when first needed, since a very large model often has no initial values. */
  private Set<Symbol> variableSet() {
    variableSet.addAll(variables.subList(variableSet.size(), variables.size()));
    return variableSet;
  }

  private Symbol variableOf(Setting setting) {
    Symbol variable = Symbol.named(setting.name());
    if (!variableSet().contains(variable)) {
      List<String> names = variables.stream().map(Symbol::name).toList();
      throw setting.unknown(algebra.sources().file(), "variable", names);
    }
    return variable.withOrder(setting.order());
  }

  /** Changes each default label that the author gave to another equation. */
  private void yieldLabels() {
    for (int i = 0; i < equations.size() && !labels.isEmpty(); i++) {
      Equation equation = equations.get(i);
      String label = equation.label();
      while (labels.getOrDefault(label, i) != i) {
        label = label.concat("_");
      }
      equations.set(i, new Equation(label, equation.left(), equation.right()));
    }
  }

  /** Those relied on, and those from which their values come. */
  private Set<Symbol> settledParameters() {
    Set<Symbol> settled = new HashSet<>();
    for (int i = parameters.size() - 1; i >= 0; i--) {
      Assignment parameter = parameters.get(i);
      if (algebra.known().isReliedOn(parameter.symbol())) {
        algebra.known().relyOn(parameter.value());
        settled.add(parameter.symbol());
      }
    }
    return settled;
  }

  private static List<Assignment> assignments(Map<Symbol, Expression> values) {
    return values.entrySet().stream().map(e -> new Assignment(e.getKey(), e.getValue())).toList();
  }
}
