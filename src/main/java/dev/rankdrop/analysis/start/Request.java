package dev.rankdrop.analysis.start;

import dev.rankdrop.format.ExpressionPrinter;
import dev.rankdrop.homotopy.eval.RealKernel;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Assignment;
import dev.rankdrop.model.Equation;
import dev.rankdrop.model.Model;
import dev.rankdrop.model.Point;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What a model asks of its start, with the parameters' values in place. */
record Request(Symbol clock, double time, List<Condition> conditions, Map<Symbol, Double> guesses) {
  /** Something that holds exactly at the start. */
  sealed interface Condition {
    /** The condition as its author wrote it. */
    String text();

    Set<Symbol> symbols();
  }

  /** A given value. */
  record Given(Assignment source, double value) implements Condition {
    Symbol symbol() {
      return source.symbol();
    }

    @Override
    public String text() {
      return symbol() + " = " + ExpressionPrinter.print(source.value());
    }

    @Override
    public Set<Symbol> symbols() {
      return Set.of(symbol());
    }
  }

  /** An initial equation. */
  record Relation(Equation source, Expression residual) implements Condition {
    @Override
    public String text() {
      return ExpressionPrinter.print(source);
    }

    @Override
    public Set<Symbol> symbols() {
      return Graph.symbols(residual);
    }
  }

  static Request of(Model model) {
    Substitution binding = model.binding();
    Map<Symbol, Double> atStart = Map.of(model.time(), model.startTime());
    List<Condition> conditions = new ArrayList<>();
    Set<Symbol> given = new LinkedHashSet<>();
    for (Assignment init : model.inits()) {
      Expression value = binding.apply(init.value());
      // A second value for one symbol must agree with the first, as any other equation must.
      conditions.add(
          given.add(init.symbol())
              ? new Given(init, RealKernel.valueOf(value, atStart))
              : new Relation(
                  new Equation("init", init.symbol(), init.value()), init.symbol().minus(value)));
    }
    for (Equation equation : model.initialEquations()) {
      conditions.add(new Relation(equation, binding.apply(equation.residual())));
    }
    Map<Symbol, Double> guesses = new LinkedHashMap<>();
    for (Assignment guess : model.guesses()) {
      guesses.put(guess.symbol(), RealKernel.valueOf(binding.apply(guess.value()), atStart));
    }
    guesses.keySet().removeAll(given);
    return new Request(model.time(), model.startTime(), conditions, guesses);
  }

  boolean isEmpty() {
    return conditions.isEmpty() && guesses.isEmpty();
  }

  Map<Symbol, Double> givenValues() {
    Map<Symbol, Double> values = new LinkedHashMap<>();
    for (Condition condition : conditions) {
      if (condition instanceof Given given) {
        values.put(given.symbol(), given.value());
      }
    }
    return values;
  }

  List<Expression> relations() {
    return conditions.stream()
        .filter(Relation.class::isInstance)
        .map(condition -> ((Relation) condition).residual())
        .toList();
  }

  /** The symbols that are given or guessed. */
  Set<Symbol> symbolsWithValues() {
    Set<Symbol> symbols = new LinkedHashSet<>(guesses.keySet());
    symbols.addAll(givenValues().keySet());
    return symbols;
  }

  /** Every symbol that is named, but the time. */
  Set<Symbol> symbols() {
    Set<Symbol> symbols = new LinkedHashSet<>(guesses.keySet());
    conditions.forEach(condition -> symbols.addAll(condition.symbols()));
    symbols.remove(clock);
    return symbols;
  }

  /**
   * The same request with other conditions; the given values that they leave out become guesses.
   */
  Request relaxedTo(List<Condition> kept) {
    Map<Symbol, Double> wishes = new LinkedHashMap<>(guesses);
    wishes.putAll(givenValues());
    wishes.keySet().removeAll(new Request(clock, time, kept, Map.of()).givenValues().keySet());
    return new Request(clock, time, kept, wishes);
  }

  /** The same request without the guesses for some symbols. */
  Request without(Set<Symbol> symbols) {
    Map<Symbol, Double> wishes = new LinkedHashMap<>(guesses);
    wishes.keySet().removeAll(symbols);
    return new Request(clock, time, conditions, wishes);
  }

  /** The same request with some guessed symbols held at their values in a point. */
  Request fixing(Set<Symbol> symbols, Point point) {
    List<Condition> held = new ArrayList<>(conditions);
    for (Symbol symbol : symbols) {
      Double value = point.values().get(symbol);
      if (value != null) {
        held.add(new Given(new Assignment(symbol, Constant.ofDouble(value)), value));
      }
    }
    return new Request(clock, time, held, without(symbols).guesses());
  }

  /** The part that concerns only the given variables. */
  Request restrictedTo(List<Symbol> variables) {
    Set<String> names = variables.stream().map(Symbol::name).collect(Collectors.toSet());
    Predicate<Symbol> inside = symbol -> symbol.equals(clock) || names.contains(symbol.name());
    Map<Symbol, Double> wishes = new LinkedHashMap<>(guesses);
    wishes.keySet().removeIf(inside.negate());
    return new Request(
        clock,
        time,
        conditions.stream().filter(c -> c.symbols().stream().allMatch(inside)).toList(),
        wishes);
  }

  /** The Euclidean distance of a point from the guessed values. */
  double distance(Map<Symbol, Double> point) {
    double sum = 0;
    for (Map.Entry<Symbol, Double> guess : guesses.entrySet()) {
      double gap = point.getOrDefault(guess.getKey(), 0.0) - guess.getValue();
      sum += gap * gap;
    }
    return Math.sqrt(sum);
  }

  /** The Euclidean length of the guessed values, against which a distance is small or not. */
  double guessLength() {
    return distance(Map.of());
  }
}
