package dev.rankdrop.format;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Parses the modifiers, descriptions and annotations that follow Modelica's declarations. */
final class ModelicaModifiers {
  static final String EXPERIMENT = "experiment";

  /** The vendor annotation that carries what a model has and Modelica cannot say. */
  static final String OWN = "__Rankdrop";

  private final Lexer lexer;
  private final ExpressionParser parser;

  ModelicaModifiers(Lexer lexer, ExpressionParser parser) {
    this.lexer = lexer;
    this.parser = parser;
  }

  /** The modifiers in the parentheses that follow, if any do, by their dotted names. */
  Map<String, Syntax.Named> modifiers() {
    if (!lexer.at(Token.OPEN)) {
      return Map.of();
    }
    Map<String, Syntax.Named> values = new LinkedHashMap<>();
    modifiersInto("", values);
    return values;
  }

  /** The description that follows, or nothing. */
  String description() {
    StringBuilder text = new StringBuilder();
    while (lexer.at(Token.STRING)) {
      text.append(lexer.content());
      lexer.advance();
      if (!lexer.accept(Token.PLUS)) {
        break;
      }
    }
    return text.toString();
  }

  /** Skips the annotation that follows, if one does, and gives the few entries that matter. */
  Map<String, Syntax.Named> annotation() {
    if (!lexer.accept("annotation")) {
      return Map.of();
    }
    if (!lexer.at(Token.OPEN)) {
      throw lexer.unexpected("'('");
    }
    Map<String, Syntax.Named> values = new HashMap<>();
    parser.enclosed(Token.CLOSE, "')'", () -> parser.separated(Token.COMMA, () -> entry(values)));
    return values;
  }

  /** Skips a description and an annotation, and gives the description. */
  String comment() {
    String description = description();
    annotation();
    return description;
  }

  /** Skips to the comma, semicolon or bracket that ends the current item. */
  void skipItem() {
    int depth = 0;
    while (!lexer.at(Token.END) && (depth > 0 || !endsItem())) {
      if (lexer.at(Token.UNCLOSED)) {
        throw lexer.unexpected("')'");
      }
      depth += lexer.token().opens() ? 1 : lexer.token().closes() ? -1 : 0;
      lexer.advance();
    }
  }

  private boolean endsItem() {
    return lexer.at(Token.COMMA) || lexer.at(Token.SEMICOLON) || lexer.token().closes();
  }

  private Map<String, Syntax.Named> entry(Map<String, Syntax.Named> values) {
    String name = lexer.spelling();
    if ((name.equalsIgnoreCase(EXPERIMENT) || name.equals(OWN)) && lexer.peek().at(Token.OPEN)) {
      lexer.advance();
      modifiersInto((name.equals(OWN) ? OWN : EXPERIMENT) + ".", values);
    }
    skipItem();
    return values;
  }

  private void modifiersInto(String prefix, Map<String, Syntax.Named> values) {
    Supplier<?> items = () -> parser.separated(Token.COMMA, () -> modifier(prefix, values));
    parser.nested(() -> parser.enclosed(Token.CLOSE, "',' or ')'", items));
  }

  private Map<String, Syntax.Named> modifier(String prefix, Map<String, Syntax.Named> values) {
    lexer.accept("each");
    lexer.accept("final");
    if (lexer.at(Token.CLOSE) || lexer.at("redeclare") || lexer.at("replaceable")) {
      skipItem();
      return values;
    }
    int at = lexer.place();
    String name = prefix + parser.dottedName();
    if (lexer.at(Token.OPEN)) {
      modifiersInto(name + ".", values);
    }
    if (lexer.accept(Token.EQUALS)) {
      values.put(name, new Syntax.Named(at, name, parser.expression()));
    }
    description();
    return values;
  }
}
