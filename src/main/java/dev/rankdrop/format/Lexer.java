package dev.rankdrop.format;

import dev.rankdrop.homotopy.format.InputException;
import dev.rankdrop.homotopy.format.Literals;
import dev.rankdrop.homotopy.format.SourceText;
import java.util.Locale;
import org.hipparchus.fraction.BigFraction;

/** A cursor over the tokens of a text. It builds nothing for a token until it is asked. */
final class Lexer {
  /** The token before the current one, for messages and for telling whether a line goes on. */
  record Previous(Token token, int start, int end) {}

  private final SourceText source;
  private final String text;
  private final int base;
  private final Language language;
  private boolean anyCase;

  private Token token = Token.LINE_END;
  private int start;
  private int end;
  private Token previous = Token.LINE_END;
  private int previousStart;
  private int previousEnd;
  private int openParentheses;

  /** Starts at the first token; places are offsets into the text, plus the base. */
  Lexer(SourceText source, int base, Language language) {
    this.source = source;
    this.text = source.text();
    this.base = base;
    this.language = language;
    this.anyCase = language == Language.DAE;
    advance();
  }

  /** Recognises keywords in any case from now on. */
  void ignoreCase() {
    anyCase = true;
  }

  Language language() {
    return language;
  }

  SourceText source() {
    return source;
  }

  Token token() {
    return token;
  }

  Previous previous() {
    return new Previous(previous, previousStart, previousEnd);
  }

  /** Where the current token starts in its own text. */
  int offset() {
    return start;
  }

  /** Where the current token starts among all the {@link Sources}. */
  int place() {
    return base + start;
  }

  String spelling() {
    return text.substring(start, end);
  }

  /** The current name or string, without its quotation marks and escapes. */
  String content() {
    if (token != Token.QUOTED_NAME && token != Token.STRING) {
      return spelling();
    }
    String inner = source.typed(start + 1, end - 1);
    StringBuilder content = new StringBuilder();
    for (int i = 0; i < inner.length(); i++) {
      boolean escape = inner.charAt(i) == '\\' && i + 1 < inner.length();
      char c = inner.charAt(escape ? ++i : i);
      content.append(escape && c == 'n' ? '\n' : c);
    }
    return content.toString();
  }

  BigFraction number() {
    return Literals.value(source, start, end);
  }

  boolean at(Token kind) {
    return token == kind;
  }

  boolean at(String keyword) {
    return token == Token.NAME
        && end - start == keyword.length()
        && text.regionMatches(anyCase, start, keyword, 0, keyword.length());
  }

  boolean accept(Token kind) {
    return advanceIf(at(kind));
  }

  boolean accept(String keyword) {
    return advanceIf(at(keyword));
  }

  void expect(Token kind, String description) {
    if (!accept(kind)) {
      throw unexpected(description);
    }
  }

  void expect(String keyword) {
    if (!accept(keyword)) {
      throw unexpected("'" + keyword + "'");
    }
  }

  /** A lexer that stands one token further on, leaving this one where it is. */
  Lexer peek() {
    return new Lexer(this);
  }

  private Lexer(Lexer behind) {
    source = behind.source;
    text = behind.text;
    base = behind.base;
    language = behind.language;
    anyCase = behind.anyCase;
    token = behind.token;
    start = behind.start;
    end = behind.end;
    openParentheses = behind.openParentheses;
    advance();
  }

  /** Lets the current line end a statement although a parenthesis was left open. */
  void forgetParentheses() {
    openParentheses = 0;
  }

  InputException error(String message) {
    return source.error(start, message);
  }

  /** The error for finding the current token in place of what is described. */
  InputException unexpected(String expected) {
    return new SyntaxErrors(this).unexpected(expected);
  }

  void advance() {
    previous = token;
    previousStart = start;
    previousEnd = end;
    start = afterBlanks(end);
    end = Math.min(start + 1, text.length());
    token = start == text.length() ? Token.END : scan(text.charAt(start));
  }

  private boolean advanceIf(boolean matches) {
    if (matches) {
      advance();
    }
    return matches;
  }

  private int afterBlanks(int from) {
    boolean dae = language == Language.DAE;
    int at = from;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == ' ' || (c == '\n' && (!dae || lineGoesOn()))) {
        at++;
      } else if (dae ? c == '#' : text.startsWith("//", at)) {
        int lineEnd = text.indexOf('\n', at);
        at = lineEnd < 0 ? text.length() : lineEnd;
      } else if (!dae && text.startsWith("/*", at) && text.indexOf("*/", at + 2) >= 0) {
        at = text.indexOf("*/", at + 2) + 2;
      } else {
        break;
      }
    }
    return at;
  }

  private boolean lineGoesOn() {
    if (openParentheses > 0) {
      return true;
    }
    if (previous == Token.NAME) {
      String word = text.substring(previousStart, previousEnd).toLowerCase(Locale.ROOT);
      return Names.CONNECTIVES.contains(word);
    }
    return !previous.endsOperand() && previous != Token.FOREIGN && previous != Token.UNCLOSED;
  }

  private Token scan(char c) {
    if (Names.startsName(c)) {
      end = Names.end(text, start, language);
      return Token.NAME;
    }
    if (Literals.startsAt(text, start)) {
      end = Literals.end(text, start);
      return Token.NUMBER;
    }
    return switch (c) {
      case '+' -> Token.PLUS;
      case '-' -> Token.MINUS;
      case '*' -> Token.TIMES;
      case '/' -> language == Language.MODELICA && then('*') ? unclosed() : Token.DIVIDE;
      case '^' -> Token.POWER;
      case '<' -> then('=') ? Token.AT_MOST : then('>') ? Token.DIFFERENT : Token.LESS;
      case '>' -> then('=') ? Token.AT_LEAST : Token.GREATER;
      case '=' -> then('=') ? Token.SAME : Token.EQUALS;
      case '!' -> then('=') ? Token.DIFFERENT : Token.FOREIGN;
      case ':' -> then('=') ? Token.ASSIGN : Token.COLON;
      case '(', ')' -> parenthesis(c == '(');
      case '[' -> Token.OPEN_BRACKET;
      case ']' -> Token.CLOSE_BRACKET;
      case '{' -> Token.OPEN_BRACE;
      case '}' -> Token.CLOSE_BRACE;
      case ',' -> Token.COMMA;
      case ';' -> Token.SEMICOLON;
      case '\n' -> Token.LINE_END;
      case '.' -> afterDot();
      case '\'', '"', '“', '”' -> quotation(c);
      default -> Token.FOREIGN;
    };
  }

  private Token parenthesis(boolean opens) {
    openParentheses = Math.max(0, openParentheses + (opens ? 1 : -1));
    return opens ? Token.OPEN : Token.CLOSE;
  }

  private Token afterDot() {
    if (then('.')) {
      // A word processor makes three dots of two.
      then('.');
      return Token.DOTS;
    }
    if (language == Language.DAE) {
      return Token.DOT;
    }
    if (then('+') || then('-')) {
      return text.charAt(end - 1) == '+' ? Token.EACH_PLUS : Token.EACH_MINUS;
    }
    if (then('*') || then('/')) {
      return text.charAt(end - 1) == '*' ? Token.EACH_TIMES : Token.EACH_DIVIDE;
    }
    return then('^') ? Token.EACH_POWER : Token.DOT;
  }

  /** A prime, or a double mark typed for two of them, touches what it differentiates. */
  private Token quotation(char mark) {
    boolean touches = previous.endsOperand() && previousEnd == start;
    if (language == Language.DAE) {
      return mark == '\'' || touches ? Token.PRIME : quoted(mark, Token.QUOTED_NAME);
    }
    Token kind = quoted(mark, mark == '\'' ? Token.QUOTED_NAME : Token.STRING);
    return kind == Token.UNCLOSED && mark == '\'' && touches ? Token.PRIME : kind;
  }

  private Token quoted(char mark, Token kind) {
    char closing = mark == '“' ? '”' : mark;
    for (int at = start + 1; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\n' && kind == Token.QUOTED_NAME) {
        break;
      }
      if (c == closing && (kind == Token.STRING || at > start + 1)) {
        end = at + 1;
        return kind;
      }
      at += c == '\\' ? 1 : 0;
    }
    return kind == Token.STRING ? unclosed() : Token.UNCLOSED;
  }

  private Token unclosed() {
    end = text.length();
    return Token.UNCLOSED;
  }

  private boolean then(char c) {
    boolean matches = end < text.length() && text.charAt(end) == c;
    end += matches ? 1 : 0;
    return matches;
  }
}
