package dev.rankdrop.report.html;

import static java.util.Map.entry;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.report.Json;
import dev.rankdrop.report.Words;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.fraction.BigFraction;

/** Typesets expressions in MathML, which browsers lay out without a script. */
final class MathMl {
  /** No one reads a formula with more nodes. The limit also bounds the recursion here. */
  private static final int MAX_NODES = 400;

  private static final int MAX_PRIMES = 3;
  private static final int DIGITS = 10;
  private static final BigInteger MAX_DENOMINATOR = BigInteger.valueOf(1000);
  private static final Pattern INDEXED = Pattern.compile("(\\p{L}+)(\\d+)");
  private static final String MINUS = "−";
  private static final Map<String, String> GREEK =
      Map.ofEntries(
          entry("alpha", "α"),
          entry("beta", "β"),
          entry("gamma", "γ"),
          entry("delta", "δ"),
          entry("epsilon", "ε"),
          entry("eta", "η"),
          entry("theta", "θ"),
          entry("lambda", "λ"),
          entry("mu", "μ"),
          entry("rho", "ρ"),
          entry("sigma", "σ"),
          entry("tau", "τ"),
          entry("phi", "φ"),
          entry("psi", "ψ"),
          entry("omega", "ω"));

  /** How tightly a formula holds together, loosest first. */
  private enum Binding {
    /** Begins with a minus sign. */
    SIGNED,
    SUM,
    PRODUCT,
    /** A fraction, power or primed name: a factor, but not a base. */
    FACTOR,
    ATOM
  }

  private record Formula(Element markup, Binding binding, boolean beginsWithNumber) {
    Formula atLeast(Binding needed) {
      return binding.compareTo(needed) >= 0
          ? this
          : new Formula(parenthesised(markup), Binding.ATOM, false);
    }
  }

  private MathMl() {}

  static Element of(Expression expression) {
    return math(side(expression));
  }

  static Element equation(Expression left, Expression right) {
    return math(side(left), operator("="), side(right));
  }

  private static Element math(Element... parts) {
    return Element.of("math", parts);
  }

  private static Element side(Expression expression) {
    return writtenSize(expression) > MAX_NODES
        ? Element.of("mtext", "(too long to show)")
        : typeset(expression).markup();
  }

  /** The number of nodes once shared ones are written out, or just over the limit. */
  private static int writtenSize(Expression expression) {
    Map<Expression, Integer> sizes = new HashMap<>();
    return Graph.fold(
        expression,
        sizes,
        node -> {
          int size = 1;
          for (int i = 0; i < node.arity(); i++) {
            size += sizes.getOrDefault(node.operand(i), 0);
          }
          return Math.min(size, MAX_NODES + 1);
        });
  }

  private static Formula typeset(Expression expression) {
    Optional<Expression> magnitude = withoutMinusSign(expression);
    return magnitude.isPresent() ? negated(typeset(magnitude.get())) : unsigned(expression);
  }

  /** What follows the minus sign of a negation, a negative number, or a product led by one. */
  private static Optional<Expression> withoutMinusSign(Expression expression) {
    if (expression instanceof Operation operation) {
      return switch (operation.operator()) {
        case NEGATE -> Optional.of(operation.operand(0));
        case MULTIPLY, DIVIDE ->
            withoutMinusSign(operation.operand(0))
                .map(first -> operation.operator().of(first, operation.operand(1)));
        default -> Optional.empty();
      };
    }
    return expression instanceof Constant constant && constant.value().signum() < 0
        ? Optional.of(constant.negate())
        : Optional.empty();
  }

  private static Formula unsigned(Expression expression) {
    if (expression instanceof Constant constant) {
      return constant(constant);
    }
    if (expression instanceof Symbol symbol) {
      return symbol(symbol);
    }
    Operation operation = (Operation) expression;
    return switch (operation.operator()) {
      case PI -> atom(Element.of("mi", "π"));
      case IMAGINARY_UNIT -> atom(Element.of("mi", "i"));
      case ADD -> sum(operation.operand(0), operation.operand(1));
      case SUBTRACT -> difference(operation.operand(0), operation.operand(1));
      case MULTIPLY -> product(typeset(operation.operand(0)), typeset(operation.operand(1)));
      case DIVIDE -> fraction(operand(operation, 0), operand(operation, 1));

      case INTEGER_POWER, POWER -> power(typeset(operation.operand(0)), operand(operation, 1));
      case SQRT -> new Formula(Element.of("msqrt", operand(operation, 0)), Binding.FACTOR, false);
      case SELECT -> cases(operation);
      default -> call(operation);
    };
  }

  private static Element operand(Operation operation, int position) {
    return typeset(operation.operand(position)).markup();
  }

  private static Formula constant(Constant constant) {
    BigFraction value = constant.value();

    BigInteger denominator = value.getDenominator();
    boolean isShortFraction =
        denominator.compareTo(MAX_DENOMINATOR) <= 0
            && BigInteger.TEN.pow(DIGITS).mod(denominator).signum() != 0;
    if (isShortFraction) {
      return fraction(number(value.getNumerator().toString()), number(denominator.toString()));
    }
    String text = Words.number(constant.doubleValue(), DIGITS);
    int split = text.indexOf('e');
    if (split < 0) {
      return new Formula(number(text), Binding.ATOM, true);
    }
    Element scale = Element.of("msup", number("10"), number(text.substring(split + 1)));
    return new Formula(
        row(number(text.substring(0, split)), operator("×"), scale), Binding.PRODUCT, true);
  }

  private static Formula symbol(Symbol symbol) {
    Matcher indexed = INDEXED.matcher(symbol.name());
    boolean hasIndex = indexed.matches();
    String stem = hasIndex ? indexed.group(1) : symbol.name();
    Element name = Element.of("mi", GREEK.getOrDefault(stem, stem));
    if (hasIndex) {
      name = Element.of("msub", name, number(indexed.group(2)));
    }
    if (symbol.order() == 0) {
      return atom(name);
    }
    Element derivative =
        symbol.order() <= MAX_PRIMES
            ? row(name, Element.of("mtext", "′″‴".substring(symbol.order() - 1, symbol.order())))
            : Element.of("msup", name, parenthesised(number("" + symbol.order())));
    return new Formula(derivative, Binding.FACTOR, false);
  }

  private static Formula sum(Expression left, Expression right) {
    return withoutMinusSign(right)
        .map(magnitude -> difference(left, magnitude))
        .orElseGet(() -> joined(typeset(left), "+", typeset(right).atLeast(Binding.SUM)));
  }

  private static Formula difference(Expression left, Expression right) {
    return joined(typeset(left), MINUS, typeset(right).atLeast(Binding.PRODUCT));
  }

  private static Formula joined(Formula left, String sign, Formula right) {
    return new Formula(
        row(left.markup(), operator(sign), right.markup()),
        left.binding() == Binding.SIGNED ? Binding.SIGNED : Binding.SUM,
        left.beginsWithNumber());
  }

  private static Formula product(Formula first, Formula second) {
    Formula left = first.atLeast(Binding.PRODUCT);
    Formula right = second.atLeast(Binding.PRODUCT);
    Element gap =
        right.beginsWithNumber() ? operator("⋅") : Element.of("mspace").with("width", "0.2em");
    return new Formula(
        row(left.markup(), gap, right.markup()), Binding.PRODUCT, left.beginsWithNumber());
  }

  private static Formula fraction(Element numerator, Element denominator) {
    // Counted as a number, so that 2 times 1/3 is not read as two and a third.
    return new Formula(Element.of("mfrac", numerator, denominator), Binding.FACTOR, true);
  }

  private static Formula negated(Formula formula) {
    return new Formula(
        row(operator(MINUS), formula.atLeast(Binding.PRODUCT).markup()), Binding.SIGNED, false);
  }

  private static Formula power(Formula base, Element exponent) {
    Formula bound = base.atLeast(Binding.ATOM);
    return new Formula(
        Element.of("msup", bound.markup(), exponent), Binding.FACTOR, bound.beginsWithNumber());
  }

  private static Formula call(Operation operation) {
    Element arguments = row(operand(operation, 0));
    if (operation.arity() > 1) {
      arguments.add(operator(","), operand(operation, 1));
    }
    Element name = Element.of("mi", Json.spelling(operation.operator()));
    return atom(row(name, parenthesised(arguments)));
  }

  private static Formula cases(Operation select) {
    Element condition =
        row(Element.of("mtext", "if\u00a0"), operand(select, 0), operator(">"), number("0"));
    Element table =
        Element.of(
            "mtable",
            tableRow(operand(select, 1), condition),
            tableRow(operand(select, 2), Element.of("mtext", "otherwise")));
    return atom(row(operator("{"), table, operator("}")));
  }

  private static Element tableRow(Element value, Element condition) {
    return Element.of("mtr", Element.of("mtd", value), Element.of("mtd", condition));
  }

  private static Formula atom(Element markup) {
    return new Formula(markup, Binding.ATOM, false);
  }

  private static Element parenthesised(Element content) {
    return row(operator("("), content, operator(")"));
  }

  private static Element row(Element... parts) {
    return Element.of("mrow").add(List.of(parts));
  }

  private static Element operator(String sign) {
    return Element.of("mo", sign);
  }

  private static Element number(String digits) {
    return Element.of("mn", digits.replace("-", MINUS));
  }
}
