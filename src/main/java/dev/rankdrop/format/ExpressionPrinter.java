package dev.rankdrop.format;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Equation;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;

/** Prints expressions with no more parentheses than they need, and without recursion. */
public final class ExpressionPrinter {
  /** The length at which text for people is cut, since that of a shared graph is exponential. */
  public static final int MAX_LENGTH = 2_000;

  private static final Notation FOR_PEOPLE = new Notation(Language.DAE, Symbol::toString, "pi");

  private final Function<Expression, Notation.Layout> layouts;

  ExpressionPrinter(Function<Expression, Notation.Layout> layouts) {
    this.layouts = layouts;
  }

  /**
   * The expression in {@code .dae} notation, for a report: {@code a + (-2)*x} appears as {@code a -
   * 2*x}, and a text past {@link #MAX_LENGTH} ends in dots.
   */
  public static String print(Expression expression) {
    return print(expression, MAX_LENGTH);
  }

  /** As {@link #print(Expression)}, cut at the given length. */
  public static String print(Expression expression, int maxLength) {
    return forPeople().text(List.of(Notation.any(expression)), maxLength);
  }

  /** Both sides of an equation, without its label. */
  public static String print(Equation equation) {
    return forPeople().text(sides(equation), MAX_LENGTH);
  }

  /** The comparison that holds where a guard is positive, or where it is not: {@code t >= 1}. */
  public static String condition(Expression guard, boolean positive) {
    return forPeople().text(Notation.comparison(guard, positive), MAX_LENGTH);
  }

  static List<Notation.Piece> sides(Equation equation) {
    return List.of(
        Notation.side(equation.left()), new Notation.Word(" = "), Notation.any(equation.right()));
  }

  String text(List<Notation.Piece> pieces, int maxLength) {
    StringBuilder text = new StringBuilder();
    Deque<Notation.Piece> pending = new ArrayDeque<>(pieces);
    while (!pending.isEmpty() && text.length() <= maxLength) {
      Notation.Piece piece = pending.pop();
      if (piece instanceof Notation.Slot slot) {
        open(slot, pending);
      } else {
        text.append(((Notation.Word) piece).text());
      }
    }
    return text.length() > maxLength ? text.substring(0, maxLength) + "..." : text.toString();
  }

  private void open(Notation.Slot slot, Deque<Notation.Piece> pending) {
    Notation.Layout layout = layouts.apply(slot.operand());
    List<Notation.Piece> pieces = layout.pieces();
    Notation.Piece first = pieces.get(0);
    boolean signed = first instanceof Notation.Word word && word.text().startsWith("-");
    boolean enclosed =
        layout.binding().compareTo(slot.least()) < 0 || (signed && slot.afterOperator());
    if (enclosed) {
      pending.push(new Notation.Word(")"));
    }
    for (int i = pieces.size() - 1; i > 0; i--) {
      pending.push(pieces.get(i));
    }
    if (!enclosed && slot.afterOperator() && first instanceof Notation.Slot leading) {
      first = new Notation.Slot(leading.operand(), leading.least(), true);
    }
    pending.push(first);
    if (enclosed) {
      pending.push(new Notation.Word("("));
    }
  }

  private static ExpressionPrinter forPeople() {
    return new ExpressionPrinter(node -> FOR_PEOPLE.of(withSignMerged(node)));
  }

  /** Merges the sign that leads the second term of a sum or difference into its operator. */
  private static Expression withSignMerged(Expression node) {
    boolean sum = Notation.is(node, Operator.ADD);
    if (!sum && !Notation.is(node, Operator.SUBTRACT)) {
      return withoutUnitFactor(node);
    }
    Deque<Operation> products = new ArrayDeque<>();
    Expression lead = node.operand(1);
    while (Notation.is(lead, Operator.MULTIPLY) || Notation.is(lead, Operator.DIVIDE)) {
      products.push((Operation) lead);
      lead = lead.operand(0);
    }
    if (!Notation.is(lead, Operator.NEGATE)
        && !(lead instanceof Constant constant && constant.value().signum() < 0)) {
      return node;
    }
    Expression term = lead.negate();
    for (Operation product : products) {
      term = product.operator().of(term, product.operand(1));
    }
    return sum ? node.operand(0).minus(term) : node.operand(0).plus(term);
  }

  private static Expression withoutUnitFactor(Expression node) {
    boolean minusOne = Notation.is(node, Operator.MULTIPLY) && node.operand(0).negate().isOne();
    return minusOne ? node.operand(1).negate() : node;
  }
}
