package dev.rankdrop.reduce;

import java.util.List;
import java.util.stream.Collectors;

/** Wording shared by the comments of a reduced model. */
final class Notes {
  private static final int ITEMS_SHOWN = 24;

  private Notes() {}

  static String list(List<?> items) {
    String shown =
        items.stream().limit(ITEMS_SHOWN).map(Object::toString).collect(Collectors.joining(", "));
    int rest = items.size() - ITEMS_SHOWN;
    return rest > 0 ? shown + " and " + rest + " more" : shown;
  }
}
