package dev.rankdrop.homotopy.format;

import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.format.SystemTokens.Kind;
import dev.rankdrop.homotopy.format.SystemTokens.Token;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * PHCpack's format: the number of equations, optionally that of the unknowns, the polynomials, each
 * ended by a semicolon, and then free text. Unknowns are ordered as they first occur.
 */
final class PhcReader {
  private static final int NAMES_SHOWN = 30;

  private final SystemTokens tokens;
  private final Consumer<String> warnings;
  private final Map<String, Symbol> unknowns = new LinkedHashMap<>();
  private final List<Expression> equations = new ArrayList<>();
  private final ErrorLog errors = new ErrorLog();

  PhcReader(SystemTokens tokens, Consumer<String> warnings) {
    this.tokens = tokens;
    this.warnings = warnings;
  }

  PolynomialSystem read() {
    Token equationCount = atCount() ? tokens.next() : null;
    Token unknownCount =
        equationCount != null && tokens.onOneLine(equationCount, tokens.peek()) && atCount()
            ? tokens.next()
            : null;
    readEquations(equationCount);
    if (unknownCount != null && count(unknownCount) != unknowns.size()) {
      throw tokens.error(
          unknownCount,
          "the number of unknowns is given as %s, but the equations have %d: %s"
              .formatted(unknownCount.text(), unknowns.size(), someNames()));
    }
    if (!tokens.atEnd() && anotherEquationFollows()) {
      warnings.accept(
          "%s: more equations follow the %d that the first line announces; they are ignored"
              .formatted(tokens.source().name(), equations.size()));
    }
    return new PolynomialSystem(List.copyOf(unknowns.values()), equations);
  }

  /** Whether a number comes next that does not begin a polynomial on its line. */
  private boolean atCount() {
    Token number = tokens.peek();
    Token after = tokens.peekSecond();
    boolean apart = after.start() > number.end() && (after.kind() != Kind.MARK || after.is("("));
    return number.kind() == Kind.NUMBER && (apart || !tokens.onOneLine(number, after));
  }

  private int count(Token number) {
    if (!number.text().matches("0*[1-9][0-9]{0,8}")) {
      throw tokens.error(number, "a count must be a whole number from 1 to 999999999");
    }
    return Integer.parseInt(number.text());
  }

  private void readEquations(@Nullable Token announced) {
    int wanted = announced == null ? Integer.MAX_VALUE : count(announced);
    for (int read = 0; read < wanted && !tokens.atEnd(); read++) {
      try {
        equations.add(equation(this::declare));
      } catch (InputException fault) {
        errors.add(fault);
        tokens.skipStatement();
      }
    }
    errors.throwIfAny();
    if (announced != null && equations.size() < wanted) {
      throw tokens.error(
          announced,
          "the number of equations is given as %d, but the file has %d; each ends with ';'"
              .formatted(wanted, equations.size()));
    }
  }

  private Expression equation(Function<Token, Operand> names) {
    while (tokens.peek().is(";")) {
      tokens.next();
    }
    Expression left = PolynomialParser.parse(tokens, names).expression();
    if (tokens.accept("=")) {
      left = left.minus(PolynomialParser.parse(tokens, names).expression());
    }
    tokens.endStatement();
    return left;
  }

  private Operand declare(Token name) {
    return isImaginaryUnit(name)
        ? Operand.IMAGINARY_UNIT
        : Operand.of(unknowns.computeIfAbsent(name.text(), Symbol::named));
  }

  private static boolean isImaginaryUnit(Token name) {
    return name.text().equals("i") || name.text().equals("I");
  }

  /** PHCpack ignores whatever follows, and a count that was not kept up to date goes unnoticed. */
  private boolean anotherEquationFollows() {
    try {
      equation(name -> Operand.of(Symbol.named(name.text())));
      return tokens.previous().is(";");
    } catch (InputException freeText) {
      return false;
    }
  }

  private String someNames() {
    String names = String.join(", ", unknowns.keySet().stream().limit(NAMES_SHOWN).toList());
    return unknowns.size() > NAMES_SHOWN ? names + ", ..." : names;
  }
}
