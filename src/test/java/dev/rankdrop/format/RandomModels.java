package dev.rankdrop.format;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.expression.Substitution;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Assignment;
import dev.rankdrop.model.Equation;
import dev.rankdrop.model.Model;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/** Makes models with every operator, shared terms, and names that need quoting. */
final class RandomModels {
  private static final List<String> NAMES =
      List.of(
          "x",
          "y2",
          "λ",
          "t",
          "time",
          "pi",
          "term1",
          "a.b[1,2]",
          "der(x)",
          "end",
          "If",
          "var",
          "sin",
          "two words",
          "it's",
          "say \"no\"",
          "back\\slash",
          "#1; //",
          "x²",
          "Real",
          "true");
  private static final List<String> NUMBERS =
      List.of("0", "1", "2", "-1", "-3", "0.1", "-2.5", "1e-9", "6.02e23", "12345678901");

  private final Random random;
  private final List<String> names = new ArrayList<>(NAMES);
  private final List<Expression> constants = new ArrayList<>();
  private final List<Expression> varying = new ArrayList<>();
  private final Map<Symbol, Expression> values = new HashMap<>();

  RandomModels(long seed) {
    random = new Random(seed);
    Collections.shuffle(names, random);
    NUMBERS.forEach(number -> constants.add(Constant.of(new BigDecimal(number))));
    constants.addAll(
        List.of(
            Operation.PI, Constant.of(new BigFraction(-2, 7)), Constant.of(new BigFraction(1, 3))));
  }

  Model model() {
    Symbol time = freshSymbol();
    List<Assignment> parameters = new ArrayList<>();
    Expression stop = Constant.of(5);
    for (int i = random.nextInt(4); i > 0; i--) {
      Symbol parameter = freshSymbol();
      Expression value = constant().plus(constant());
      parameters.add(new Assignment(parameter, value));
      values.put(parameter, new Substitution(values).apply(value));
      constants.add(parameter);
      stop = Constant.ONE.plus(parameter.power(2));
    }
    List<Symbol> variables =
        Stream.generate(this::freshSymbol).limit(1L + random.nextInt(3)).toList();
    List<Assignment> inits = new ArrayList<>();
    List<Assignment> guesses = new ArrayList<>();
    varying.add(time);
    for (Symbol variable : variables) {
      for (int order : new int[] {0, 1, 6}) {
        varying.add(variable.withOrder(order));
        Stream.of(inits, guesses)
            .filter(list -> random.nextInt(3) == 0)
            .forEach(list -> list.add(new Assignment(variable.withOrder(order), constant())));
      }
    }
    IntStream.range(0, 25).forEach(i -> varying.add(operation()));
    List<Equation> equations = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      String label = random.nextBoolean() ? "eq" + (i + 1) : freshSymbol().name().replace(' ', '_');
      equations.add(new Equation(label, pick(varying), operand()));
    }
    List<Equation> initial = List.of(new Equation("init1", pick(varying), pick(varying)));
    return new Model(
        "m",
        time,
        Constant.of(-1),
        stop,
        parameters,
        variables,
        equations,
        inits,
        guesses,
        initial);
  }

  /** An operation that still varies, since a constant one might be outside its domain. */
  private Expression operation() {
    Operator operator = pick(List.of(Operator.values()));
    Expression a = pick(varying);
    Expression b = operand();
    Expression result =
        switch (operator) {
          case PI -> b.times(a).plus(pick(varying));
          case IMAGINARY_UNIT -> b.minus(a);
          case DIVIDE -> b.dividedBy(a);
          case INTEGER_POWER -> a.power(random.nextInt(9) - 4);
          case POWER -> a.power(random.nextBoolean() ? pick(varying) : Constant.ofDouble(-1.5));
          case SELECT -> selection(a, b);
          default -> operator.arity() == 1 ? operator.of(a) : operator.of(a, b);
        };
    return staysVarying(result) ? result : a;
  }

  private Expression selection(Expression a, Expression b) {
    return switch (staysVarying(a.minus(b)) ? random.nextInt(4) : 0) {
      case 0 -> Operator.SELECT.of(a.negate(), a.negate(), a);
      case 1 -> Operator.SELECT.of(a.minus(b), b, a);
      default -> Operator.SELECT.of(a, b, operand());
    };
  }

  /** Whether it holds the time or a variable even with the parameters' values in place. */
  private boolean staysVarying(Expression expression) {
    Expression bound = new Substitution(values).apply(expression);
    return !Graph.symbols(bound).isEmpty();
  }

  private Expression operand() {
    return random.nextInt(3) > 0 ? pick(varying) : constant();
  }

  private Expression constant() {
    return pick(constants);
  }

  private Symbol freshSymbol() {
    return Symbol.named(names.remove(names.size() - 1));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
