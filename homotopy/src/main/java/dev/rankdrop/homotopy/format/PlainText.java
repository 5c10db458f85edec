package dev.rankdrop.homotopy.format;

import java.text.Normalizer;
import java.util.Arrays;

/**
 * Typeset mathematics respelled as it would be typed, with the way back from a place in the plain
 * text to the place in the original.
 */
final class PlainText {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
  private static final String RAISED = "0123456789+-";
  private static final int END_OF_FILE_MARK = 0x1A;

  private final String original;
  private final StringBuilder plain = new StringBuilder();
  private final String text;

  /** Offsets at which the two texts fall into step again after a change of length. */
  private int[] plainAnchors = new int[1];

  private int[] originalAnchors = new int[1];
  private int anchors = 1;

  PlainText(String original) {
    this.original = original;
    this.text = isPlain(original) ? original : respell();
  }

  String text() {
    return text;
  }

  int originalOffset(int offset) {
    int found = Arrays.binarySearch(plainAnchors, 0, anchors, offset);
    int anchor = found >= 0 ? found : -found - 2;
    int limit = anchor + 1 < anchors ? originalAnchors[anchor + 1] - 1 : original.length();
    return Math.min(originalAnchors[anchor] + offset - plainAnchors[anchor], limit);
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > '~' || (c < ' ' && c != '\n')) {
        return false;
      }
    }
    return !text.contains("**");
  }

  private String respell() {
    for (int at = 0; at < original.length(); ) {
      int shift = plain.length() - at;
      at = respellAt(at);
      if (plain.length() - at != shift) {
        anchor(at);
      }
    }
    String result = plain.toString();
    plain.setLength(0);
    plain.trimToSize();
    return result;
  }

  /** Appends the plain form of what stands at an offset, and returns the offset after it. */
  private int respellAt(int at) {
    int c = original.codePointAt(at);
    if (c == '*' && isDoubleStar(at)) {
      plain.append("^ ");
      return at + 2;
    }
    if (c >= ' ' && c <= '~') {
      plain.append((char) c);
    } else if (SUPERSCRIPTS.indexOf(c) >= 0) {
      return respellExponent(at);
    } else {
      plain.append(plainForm(c));
    }
    return at + Character.charCount(c);
  }

  /** Exactly two stars, which do not belong to the frame of a comment. */
  private boolean isDoubleStar(int at) {
    return charAt(at + 1) == '*'
        && "*/".indexOf(charAt(at - 1)) < 0
        && "*/".indexOf(charAt(at + 2)) < 0;
  }

  private int respellExponent(int from) {
    StringBuilder exponent = new StringBuilder();
    int at = from;
    for (; SUPERSCRIPTS.indexOf(charAt(at)) >= 0; at++) {
      exponent.append(RAISED.charAt(SUPERSCRIPTS.indexOf(charAt(at))));
    }
    boolean unsigned = exponent.chars().allMatch(Character::isDigit);
    // The space keeps a digit that follows out of the exponent.
    plain.append(unsigned ? "^" + exponent + " " : "^(" + exponent + ")");
    return at;
  }

  private static String plainForm(int c) {
    return switch (c) {
      case '\n' -> "\n";
      case '−', '‐', '‑', '‒', '–', '—' -> "-";
      case '×', '·', '⋅', '∙', '•', '∗' -> "*";
      case '÷', '∕', '⁄' -> "/";
      case '′', '’', '‘', '´', 'ʹ', 'ʼ' -> "'";
      case '″', 'ʺ' -> "''";
      case '‴' -> "'''";
      case '⁗' -> "''''";
      case '≤', '⩽' -> "<=";
      case '≥', '⩾' -> ">=";
      case '≠' -> "<>";
      case '…', '‥' -> "..";
      case 'ˆ' -> "^";
      case END_OF_FILE_MARK -> " ";
      default -> plainFormByCategory(c);
    };
  }

  private static String plainFormByCategory(int c) {
    if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
      return " ";
    }
    if (Character.getType(c) == Character.FORMAT) {
      return "";
    }
    // Ligatures, mathematical italics, subscripts and full-width forms; but 2½ is not 21/2.
    String letter = Character.toString(c);
    String compatible = Normalizer.normalize(letter, Normalizer.Form.NFKC);
    if (compatible.indexOf('⁄') > 0) {
      return "(" + compatible.replace('⁄', '/') + ")";
    }
    return Character.getType(c) == Character.MODIFIER_LETTER ? letter : compatible;
  }

  private char charAt(int at) {
    return at >= 0 && at < original.length() ? original.charAt(at) : ' ';
  }

  private void anchor(int originalOffset) {
    if (plainAnchors[anchors - 1] == plain.length()) {
      anchors--;
    } else if (anchors == plainAnchors.length) {
      plainAnchors = Arrays.copyOf(plainAnchors, 2 * anchors);
      originalAnchors = Arrays.copyOf(originalAnchors, 2 * anchors);
    }
    plainAnchors[anchors] = plain.length();
    originalAnchors[anchors++] = originalOffset;
  }
}
