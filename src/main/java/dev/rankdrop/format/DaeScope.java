package dev.rankdrop.format;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.format.InputException;
import dev.rankdrop.homotopy.format.Spelling;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that a {@code .dae} file has declared so far, and their values in expressions. */
final class DaeScope extends Evaluator {
  private static final String DEFAULT_TIME = "t";

  /** The single and the double dot with which papers mark derivatives. */
  private static final String DOT_ACCENTS = "[\\x{307}\\x{308}]";

  /**
   * A named function.
   *
   * @param end the place after its body, from which on it can be called
   */
  private record Definition(int end, List<String> formals, Syntax body) {}

  private record Application(String function, List<Expression> arguments) {}

  private final Map<String, Expression> values = new HashMap<>();
  private final Map<String, Definition> functions = new HashMap<>();
  private final Map<Application, Tensor> applied = new HashMap<>();

  /** Names in faulty statements. A use repeats the fault, so it is reported only once. */
  private final Map<String, InputException> faulty = new HashMap<>();

  private Map<String, Expression> arguments = Map.of();
  private Symbol time = Symbol.named(DEFAULT_TIME);
  private boolean timeUsed;

  DaeScope(Algebra algebra) {
    super(algebra);
  }

  Symbol time() {
    return time;
  }

  void declareTime(int at, String name) {
    if (timeUsed && !name.equals(time.name())) {
      throw algebra.error(at, "declare the time before the first statement that depends on it");
    }
    time = Symbol.named(name);
    declare(at, name, time);
  }

  /** Whether a variable, parameter or named expression has the name that the time has. */
  boolean isTimeNameTaken() {
    return values.containsKey(time.name());
  }

  void declare(int at, String name, Expression value) {
    if (functions.containsKey(name) || values.putIfAbsent(name, value) != null) {
      throw alreadyDeclared(at, name);
    }
  }

  void declareFunction(int at, int end, String name, List<String> formals, Syntax body) {
    if (isDeclared(name)) {
      throw alreadyDeclared(at, name);
    }
    if (Set.copyOf(formals).size() < formals.size()) {
      throw algebra.error(at, "two arguments of '" + name + "' have the same name");
    }
    checkNames(body, Set.copyOf(formals));
    functions.put(name, new Definition(end, formals, body));
  }

  boolean isDeclared(String name) {
    return values.containsKey(name) || functions.containsKey(name);
  }

  void markFaulty(String name, InputException fault) {
    faulty.putIfAbsent(name, fault);
  }

  @Override
  Tensor operate(int at, Token operator, Tensor left, Tensor right) {
    if (!arguments.isEmpty()) {
      algebra.expand(at, 1);
    }
    return Tensor.of(algebra.apply(at, operator, left.get(0), right.get(0)));
  }

  @Override
  Tensor evaluateOwn(Syntax syntax) {
    if (syntax instanceof Syntax.Name name) {
      Expression argument = arguments.get(name.name());
      return Tensor.of(argument != null ? argument : lookUp(name));
    }
    if (syntax instanceof Syntax.Primed primed) {
      return derivative(primed.at(), scalar(primed.operand()), primed.primes());
    }
    return call((Syntax.Call) syntax);
  }

  private Expression lookUp(Syntax.Name name) {
    Expression value = values.get(name.name());
    if (value != null) {
      return value;
    }
    if (name.name().equals(time.name())) {
      timeUsed = true;
      return time;
    }
    return switch (name.name()) {
      case "pi", "Pi", "PI", "π" -> Operation.PI;
      case "true", "True", "TRUE" -> Constant.ONE;
      case "false", "False", "FALSE" -> Constant.ZERO;
      default -> throw faulty.computeIfAbsent(name.name(), unused -> unknownName(name));
    };
  }

  private Tensor call(Syntax.Call call) {
    Definition definition = checkCall(call);
    List<Expression> actuals = new ArrayList<>();
    for (Syntax argument : call.arguments()) {
      actuals.add(scalar(argument));
    }
    if (definition != null) {
      return apply(call.at(), definition, new Application(call.function(), actuals));
    }
    String name = call.function().toLowerCase(Locale.ROOT);
    if (name.equals("der")) {
      Expression order = actuals.size() > 1 ? actuals.get(1) : Constant.ONE;
      return derivative(
          call.at(), actuals.get(0), algebra.wholeNumber(call.at(), order, "a derivative's order"));
    }
    return Tensor.of(
        ScalarFunctions.apply(algebra, call.at(), name, actuals.toArray(Expression[]::new)));
  }

  /** Checks the name and the number of arguments; gives the definition, unless it is built in. */
  private @Nullable Definition checkCall(Syntax.Call call) {
    Definition definition = functions.get(call.function());
    if (definition != null && definition.end() <= call.at()) {
      requireArguments(call, definition.formals().size(), definition.formals().size());
      return definition;
    }
    String name = call.function().toLowerCase(Locale.ROOT);
    int arity = ScalarFunctions.arity(name);
    if (name.equals("der")) {
      requireArguments(call, 1, 2);
    } else if (arity > 0) {
      requireArguments(call, arity, arity);
    } else {
      throw faulty.computeIfAbsent(call.function(), unused -> unknownFunction(call));
    }
    return null;
  }

  /** Remembers each result, so that functions built on functions do not take exponential time. */
  private Tensor apply(int at, Definition definition, Application application) {
    Tensor result = applied.get(application);
    if (result == null) {
      algebra.expand(at, application.arguments().size());
      Map<String, Expression> outer = arguments;
      arguments = new HashMap<>();
      for (int i = 0; i < definition.formals().size(); i++) {
        arguments.put(definition.formals().get(i), application.arguments().get(i));
      }
      try {
        result = evaluate(definition.body());
      } finally {
        arguments = outer;
      }
      applied.put(application, result);
    }
    return result;
  }

  private Tensor derivative(int at, Expression operand, int order) {
    timeUsed |= !(operand instanceof Symbol) || operand.equals(time);
    return Tensor.of(algebra.derivative(at, operand, order, time));
  }

  /** A body is evaluated only when it is called, but its names must be known where it stands. */
  private void checkNames(Syntax syntax, Set<String> formals) {
    List<Syntax> parts = new ArrayList<>();
    if (syntax instanceof Syntax.Name name && !formals.contains(name.name())) {
      lookUp(name);
    } else if (syntax instanceof Syntax.Call call) {
      checkCall(call);
      parts.addAll(call.arguments());
    } else if (syntax instanceof Syntax.Chain chain) {
      parts.add(chain.first());
      chain.links().forEach(link -> parts.add(link.operand()));
    } else if (syntax instanceof Syntax.Conditional conditional) {
      parts.addAll(conditional.conditions());
      parts.addAll(conditional.values());
    } else if (syntax instanceof Syntax.Junction junction) {
      parts.addAll(junction.operands());
    } else if (syntax instanceof Syntax.Primed primed) {
      parts.add(primed.operand());
    } else if (syntax instanceof Syntax.Negated negated) {
      parts.add(negated.operand());
    } else if (syntax instanceof Syntax.Not not) {
      parts.add(not.operand());
    }
    parts.forEach(part -> checkNames(part, formals));
  }

  private InputException alreadyDeclared(int at, String name) {
    return algebra.error(at, "'" + name + "' is already declared");
  }

  private InputException unknownName(Syntax.Name name) {
    String word = name.name();
    if (functions.containsKey(word) || ScalarFunctions.arity(word) > 0) {
      return algebra.error(name.at(), "'" + word + "' is a function; write " + word + "(...)");
    }
    String hint =
        switch (word) {
          case "e" -> "; for a power of Euler's number write exp(...)";
          case "t", "time" -> "; the time is called '" + time + "' here";
          default -> Spelling.suggestion(word, values.keySet());
        };
    String undotted = Normalizer.normalize(word, Normalizer.Form.NFD).replaceAll(DOT_ACCENTS, "");
    String base = word.startsWith("d") ? word.substring(1) : undotted;
    if (values.containsKey(base)) {
      hint = "; derivatives take primes, as in " + base + "'";
    } else if (hint.isEmpty()) {
      hint = "; declare it first, with var, param or let";
    }
    return algebra.error(name.at(), "unknown name '" + word + "'" + hint);
  }

  private InputException unknownFunction(Syntax.Call call) {
    String name = call.function();
    if (values.containsKey(name) || arguments.containsKey(name) || name.equals(time.name())) {
      return algebra.error(
          call.at(),
          "'%s' is not a function; write %s*(...) for a product, or just %s for its value"
              .formatted(name, name, name));
    }
    List<String> known = new ArrayList<>(ScalarFunctions.names());
    known.addAll(functions.keySet());
    String hint = name.equals("ln") ? "; write log" : Spelling.suggestion(name, known);
    return algebra.error(call.at(), "unknown function '" + name + "'" + hint);
  }
}
