package dev.rankdrop.format;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Operator;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The functions of numbers that both languages have. */
final class ScalarFunctions {
  private static final Map<String, Operator> ELEMENTARY = elementary();
  private static final List<String> UNARY =
      List.of("abs", "sign", "log10", "asinh", "acosh", "atanh");
  private static final List<String> BINARY = List.of("min", "max");

  private ScalarFunctions() {}

  static List<String> names() {
    return Stream.of(ELEMENTARY.keySet(), UNARY, BINARY).flatMap(Collection::stream).toList();
  }

  /** The number of arguments; zero if there is no such function. */
  static int arity(String name) {
    Operator operator = ELEMENTARY.get(name);
    if (operator != null) {
      return operator.arity();
    }
    return UNARY.contains(name) ? 1 : BINARY.contains(name) ? 2 : 0;
  }

  static Expression apply(Algebra algebra, int at, String name, Expression... arguments) {
    Operator operator = ELEMENTARY.get(name);
    if (operator != null) {
      return algebra.call(at, operator, arguments);
    }
    Expression a = arguments[0];
    Expression b = arguments[arguments.length - 1];
    requireDomain(algebra, at, name, a);
    Expression one = Constant.ONE;
    UnaryOperator<Expression> log = x -> algebra.call(at, Operator.LOG, x);
    UnaryOperator<Expression> sqrt = x -> algebra.call(at, Operator.SQRT, x);
    return switch (name) {
      case "abs" -> algebra.select(at, a.negate(), a.negate(), a);
      case "sign" ->
          algebra.select(at, a, one, algebra.select(at, a.negate(), one.negate(), Constant.ZERO));
      case "max" -> algebra.select(at, a.minus(b), a, b);
      case "min" -> algebra.select(at, a.minus(b), b, a);
      case "log10" -> log.apply(a).dividedBy(log.apply(Constant.of(10)));
      case "asinh" -> log.apply(a.plus(sqrt.apply(a.power(2).plus(one))));
      case "acosh" -> log.apply(a.plus(sqrt.apply(a.power(2).minus(one))));
      case "atanh" -> log.apply(one.plus(a)).minus(log.apply(one.minus(a))).dividedBy(Constant.TWO);
      default -> throw new IllegalArgumentException("no function " + name);
    };
  }

  /** These are written with a logarithm, whose own complaint would name neither them nor this. */
  private static void requireDomain(Algebra algebra, int at, String name, Expression argument) {
    if (name.equals("atanh") && Math.abs(algebra.value(at, argument).orElse(0)) >= 1) {
      throw algebra.error(at, "the argument is outside the domain of atanh, between -1 and 1");
    }
    if (name.equals("acosh") && algebra.value(at, argument).orElse(1) < 1) {
      throw algebra.error(at, "the argument is outside the domain of acosh, which starts at 1");
    }
  }

  /** The name under which an operator is called. */
  static String nameOf(Operator function) {
    return function.name().toLowerCase(Locale.ROOT);
  }

  private static Map<String, Operator> elementary() {
    Map<String, Operator> functions = new LinkedHashMap<>();
    for (Operator function : EnumSet.range(Operator.SQRT, Operator.TANH)) {
      functions.put(nameOf(function), function);
    }
    return functions;
  }
}
