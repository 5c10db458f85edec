package dev.rankdrop.homotopy.format;

import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.format.SystemTokens.Kind;
import dev.rankdrop.homotopy.format.SystemTokens.Token;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Reads one polynomial by operator precedence, on explicit stacks, so that nesting is free. */
final class PolynomialParser {
  private static final List<String> FUNCTIONS = List.of("sqrt", "exp", "log", "sin", "cos", "tan");

  /** What waits for its right operand, and how tightly it binds. */
  private enum Step {
    GROUP(0),
    CALL(0),
    ADD(1),
    SUBTRACT(1),
    MULTIPLY(2),
    DIVIDE(2),
    NEGATE(3),
    POWER(4);

    private final int binding;

    Step(int binding) {
      this.binding = binding;
    }
  }

  private record Pending(Step step, Token token) {}

  private final SystemTokens tokens;
  private final Function<Token, Operand> names;
  private final Deque<Operand> operands = new ArrayDeque<>();
  private final Deque<Pending> pending = new ArrayDeque<>();

  private PolynomialParser(SystemTokens tokens, Function<Token, Operand> names) {
    this.tokens = tokens;
    this.names = names;
  }

  /**
   * Reads up to the first token that cannot continue a polynomial.
   *
   * @param names gives the meaning of a name, or throws
   */
  static Operand parse(SystemTokens tokens, Function<Token, Operand> names) {
    return new PolynomialParser(tokens, names).parse();
  }

  private Operand parse() {
    do {
      readOperand();
      while (tokens.peek().is(")")) {
        closeGroup(tokens.next());
      }
    } while (readOperator());
    rejectJuxtaposition();
    reduce(Step.ADD.binding);
    if (!pending.isEmpty()) {
      throw tokens.error(pending.element().token(), "the parenthesis opened here is not closed");
    }
    return operands.pop();
  }

  private void readOperand() {
    while (readPrefix()) {
      tokens.next();
    }
    Token token = tokens.peek();
    switch (token.kind()) {
      case NUMBER ->
          operands.push(Operand.of(Literals.value(tokens.source(), token.start(), token.end())));
      case NAME -> operands.push(names.apply(token));
      default ->
          throw tokens.error(
              token, "expected a number, a name or '(', but found " + token.quoted());
    }
    tokens.next();
  }

  /** Notes a sign, an opening parenthesis or the start of a call, if one comes next. */
  private boolean readPrefix() {
    Token token = tokens.peek();
    if (token.is("-") || token.is("(")) {
      pending.push(new Pending(token.is("-") ? Step.NEGATE : Step.GROUP, token));
      return true;
    }
    if (token.kind() == Kind.NAME
        && FUNCTIONS.stream().anyMatch(token::is)
        && tokens.peekSecond().is("(")) {
      pending.push(new Pending(Step.CALL, tokens.next()));
      return true;
    }
    return token.is("+");
  }

  private boolean readOperator() {
    Step step =
        switch (tokens.peek().text()) {
          case "+" -> Step.ADD;
          case "-" -> Step.SUBTRACT;
          case "*" -> Step.MULTIPLY;
          case "/" -> Step.DIVIDE;
          case "^" -> Step.POWER;
          default -> null;
        };
    if (step == null) {
      return false;
    }
    reduce(step == Step.POWER ? step.binding + 1 : step.binding);
    pending.push(new Pending(step, tokens.next()));
    return true;
  }

  private void rejectJuxtaposition() {
    Token left = tokens.previous();
    Token right = tokens.peek();
    if (Literals.isCommaInNumber(tokens.source().text(), right.start())) {
      throw Literals.commaInNumber(tokens.source(), right.start());
    }
    Optional<String> mend = Literals.foreignNotation(tokens.source().text(), right.start());
    if (left.kind() == Kind.NUMBER && mend.isPresent()) {
      throw tokens.error(right, mend.get());
    }
    if ((right.kind() == Kind.MARK && !right.is("(")) || !tokens.onOneLine(left, right)) {
      return;
    }
    String product = "write " + left.text() + "*" + right.text() + " for a product";
    throw tokens.error(
        right,
        left.kind() == Kind.NAME && right.is("(")
            ? "%s is not a function (%s); %s"
                .formatted(left.quoted(), String.join(", ", FUNCTIONS), product)
            : "an operator is missing; " + product);
  }

  private void closeGroup(Token parenthesis) {
    reduce(Step.ADD.binding);
    if (pending.isEmpty()) {
      throw tokens.error(parenthesis, "this parenthesis closes nothing");
    }
    apply(pending.pop());
  }

  private void reduce(int binding) {
    while (!pending.isEmpty() && pending.element().step().binding >= binding) {
      apply(pending.pop());
    }
  }

  private void apply(Pending operation) {
    Operand right = operands.pop();
    try {
      operands.push(
          switch (operation.step()) {
            case GROUP -> right;
            case CALL ->
                right.apply(Operator.valueOf(operation.token().text().toUpperCase(Locale.ROOT)));
            case NEGATE -> right.negate();
            case ADD -> operands.pop().plus(right);
            case SUBTRACT -> operands.pop().minus(right);
            case MULTIPLY -> operands.pop().times(right);
            case DIVIDE -> operands.pop().dividedBy(right);
            case POWER -> operands.pop().power(right);
          });
    } catch (ArithmeticException refused) {
      throw tokens.error(operation.token(), String.valueOf(refused.getMessage()));
    }
  }
}
