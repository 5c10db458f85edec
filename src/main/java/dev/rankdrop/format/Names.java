package dev.rankdrop.format;

import dev.rankdrop.homotopy.format.SourceText;
import java.util.Locale;
import java.util.Set;

/** Which names can stand bare in each language, and how the others are quoted. */
final class Names {
  /** Words that shape an expression, and so are not names in either language. */
  static final Set<String> CONNECTIVES = Set.of("if", "then", "elseif", "else", "and", "or", "not");

  static final Set<String> MODELICA_KEYWORDS =
      Set.of(
          """
          algorithm and annotation block break class connect connector constant constrainedby der
          discrete each else elseif elsewhen encapsulated end enumeration equation expandable
          extends external false final flow for function if import impure in initial inner input
          loop model not operator or outer output package parameter partial protected public pure
          record redeclare replaceable return stream then true type when while within"""
              .split("\\s"));

  private static final Set<String> DAE_KEYWORDS = Set.of("param", "var", "let", "init", "guess");
  private static final Set<String> MODELICA_PREDEFINED =
      Set.of("time", "Real", "Integer", "Boolean", "String", "Modelica");

  private Names() {}

  /** The name as a file must hold it. */
  static String spell(String name, Language language) {
    if (language == Language.DAE) {
      return isBareInDae(name) ? name : quote(name, '"');
    }
    return isBareInModelica(name) ? name : quote(name, '\'');
  }

  /** The text between two marks, escaped so that nothing in it ends the quotation or the line. */
  static String quote(String text, char mark) {
    String escaped = text.replace("\\", "\\\\").replace(String.valueOf(mark), "\\" + mark);
    return mark + escaped.replaceAll("\\R", "\\\\n") + mark;
  }

  static boolean startsName(char c) {
    return c == '_' || Character.isLetter(c);
  }

  /**
   * The offset after the bare name that starts here. A {@code .dae} name may have the parts of a
   * flattened Modelica name, as {@code body.r[1]} has.
   */
  static int end(String text, int from, Language language) {
    int at = from;
    while (at < text.length()) {
      char c = text.charAt(at);
      int next = continuesName(c) ? at + 1 : language == Language.DAE ? afterPart(text, at) : at;
      if (next == at) {
        break;
      }
      at = next;
    }
    return at;
  }

  private static boolean continuesName(char c) {
    return c == '_'
        || Character.isLetterOrDigit(c)
        || (c > '~' && Character.getType(c) == Character.NON_SPACING_MARK);
  }

  private static int afterPart(String text, int at) {
    if (text.charAt(at) == '.') {
      return at + 1 < text.length() && startsName(text.charAt(at + 1)) ? at + 1 : at;
    }
    if (text.charAt(at) != '[') {
      return at;
    }
    int close = at + 1;
    while (close < text.length() && "0123456789,".indexOf(text.charAt(close)) >= 0) {
      close++;
    }
    return close > at + 1 && text.startsWith("]", close) ? close + 1 : at;
  }

  private static boolean isBareInDae(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return isOneWord(name, Language.DAE)
        && !CONNECTIVES.contains(lower)
        && !DAE_KEYWORDS.contains(lower)
        && (isAscii(name) || SourceText.of("", name).text().equals(name));
  }

  private static boolean isBareInModelica(String name) {
    return isOneWord(name, Language.MODELICA)
        && isAscii(name)
        && !MODELICA_KEYWORDS.contains(name)
        && !MODELICA_PREDEFINED.contains(name);
  }

  private static boolean isOneWord(String name, Language language) {
    return !name.isEmpty() && startsName(name.charAt(0)) && end(name, 0, language) == name.length();
  }

  private static boolean isAscii(String name) {
    return name.chars().allMatch(c -> c <= '~');
  }
}
