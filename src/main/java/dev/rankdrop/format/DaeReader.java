package dev.rankdrop.format;

import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.format.ErrorLog;
import dev.rankdrop.homotopy.format.InputException;
import dev.rankdrop.homotopy.format.SourceText;
import dev.rankdrop.homotopy.format.Spelling;
import dev.rankdrop.model.Model;
import dev.rankdrop.model.StartRules;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the {@code .dae} format in one pass, a statement at a time. */
final class DaeReader {
  private static final List<String> KEYWORDS =
      List.of("var", "param", "let", "init", "guess", "time");

  private final Lexer lexer;
  private final ExpressionParser parser;
  private final Algebra algebra;
  private final DaeScope scope;
  private final ModelDraft draft;
  private final Overrides overrides;
  private final Map<String, Setting> unusedSettings = new LinkedHashMap<>();
  private final ErrorLog errors = new ErrorLog();

  /** The name whose declaration is being read, if any. */
  private @Nullable String declaring;

  private boolean timeDeclared;
  private int defaultTimeTakenAt;

  DaeReader(SourceText file, Overrides overrides) {
    Sources sources = new Sources(file);
    this.lexer = new Lexer(file, 0, Language.DAE);
    this.parser = new ExpressionParser(lexer);
    this.algebra = new Algebra(sources);
    this.scope = new DaeScope(algebra);
    this.draft = new ModelDraft(algebra);
    this.overrides = overrides;
    for (Setting setting : Setting.parse("--set", overrides.sets(), sources, Language.DAE)) {
      unusedSettings.put(setting.target(), setting);
    }
  }

  Model read(String name) {
    while (!lexer.at(Token.END) && !algebra.isExhausted()) {
      if (!lexer.accept(Token.LINE_END) && !lexer.accept(Token.SEMICOLON)) {
        statementOrRecovery();
      }
    }
    errors.throwIfAny();
    if (!timeDeclared && scope.isTimeNameTaken()) {
      throw algebra.error(
          defaultTimeTakenAt, "'t' is the time; to free the name, start with: time s = 0 .. 1");
    }
    for (Setting unused : unusedSettings.values()) {
      errors.add(unused.unknown(lexer.source(), "parameter", draft.parameterNames()));
    }
    errors.throwIfAny();
    draft.overrideStart(overrides, scope, Language.DAE);
    return draft.finish(name, scope.time(), StartRules.PLAIN);
  }

  private void statementOrRecovery() {
    declaring = null;
    try {
      statement();
      if (!atStatementEnd()) {
        throw lexer.unexpected("the end of the statement");
      }
    } catch (InputException fault) {
      errors.add(fault);
      skipStatement(fault);
    }
  }

  /** Whatever the rest of a faulty declaration names must not be reported as unknown later. */
  private void skipStatement(InputException fault) {
    if (declaring != null) {
      scope.markFaulty(declaring, fault);
    }
    for (; !atStatementEnd(); lexer.advance()) {
      lexer.forgetParentheses();
      if (declaring != null && lexer.token().isName()) {
        scope.markFaulty(lexer.content(), fault);
      }
    }
    lexer.forgetParentheses();
  }

  private boolean atStatementEnd() {
    return lexer.at(Token.LINE_END) || lexer.at(Token.SEMICOLON) || lexer.at(Token.END);
  }

  private void statement() {
    Lexer next = lexer.peek();
    if (lexer.token().isName() && next.at(Token.COLON)) {
      labelledEquation();
      return;
    }
    String keyword = keyword(next);
    if (keyword == null) {
      equation(ModelDraft.UNLABELLED);
      return;
    }
    lexer.advance();
    do {
      switch (keyword) {
        case "var" -> variable();
        case "param" -> parameter();
        case "let" -> definition();
        case "time" -> time();
        default -> startValue(keyword.equals("init"));
      }
    } while (lexer.accept(Token.COMMA));
  }

  /** The keyword that starts the statement. A declared name of that spelling is not one. */
  private @Nullable String keyword(Lexer next) {
    if (!lexer.at(Token.NAME)) {
      return null;
    }
    for (String keyword : KEYWORDS) {
      if (lexer.at(keyword) && (next.token().isName() || !scope.isDeclared(lexer.spelling()))) {
        return keyword;
      }
    }
    if (next.token().isName() && !lexer.at("if") && !lexer.at("not")) {
      requireNoMisspeltKeyword(lexer.spelling());
    }
    return null;
  }

  private void requireNoMisspeltKeyword(String word) {
    if (!scope.isDeclared(word) && ScalarFunctions.arity(word) == 0) {
      declaring = word;
      String lower = word.toLowerCase(Locale.ROOT);
      String near = KEYWORDS.stream().filter(lower::startsWith).findFirst().orElse(null);
      String hint =
          near != null ? "; did you mean '" + near + "'?" : Spelling.suggestion(word, KEYWORDS);
      String all = "; a statement is an equation or starts with " + String.join(", ", KEYWORDS);
      throw lexer.error("unknown keyword '" + word + "'" + (hint.isEmpty() ? all : hint));
    }
  }

  private String declaredName() {
    declaring = "";
    if (!timeDeclared && lexer.token().isName() && lexer.content().equals(scope.time().name())) {
      defaultTimeTakenAt = lexer.place();
    }
    declaring = parser.identifier();
    return declaring;
  }

  private void variable() {
    int at = lexer.place();
    Symbol variable = Symbol.named(declaredName());
    scope.declare(at, variable.name(), variable);
    draft.addVariable(variable);
    if (lexer.at(Token.EQUALS)) {
      throw lexer.error("a variable has no value here; give its start with init or guess");
    }
  }

  private void parameter() {
    int at = lexer.place();
    Symbol parameter = Symbol.named(declaredName());
    lexer.expect(Token.EQUALS, "'=' and the parameter's value");
    Syntax written = completeExpression();
    Setting setting = unusedSettings.remove(parameter.name());
    Syntax syntax = setting == null ? written : setting.value();
    draft.addParameter(syntax.at(), parameter, scope.scalar(syntax));
    scope.declare(at, parameter.name(), parameter);
  }

  private void definition() {
    int at = lexer.place();
    String name = declaredName();
    List<String> formals = List.of();
    if (lexer.at(Token.OPEN)) {
      formals =
          parser.enclosed(
              Token.CLOSE, "')'", () -> parser.separated(Token.COMMA, parser::identifier));
    }
    lexer.expect(Token.EQUALS, "'=' and an expression");
    Syntax body = completeExpression();
    if (formals.isEmpty()) {
      scope.declare(at, name, scope.scalar(body));
    } else {
      scope.declareFunction(at, lexer.place(), name, formals, body);
    }
  }

  private void time() {
    int at = lexer.place();
    if (timeDeclared) {
      throw lexer.error("the time is already declared");
    }
    if (!lexer.token().isName()) {
      throw lexer.error("the time needs a name, as in: time t = 0 .. 10");
    }
    scope.declareTime(at, declaredName());
    timeDeclared = true;
    if (lexer.accept(Token.EQUALS)) {
      Syntax from = parser.expression();
      if (!lexer.accept(Token.DOTS)) {
        throw lexer.error("two dots separate the ends of the span, as in 0 .. 10");
      }
      draft.setSpan(from.at(), scope.scalar(from), scope.scalar(completeExpression()));
    }
  }

  private void startValue(boolean exact) {
    Syntax left = parser.expression();
    Optional<InputException> decimalComma = algebra.sources().commaBefore(left.at());
    if (decimalComma.isPresent() && !lexer.at(Token.EQUALS)) {
      throw decimalComma.get();
    }
    lexer.expect(Token.EQUALS, "'=' and a value");
    Syntax right = completeExpression();
    if (exact) {
      draft.addInitial(left.at(), scope.scalar(left), scope.scalar(right));
    } else {
      draft.addGuess(left.at(), scope.scalar(left), scope.scalar(right));
    }
  }

  private void labelledEquation() {
    if (draft.hasLabel(lexer.content())) {
      throw lexer.error("the label '" + lexer.content() + "' is already used");
    }
    String label = lexer.content();
    lexer.advance();
    lexer.advance();
    equation(label);
  }

  private void equation(String label) {
    Syntax left = parser.expression();
    if (atStatementEnd()) {
      throw notAnEquation(left);
    }
    lexer.expect(Token.EQUALS, "'='");
    Syntax right = completeExpression();
    algebra.allowForEquations(1);
    draft.addEquation(label, scope.scalar(left), scope.scalar(right));
  }

  private InputException notAnEquation(Syntax expression) {
    if (expression instanceof Syntax.Chain chain && chain.links().get(0).operator() == Token.SAME) {
      return algebra.error(chain.links().get(0).at(), "'==' compares; an equation takes '='");
    }
    return lexer.error(
        "an equation needs '='; if this line continues the one before, end that with an operator");
  }

  /** Checks what follows before any name is looked up, so that {@code 2x} is blamed on its form. */
  private Syntax completeExpression() {
    Syntax expression = parser.expression();
    if (!atStatementEnd() && !lexer.at(Token.COMMA)) {
      throw lexer.unexpected("an operator or the end of the statement");
    }
    return expression;
  }
}
