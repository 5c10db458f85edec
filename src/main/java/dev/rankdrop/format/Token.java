package dev.rankdrop.format;

/** The kinds of token, in both languages. */
enum Token {
  NAME,
  QUOTED_NAME,
  NUMBER,
  STRING,
  PLUS,
  MINUS,
  TIMES,
  DIVIDE,
  POWER,
  EACH_PLUS,
  EACH_MINUS,
  EACH_TIMES,
  EACH_DIVIDE,
  EACH_POWER,
  LESS,
  AT_MOST,
  GREATER,
  AT_LEAST,
  SAME,
  DIFFERENT,
  EQUALS,
  ASSIGN,
  PRIME,
  OPEN,
  CLOSE,
  OPEN_BRACKET,
  CLOSE_BRACKET,
  OPEN_BRACE,
  CLOSE_BRACE,
  COMMA,
  COLON,
  SEMICOLON,
  DOT,
  DOTS,
  /** The end of a line that ends a {@code .dae} statement. */
  LINE_END,
  /** A quotation or comment that is never closed. */
  UNCLOSED,
  /** A character that belongs to neither language. */
  FOREIGN,
  END;

  boolean isName() {
    return this == NAME || this == QUOTED_NAME;
  }

  boolean opens() {
    return this == OPEN || this == OPEN_BRACKET || this == OPEN_BRACE;
  }

  boolean closes() {
    return this == CLOSE || this == CLOSE_BRACKET || this == CLOSE_BRACE;
  }

  boolean compares() {
    return switch (this) {
      case LESS, AT_MOST, GREATER, AT_LEAST, SAME, DIFFERENT -> true;
      default -> false;
    };
  }

  boolean endsOperand() {
    return isName() || this == NUMBER || this == PRIME || closes();
  }
}
