package dev.rankdrop.format;

import dev.rankdrop.format.ModelicaClass.Cases;
import dev.rankdrop.format.ModelicaClass.Clause;
import dev.rankdrop.format.ModelicaClass.Construct;
import dev.rankdrop.format.ModelicaClass.Equality;
import dev.rankdrop.format.ModelicaClass.ForEach;
import dev.rankdrop.homotopy.format.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Parses the equation sections of Modelica. */
final class ClauseParser {
  /** Calls that check or report, and so add no equation. */
  private static final Set<String> SKIPPED_CALLS =
      Set.of("assert", "terminate", "prioritize", "print", "Modelica.Utilities.Streams.print");

  private static final List<String> SECTION_ENDS =
      List.of(
          "end",
          "else",
          "elseif",
          "elsewhen",
          "equation",
          "algorithm",
          "public",
          "protected",
          "external");

  private final Lexer lexer;
  private final ExpressionParser parser;
  private final ModelicaModifiers modifiers;
  private final ModelicaClass owner;
  private final Consumer<InputException> recovery;

  /** The recovery notes a syntax error and skips past the next semicolon. */
  ClauseParser(
      Lexer lexer,
      ExpressionParser parser,
      ModelicaClass owner,
      Consumer<InputException> recovery) {
    this.lexer = lexer;
    this.parser = parser;
    this.modifiers = new ModelicaModifiers(lexer, parser);
    this.owner = owner;
    this.recovery = recovery;
  }

  /** Whether {@code initial} opens a section here, as opposed to the call {@code initial()}. */
  static boolean atInitialSection(Lexer lexer) {
    return lexer.at("initial") && !lexer.peek().at(Token.OPEN);
  }

  /** The clauses up to the next keyword that ends a section or a block. */
  List<Clause> clauses() {
    List<Clause> clauses = new ArrayList<>();
    while (!atSectionEnd()) {
      if (lexer.at("if")) {
        clauses.add(parser.nested(this::cases));
      } else if (lexer.at("for")) {
        clauses.add(parser.nested(this::forEach));
      } else if (lexer.at("when")) {
        parser.nested(this::when);
      } else {
        simpleClause(clauses);
      }
    }
    return clauses;
  }

  private boolean atSectionEnd() {
    return lexer.at(Token.END)
        || atInitialSection(lexer)
        || SECTION_ENDS.stream().anyMatch(lexer::at);
  }

  private void simpleClause(List<Clause> clauses) {
    try {
      if (lexer.at("annotation")) {
        owner.annotations.putAll(modifiers.annotation());
      } else if (lexer.at("connect")) {
        unsupported(lexer.place(), "'connect'");
        modifiers.skipItem();
      } else if (atResultList()) {
        unsupported(lexer.place(), "a call of a function with several results");
        modifiers.skipItem();
      } else if (!lexer.at(Token.SEMICOLON)) {
        equalityOrCall(clauses);
      }
      lexer.expect(Token.SEMICOLON, "';'");
    } catch (InputException fault) {
      recovery.accept(fault);
    }
  }

  /** Whether {@code (a, b) = ...} stands here. */
  private boolean atResultList() {
    if (!lexer.at(Token.OPEN)) {
      return false;
    }
    Lexer ahead = lexer.peek();
    while (ahead.token().isName() || ahead.at(Token.DOT)) {
      ahead.advance();
    }
    return ahead.at(Token.COMMA);
  }

  private void equalityOrCall(List<Clause> clauses) {
    Syntax left = parser.expression();
    if (left instanceof Syntax.Call call && SKIPPED_CALLS.contains(call.function())) {
      modifiers.comment();
    } else if (left instanceof Syntax.Call call && isStatement(call)) {
      unsupported(call.at(), "a call of '" + call.function() + "' as a statement");
      modifiers.comment();
    } else {
      lexer.expect(Token.EQUALS, "'='");
      clauses.add(new Equality(left, parser.expression(), modifiers.comment()));
    }
  }

  private boolean isStatement(Syntax.Call call) {
    return !call.function().equals("der")
        && (lexer.at(Token.SEMICOLON) || lexer.at(Token.STRING) || lexer.at("annotation"));
  }

  private Clause cases() {
    int at = lexer.place();
    List<Syntax> conditions = new ArrayList<>();
    List<List<Clause>> branches = new ArrayList<>();
    do {
      lexer.advance();
      conditions.add(parser.expression());
      lexer.expect("then");
      branches.add(clauses());
    } while (lexer.at("elseif"));
    branches.add(lexer.accept("else") ? clauses() : List.of());
    end("if");
    return new Cases(at, conditions, branches);
  }

  private Clause forEach() {
    lexer.advance();
    List<Syntax.Loop> loops = parser.loops();
    lexer.expect("loop");
    List<Clause> body = clauses();
    end("for");
    return new ForEach(loops, body);
  }

  /** Parses the block only to get past it. What it holds is not reported apart. */
  private List<Clause> when() {
    int at = lexer.place();
    int known = owner.unsupported.size();
    List<Clause> body = new ArrayList<>();
    do {
      lexer.advance();
      parser.expression();
      lexer.expect("then");
      body.addAll(clauses());
    } while (lexer.at("elsewhen"));
    end("when");
    owner.unsupported.subList(known, owner.unsupported.size()).clear();
    unsupported(at, "'when'");
    return body;
  }

  private void end(String keyword) {
    if (!lexer.accept("end") || !lexer.accept(keyword)) {
      throw lexer.unexpected("'end " + keyword + "'");
    }
    modifiers.comment();
    lexer.expect(Token.SEMICOLON, "';'");
  }

  private void unsupported(int at, String description) {
    owner.unsupported.add(new Construct(at, description));
  }
}
