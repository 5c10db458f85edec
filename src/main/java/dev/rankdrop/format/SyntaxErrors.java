package dev.rankdrop.format;

import dev.rankdrop.homotopy.format.InputException;
import dev.rankdrop.homotopy.format.Literals;
import dev.rankdrop.homotopy.format.SourceText;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Explains an unexpected token by the slip that most likely put it there. */
final class SyntaxErrors {
  /** A message quotes at most this many characters of a token. */
  private static final int QUOTED_LENGTH = 40;

  private final Lexer lexer;
  private final SourceText source;
  private final Lexer.Previous previous;

  SyntaxErrors(Lexer lexer) {
    this.lexer = lexer;
    this.source = lexer.source();
    this.previous = lexer.previous();
  }

  InputException unexpected(String expected) {
    for (int comma : new int[] {lexer.offset(), previous.start()}) {
      if (Literals.isCommaInNumber(source.text(), comma)) {
        return Literals.commaInNumber(source, comma);
      }
    }
    int afterNumber = previous.token() == Token.NUMBER ? previous.end() : previous.start();
    Optional<String> mend = Literals.foreignNotation(source.text(), afterNumber);
    if (mend.isPresent()) {
      return source.error(afterNumber, mend.get());
    }
    boolean newLine = between().indexOf('\n') >= 0 || lexer.at(Token.END);
    if (newLine && expected.equals("';'") && !lexer.at(Token.UNCLOSED)) {
      return source.error(previous.end(), "';' is missing here");
    }
    String cause = newLine || !lacksOperator() ? knownSlip() : missingOperator();
    return source.error(
        lexer.at(Token.END) ? previous.end() : lexer.offset(),
        cause != null ? cause : "expected " + expected + ", but found " + found());
  }

  /** The error for a bracket, opened at an offset, whose partner is not the current token. */
  InputException unclosed(int opening, String closing) {
    boolean pastItsEnd =
        switch (lexer.token()) {
          case END, LINE_END, SEMICOLON, EQUALS -> true;
          default -> lexer.language() == Language.DAE && between().indexOf('\n') >= 0;
        };
    return pastItsEnd
        ? source.error(opening, "this '" + source.text().charAt(opening) + "' is never closed")
        : unexpected(closing);
  }

  private boolean lacksOperator() {
    boolean startsOperand =
        lexer.token().isName() || lexer.at(Token.NUMBER) || lexer.at(Token.OPEN);
    return startsOperand
        && previous.token().endsOperand()
        && !isKeyword(lexer.spelling())
        && !isKeyword(previousSpelling());
  }

  private boolean isKeyword(String word) {
    return (lexer.language() == Language.DAE ? Names.CONNECTIVES : Names.MODELICA_KEYWORDS)
        .contains(word);
  }

  private String missingOperator() {
    if (lexer.at(Token.OPEN) && isFractionSign()) {
      return "an operator is missing before this fraction; write '+' for a sum, '*' for a product";
    }
    if (previous.token() == Token.PRIME && lexer.at(Token.OPEN)) {
      return "a derivative takes no argument: write x', not x'(t), and a product with '*'";
    }
    String left = shortened(previousSpelling());
    String right = shortened(lexer.spelling());
    boolean quotable = previous.token().isName() || previous.token() == Token.NUMBER;
    String times = quotable ? "for a product write " + left + "*" : "for a product write ...*";
    String mend = times + right;
    if (ScalarFunctions.arity(left) > 0) {
      mend = "a function takes parentheses: " + left + "(" + right + ")";
    } else if (lexer.at(Token.OPEN)) {
      mend = times + "(...), and for a power of a function sin(x)^2";
    } else if (previous.token() == Token.NUMBER && lexer.at(Token.NUMBER)) {
      mend = "write a number without spaces and with one point, or a product with '*'";
    } else if (previous.token().isName() && lexer.token().isName()) {
      mend += ", and in a list put a comma";
    }
    return "an operator is missing between '" + left + "' and '" + right + "'; " + mend;
  }

  /** Whether the parenthesis here was not typed, but stands for a character such as ½. */
  private boolean isFractionSign() {
    String typed = source.typed(lexer.offset(), source.text().length());
    return Character.getType(typed.charAt(0)) == Character.OTHER_NUMBER;
  }

  private @Nullable String knownSlip() {
    boolean dae = lexer.language() == Language.DAE;
    return switch (lexer.token()) {
      case FOREIGN -> foreignCharacter(dae);
      case UNCLOSED ->
          "this " + (lexer.spelling().startsWith("/") ? "comment" : "quotation") + " never ends";
      case SAME -> "'==' compares; an equation or a value takes a single '='";
      case ASSIGN -> "':=' belongs to algorithms; an equation or a value takes '='";
      case PRIME -> dae ? null : "Modelica has no primes; write der(x)";
      case OPEN_BRACKET, OPEN_BRACE -> dae ? "only round parentheses group; write ( and )" : null;
      case DIVIDE ->
          dae && (lexer.peek().at(Token.DIVIDE) || isSecondSlash()) ? comment(dae) : null;
      default -> null;
    };
  }

  private boolean isSecondSlash() {
    return previous.token() == Token.DIVIDE && previous.end() == lexer.offset();
  }

  private String foreignCharacter(boolean dae) {
    int c = source.text().codePointAt(lexer.offset());
    return switch (c) {
      case '%', '#' -> comment(dae);
      case '√' -> "the reach of '√' is unclear; write sqrt(...)";
      case '|' -> "write abs(...) for a magnitude, and 'or' between conditions";
      case '&' -> "write 'and' between conditions";
      case '°' -> "angles are in radians; multiply degrees by pi/180";
      default ->
          Character.isISOControl(c)
              ? "the control character U+%04X cannot stand here".formatted(c)
              : "the character '%s' (U+%04X) has no meaning here"
                  .formatted(Character.toString(c), c);
    };
  }

  private static String comment(boolean dae) {
    return "a comment starts with " + (dae ? "'#'" : "'//'");
  }

  private String found() {
    return switch (lexer.token()) {
      case END -> "the end of the text";
      case LINE_END -> "the end of the line";
      case STRING -> "a string";
      default -> "'" + shortened(lexer.spelling()) + "'";
    };
  }

  private String between() {
    return source.text().substring(previous.end(), lexer.offset());
  }

  private String previousSpelling() {
    return source.text().substring(previous.start(), previous.end());
  }

  private static String shortened(String text) {
    return text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
  }
}
