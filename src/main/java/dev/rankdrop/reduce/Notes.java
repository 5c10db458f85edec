package dev.rankdrop.reduce;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Wording shared by the comments of a reduced model. */
final class Notes {
  private static final int ITEMS_SHOWN = 24;

  /** The longest line of a comment, which leaves room for its mark. */
  private static final int WIDTH = 97;

  private static final String INDENT = "    ";

  private Notes() {}

  /** A note as lines, broken at spaces. */
  static List<String> wrapped(String note) {
    List<String> lines = new ArrayList<>();
    String rest = note;
    while (rest.length() > WIDTH && rest.lastIndexOf(' ', WIDTH) > INDENT.length()) {
      int end = rest.lastIndexOf(' ', WIDTH);
      lines.add(rest.substring(0, end));
      rest = INDENT + rest.substring(end + 1);
    }
    lines.add(rest);
    return lines;
  }

  static String list(List<?> items) {
    String shown =
        items.stream().limit(ITEMS_SHOWN).map(Object::toString).collect(Collectors.joining(", "));
    int rest = items.size() - ITEMS_SHOWN;
    return rest > 0 ? shown + " and " + rest + " more" : shown;
  }
}
