package dev.rankdrop.homotopy.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A cursor over the tokens of a polynomial system. It scans no further than it is asked to, because
 * free text may follow the system.
 */
final class SystemTokens {
  enum Kind {
    NAME,
    NUMBER,
    MARK,
    END
  }

  /** A token and the offsets between which it stands. */
  record Token(Kind kind, String text, int start, int end) {
    boolean is(String word) {
      return text.equalsIgnoreCase(word);
    }

    String quoted() {
      return kind == Kind.END ? "the end of the file" : "'" + text + "'";
    }
  }

  private static final Pattern NAME =
      Pattern.compile("[\\p{L}_][\\p{L}\\p{M}0-9_]*+(?:\\[[0-9,]++]){0,8}+");

  private final SourceText source;
  private final String text;
  private final Matcher name;
  private Token previous = new Token(Kind.MARK, "", 0, 0);
  private Token current;

  SystemTokens(SourceText source) {
    this.source = source;
    text = source.text();
    name = NAME.matcher(text);
    current = scan(0);
  }

  SourceText source() {
    return source;
  }

  Token peek() {
    return current;
  }

  Token peekSecond() {
    return scan(current.end());
  }

  Token previous() {
    return previous;
  }

  Token next() {
    previous = current;
    current = scan(current.end());
    return previous;
  }

  boolean atEnd() {
    return current.kind() == Kind.END;
  }

  /** Passes the next token if it is the given mark or word, in either case. */
  boolean accept(String word) {
    boolean found = current.is(word);
    if (found) {
      next();
    }
    return found;
  }

  boolean onOneLine(Token first, Token second) {
    return second.kind() != Kind.END && !text.substring(first.end(), second.start()).contains("\n");
  }

  /** Passes the semicolon that ends a statement; the last one in a file may be left out. */
  void endStatement() {
    if (accept(";") || atEnd()) {
      return;
    }
    if (Literals.isCommaInNumber(text, current.start())) {
      throw Literals.commaInNumber(source, current.start());
    }
    if (!onOneLine(previous, current)) {
      throw source.error(previous.end(), "a ';' or an operator is missing here");
    }
    throw error(current, "expected an operator or ';', but found " + current.quoted());
  }

  /** Moves past the next semicolon, where reading can go on after an error. */
  void skipStatement() {
    while (!atEnd() && !accept(";")) {
      next();
    }
  }

  InputException error(Token token, String message) {
    return source.error(token.kind() == Kind.END ? previous.end() : token.start(), message);
  }

  private Token scan(int from) {
    int start = skipBlanksAndComments(from);
    if (start == text.length()) {
      return token(Kind.END, start, start);
    }
    if (Literals.startsAt(text, start)) {
      return token(Kind.NUMBER, start, Literals.end(text, start));
    }
    if (name.region(start, text.length()).lookingAt()) {
      return token(Kind.NAME, start, name.end());
    }
    return token(Kind.MARK, start, text.offsetByCodePoints(start, 1));
  }

  private int skipBlanksAndComments(int from) {
    boolean inComment = false;
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      inComment = c == '%' || c == '#' || (inComment && c != '\n');
      if (!inComment && c != ' ' && c != '\n') {
        return at;
      }
    }
    return text.length();
  }

  private Token token(Kind kind, int start, int end) {
    return new Token(kind, text.substring(start, end), start, end);
  }
}
