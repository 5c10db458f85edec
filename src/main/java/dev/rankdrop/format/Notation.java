package dev.rankdrop.format;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.expression.Symbol;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.fraction.BigFraction;

/** How one node of an expression is laid out in a language, so that it reads back as that node. */
final class Notation {
  /** How tightly a form binds, from the loosest. */
  enum Binding {
    CONDITIONAL,
    SUM,
    PRODUCT,
    SIGNED,
    POWER,
    ATOM
  }

  /** A piece of a layout. */
  sealed interface Piece {}

  record Word(String text) implements Piece {}

  /**
   * A place for an operand.
   *
   * @param least the operand goes in parentheses if it binds more loosely
   * @param afterOperator it also does if it starts with a sign, which Modelica requires
   */
  record Slot(Expression operand, Binding least, boolean afterOperator) implements Piece {}

  record Layout(Binding binding, List<Piece> pieces) {}

  /** A number with more zeros than these around its digits is written with an exponent. */
  private static final int PLAIN_ZEROS = 5;

  private final Language language;
  private final Function<Symbol, String> symbols;
  private final String pi;

  Notation(Language language, Function<Symbol, String> symbols, String pi) {
    this.language = language;
    this.symbols = symbols;
    this.pi = pi;
  }

  Layout of(Expression node) {
    if (node instanceof Symbol symbol) {
      return word(Binding.ATOM, symbols.apply(symbol));
    }
    if (node instanceof Constant constant) {
      return number(constant.value());
    }
    Operation operation = (Operation) node;
    return switch (operation.operator()) {
      case PI -> word(Binding.ATOM, pi);
      case IMAGINARY_UNIT -> word(Binding.ATOM, "sqrt(-1)");
      case ADD -> infix(node, " + ", Binding.SUM, Binding.SUM, Binding.PRODUCT);
      case SUBTRACT -> infix(node, " - ", Binding.SUM, Binding.SUM, Binding.PRODUCT);
      case MULTIPLY -> infix(node, "*", Binding.PRODUCT, Binding.PRODUCT, Binding.POWER);
      case DIVIDE -> infix(node, "/", Binding.PRODUCT, Binding.PRODUCT, Binding.POWER);
      case INTEGER_POWER, POWER -> infix(node, "^", Binding.POWER, Binding.ATOM, Binding.ATOM);
      case NEGATE ->
          new Layout(
              Binding.SIGNED,
              List.of(new Word("-"), new Slot(node.operand(0), Binding.POWER, true)));
      case SELECT -> selection(node.operand(0), node.operand(1), node.operand(2));
      case ATAN2 -> call("atan2", node.operand(0), node.operand(1));
      default -> call(ScalarFunctions.nameOf(operation.operator()), node.operand(0));
    };
  }

  /** The comparison that says that a guard is positive, or that it is not. */
  static List<Piece> comparison(Expression guard, boolean positive) {
    Expression left = guard;
    Expression right = Constant.ZERO;
    if (is(guard, Operator.SUBTRACT)) {
      left = guard.operand(0);
      right = guard.operand(1);
    } else if (is(guard, Operator.NEGATE)) {
      left = Constant.ZERO;
      right = guard.operand(0);
    }
    return left instanceof Constant
        ? List.of(side(right), new Word(positive ? " < " : " >= "), side(left))
        : List.of(side(left), new Word(positive ? " > " : " <= "), side(right));
  }

  static boolean is(Expression node, Operator operator) {
    return node instanceof Operation operation && operation.operator() == operator;
  }

  private Layout selection(Expression guard, Expression positive, Expression otherwise) {
    if (guard.equals(positive) && guard.equals(otherwise.negate())) {
      return call("abs", otherwise);
    }
    if (guard.equals(positive.minus(otherwise))) {
      return call("max", positive, otherwise);
    }
    if (guard.equals(otherwise.minus(positive))) {
      return call("min", otherwise, positive);
    }
    List<Piece> pieces = new ArrayList<>(List.of(new Word("if ")));
    pieces.addAll(comparison(guard, true));
    pieces.addAll(List.of(new Word(" then "), side(positive), new Word(" else "), any(otherwise)));
    return new Layout(Binding.CONDITIONAL, pieces);
  }

  private static Layout infix(
      Expression node, String operator, Binding binding, Binding left, Binding right) {
    return new Layout(
        binding,
        List.of(
            new Slot(node.operand(0), left, false),
            new Word(operator),
            new Slot(node.operand(1), right, true)));
  }

  private static Layout call(String function, Expression... arguments) {
    List<Piece> pieces = new ArrayList<>();
    for (Expression argument : arguments) {
      pieces.add(new Word(pieces.isEmpty() ? function + "(" : ", "));
      pieces.add(any(argument));
    }
    pieces.add(new Word(")"));
    return new Layout(Binding.ATOM, pieces);
  }

  /** A decimal where the number has one, and else a quotient. */
  private Layout number(BigFraction value) {
    BigDecimal numerator = new BigDecimal(value.getNumerator());
    BigDecimal denominator = new BigDecimal(value.getDenominator());
    // A power of ten with as many digits as the denominator has bits holds all its twos and fives.
    BigInteger tens = BigInteger.TEN.pow(value.getDenominator().bitLength());
    if (tens.mod(value.getDenominator()).signum() == 0) {
      Binding binding = value.signum() < 0 ? Binding.SIGNED : Binding.ATOM;
      return word(binding, decimal(numerator.divide(denominator)));
    }
    return word(Binding.PRODUCT, decimal(numerator) + "/" + decimal(denominator));
  }

  private String decimal(BigDecimal value) {
    BigDecimal digits = value.stripTrailingZeros();
    int exponent = digits.precision() - digits.scale() - 1;
    if (exponent < -PLAIN_ZEROS || digits.scale() < -PLAIN_ZEROS) {
      return digits.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }
    // Without a point Modelica takes a number for an Integer, which has 32 bits.
    boolean wide = digits.scale() <= 0 && digits.toBigInteger().bitLength() >= Integer.SIZE;
    return digits.toPlainString() + (wide && language == Language.MODELICA ? ".0" : "");
  }

  static Layout word(Binding binding, String text) {
    return new Layout(binding, List.of(new Word(text)));
  }

  static Slot any(Expression operand) {
    return new Slot(operand, Binding.CONDITIONAL, false);
  }

  static Slot side(Expression operand) {
    return new Slot(operand, Binding.SUM, false);
  }
}
