package dev.rankdrop.format;

import dev.rankdrop.homotopy.format.InputException;
import dev.rankdrop.homotopy.format.Literals;
import dev.rankdrop.homotopy.format.SourceText;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The texts that make one model: its file, then any options. They are numbered as if they stood one
 * after another, so that a single {@code int} is a place in any of them.
 */
final class Sources {
  private final SourceText file;
  private final TreeMap<Integer, SourceText> byStart = new TreeMap<>();

  Sources(SourceText file) {
    this.file = file;
    byStart.put(0, file);
  }

  SourceText file() {
    return file;
  }

  /** A lexer over the text of an option. */
  Lexer open(String option, String text, Language language) {
    int start = byStart.lastKey() + byStart.lastEntry().getValue().text().length() + 1;
    SourceText source = SourceText.of(option, text);
    byStart.put(start, source);
    return new Lexer(source, start, language);
  }

  boolean isInFile(int place) {
    return place <= file.text().length();
  }

  InputException error(int place, String message) {
    Map.Entry<Integer, SourceText> holder = byStart.floorEntry(place);
    return holder.getValue().error(place - holder.getKey(), message);
  }

  /** The error for a decimal comma just before a place, if there is one. */
  Optional<InputException> commaBefore(int place) {
    Map.Entry<Integer, SourceText> holder = byStart.floorEntry(place);
    int at = place - holder.getKey() - 1;
    return at >= 0 && Literals.isCommaInNumber(holder.getValue().text(), at)
        ? Optional.of(Literals.commaInNumber(holder.getValue(), at))
        : Optional.empty();
  }
}
