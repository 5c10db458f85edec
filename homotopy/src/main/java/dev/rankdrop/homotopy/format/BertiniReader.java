package dev.rankdrop.homotopy.format;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.format.SystemTokens.Kind;
import dev.rankdrop.homotopy.format.SystemTokens.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.hipparchus.fraction.BigFraction;

/**
 * Bertini's input format (Bates, Hauenstein, Sommese and Wampler, <i>Numerically Solving Polynomial
 * Systems with Bertini</i>): settings, which are skipped, then declarations and assignments.
 */
final class BertiniReader {
  /** Random constants are fractions with this denominator. */
  private static final int RANDOM_RESOLUTION = 1_000_000_007;

  private enum Declaration {
    VARIABLE_GROUP,
    HOM_VARIABLE_GROUP,
    VARIABLE,
    FUNCTION,
    SUBFUNCTION,
    CONSTANT,
    PARAMETER,
    RANDOM,
    RANDOM_REAL,
    PATHVARIABLE,
    DEFINEDSUBFUNCTION;

    static Optional<Declaration> of(Token word) {
      return Arrays.stream(values()).filter(keyword -> word.is(keyword.name())).findFirst();
    }

    String keyword() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final SystemTokens tokens;
  private final SplittableRandom random;
  private final Consumer<String> warnings;
  private final ErrorLog errors = new ErrorLog();
  private final Map<String, Declaration> declared = new LinkedHashMap<>();
  private final Map<String, Operand> values = new LinkedHashMap<>();
  private final List<Symbol> unknowns = new ArrayList<>();
  private final List<Token> functions = new ArrayList<>();
  private final List<Expression> charts = new ArrayList<>();

  BertiniReader(SystemTokens tokens, long seed, Consumer<String> warnings) {
    this.tokens = tokens;
    // Split, so that these constants are independent of a solver that is given the same seed.
    this.random = new SplittableRandom(seed).split();
    this.warnings = warnings;
  }

  /** Whether the text begins as only Bertini's format can. */
  static boolean recognizes(SystemTokens tokens) {
    Token first = tokens.peek();
    return first.is("config")
        || first.is("input")
        || (first.kind() == Kind.NAME
            && tokens.peekSecond().kind() == Kind.NAME
            && Declaration.of(first).isPresent());
  }

  PolynomialSystem read() {
    skipSettings();
    tokens.accept("input");
    while (!tokens.atEnd() && !atSectionEnd()) {
      try {
        statement();
      } catch (InputException fault) {
        errors.add(fault);
        tokens.skipStatement();
      }
    }
    errors.throwIfAny();
    return new PolynomialSystem(unknowns, equations());
  }

  private boolean atSectionEnd() {
    return tokens.peek().is("end") && !tokens.peekSecond().is("=");
  }

  private void skipSettings() {
    Token config = tokens.peek();
    if (!tokens.accept("config")) {
      return;
    }
    while (!tokens.accept("end") && !tokens.peek().is("input")) {
      if (tokens.next().kind() == Kind.END) {
        throw tokens.error(config, "this CONFIG section has no 'END;'");
      }
    }
    tokens.accept(";");
  }

  private void statement() {
    if (tokens.accept(";")) {
      return;
    }
    Token first = name();
    if (tokens.accept("=")) {
      assign(first);
    } else {
      declare(Declaration.of(first).orElseThrow(() -> unknownStatement(first)), first);
    }
    tokens.endStatement();
  }

  private InputException unknownStatement(Token word) {
    List<String> keywords = Arrays.stream(Declaration.values()).map(Declaration::keyword).toList();
    return tokens.error(
        word,
        "%s is not a declaration, and no '=' follows it%s"
            .formatted(word.quoted(), Spelling.suggestion(word.text(), keywords)));
  }

  private Token name() {
    if (tokens.peek().kind() != Kind.NAME) {
      throw tokens.error(tokens.peek(), "expected a name, but found " + tokens.peek().quoted());
    }
    return tokens.next();
  }

  private void declare(Declaration kind, Token keyword) {
    if (kind == Declaration.PATHVARIABLE || kind == Declaration.DEFINEDSUBFUNCTION) {
      throw tokens.error(
          keyword,
          keyword.quoted() + " is not supported; write out the target system as polynomials");
    }
    int groupStart = unknowns.size();
    do {
      declareName(kind, name());
    } while (tokens.accept(","));
    if (tokens.peek().kind() == Kind.NAME && tokens.onOneLine(tokens.previous(), tokens.peek())) {
      throw tokens.error(tokens.peek(), "a ',' is missing between these names");
    }
    if (kind == Declaration.HOM_VARIABLE_GROUP) {
      addChart(unknowns.subList(groupStart, unknowns.size()));
    }
  }

  private void declareName(Declaration kind, Token name) {
    if (declared.putIfAbsent(name.text(), kind) != null) {
      throw tokens.error(name, name.quoted() + " is declared twice");
    }
    switch (kind) {
      case VARIABLE_GROUP, HOM_VARIABLE_GROUP, VARIABLE -> {
        Symbol unknown = Symbol.named(name.text());
        unknowns.add(unknown);
        define(name, Operand.of(unknown));
      }
      case RANDOM -> define(name, randomReal().plus(randomReal().times(Operand.IMAGINARY_UNIT)));
      case RANDOM_REAL -> define(name, randomReal());
      case FUNCTION -> functions.add(name);
      default -> {}
    }
  }

  /** A real chart keeps the real points of projective space real. */
  private void addChart(List<Symbol> group) {
    List<Expression> terms = group.stream().map(x -> randomReal().expression().times(x)).toList();
    charts.add(Expression.sum(terms).minus(Constant.ONE));
    warnings.accept(
        "%s: the homogeneous coordinates %s are scaled so that a random real combination is 1"
            .formatted(tokens.source().name(), group));
  }

  /** A number whose size is between a half and one. */
  private Operand randomReal() {
    int size = random.nextInt(RANDOM_RESOLUTION / 2, RANDOM_RESOLUTION);
    return Operand.of(new BigFraction(random.nextBoolean() ? size : -size, RANDOM_RESOLUTION));
  }

  private void assign(Token name) {
    Operand value;
    try {
      value = PolynomialParser.parse(tokens, this::lookUp);
    } catch (InputException fault) {
      // Later uses of the name are not further faults.
      values.putIfAbsent(name.text(), Operand.PI);
      throw fault;
    }
    define(name, value);
    if (declared.get(name.text()) == Declaration.CONSTANT && value.value() == null) {
      throw tokens.error(name, "the constant " + name.quoted() + " depends on a variable");
    }
  }

  private void define(Token name, Operand value) {
    if (values.putIfAbsent(name.text(), value) != null) {
      throw tokens.error(name, name.quoted() + " is already a variable or has a value");
    }
  }

  private Operand lookUp(Token name) {
    Operand value = values.get(name.text());
    if (value != null) {
      return value;
    }
    if (declared.containsKey(name.text())) {
      throw tokens.error(
          name,
          "%s has no value yet; write '%s = ...;' above".formatted(name.quoted(), name.text()));
    }
    if (name.is("pi")) {
      return Operand.PI;
    }
    if (name.text().equals("I")) {
      return Operand.IMAGINARY_UNIT;
    }
    String mend =
        name.text().equals("i")
            ? "; the imaginary unit is 'I'"
            : Spelling.suggestion(name.text(), values.keySet());
    throw tokens.error(name, name.quoted() + " is not declared" + mend);
  }

  private List<Expression> equations() {
    if (functions.isEmpty()) {
      throw tokens.error(tokens.peek(), "no equation is declared; write 'function f1, f2;'");
    }
    List<Expression> equations = new ArrayList<>();
    for (Token function : functions) {
      Operand value = values.get(function.text());
      if (value == null) {
        errors.add(
            tokens.error(function, "the function " + function.quoted() + " is never defined"));
      } else {
        equations.add(value.expression());
      }
    }
    errors.throwIfAny();
    equations.addAll(charts);
    return equations;
  }
}
