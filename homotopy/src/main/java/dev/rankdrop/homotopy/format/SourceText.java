package dev.rankdrop.homotopy.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;

/**
 * The text of an input, the same however it was saved or typed, and the errors that point into it.
 *
 * <p>A reader scans {@link #text()}. There every line ends in {@code \n}, every other blank is a
 * space, {@code **} is {@code ^}, and what pasting from a paper brings (−, ×, ·, ′, ″, ’, ²) has
 * its plain spelling. Offsets refer to that text; errors show the line as it was typed.
 */
public final class SourceText {
  /** The largest file that is read: about three million equations. */
  public static final int MAX_FILE_BYTES = 128 << 20;

  /** An excerpt shows at most this many characters on either side of the caret. */
  private static final int EXCERPT_REACH = 70;

  private final String name;
  private final String typed;
  private final PlainText plain;

  private SourceText(String name, String content) {
    this.name = name;
    this.typed = Normalizer.normalize(withUnixLineEnds(content), Normalizer.Form.NFC);
    this.plain = new PlainText(typed);
  }

  /** Text that is already decoded; the name stands in errors where a file's would. */
  public static SourceText of(String name, String content) {
    return new SourceText(name, content);
  }

  /** Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or Windows-1252. */
  public static SourceText decode(String name, byte[] bytes) {
    String content = Encodings.decode(bytes);
    if (content.indexOf(0) >= 0) {
      throw fault(name, "this is not a text file; save it as plain text");
    }
    return new SourceText(name, content);
  }

  /**
   * Reads and decodes a file.
   *
   * @throws InputException if it is missing, unreadable, too large or not text
   */
  public static SourceText read(Path file) {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw fault(name, "this is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe has no size, so the limit is also applied to what arrives.
      requireSize(name, Files.size(file));
      byte[] bytes = in.readNBytes(MAX_FILE_BYTES + 1);
      requireSize(name, bytes.length);
      return decode(name, bytes);
    } catch (NoSuchFileException missing) {
      throw fault(name, "no such file" + nearFile(file));
    } catch (AccessDeniedException denied) {
      throw fault(name, "no permission to read this file");
    } catch (IOException failure) {
      throw fault(name, "cannot read this file: " + failure.getMessage());
    } catch (OutOfMemoryError full) {
      throw fault(name, "this file does not fit in memory; give Java more with -Xmx");
    }
  }

  /** The name of the file. */
  public String name() {
    return name;
  }

  /** The text in its plain spelling. */
  public String text() {
    return plain.text();
  }

  /** A part of the text as it was typed, for quoted names and descriptions. */
  public String typed(int from, int to) {
    return typed.substring(plain.originalOffset(from), plain.originalOffset(to));
  }

  /** The line that holds an offset, counted from 1. It takes a pass over the text. */
  public int line(int offset) {
    String text = text();
    int line = 1;
    for (int at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) {
      line++;
    }
    return line;
  }

  /** An error, to be thrown or logged, that shows the line with a caret at an offset. */
  public InputException error(int offset, String message) {
    int within = Math.max(0, Math.min(offset, text().length()));
    int at = plain.originalOffset(within);
    int start = typed.lastIndexOf('\n', at - 1) + 1;
    int column = typed.codePointCount(start, at) + 1;
    return new InputException(
        new Diagnostic(name, line(within), column, message, excerpt(start, at)));
  }

  /** An error that concerns the text as a whole. */
  public InputException error(String message) {
    return fault(name, message);
  }

  private String excerpt(int lineStart, int at) {
    int next = typed.indexOf('\n', at);
    int lineEnd = next < 0 ? typed.length() : next;
    int from = Math.max(lineStart, at - EXCERPT_REACH);
    int to = Math.min(lineEnd, at + EXCERPT_REACH);
    String before = "  " + (from > lineStart ? "..." : "") + printable(from, at);
    String after = printable(at, to) + (to < lineEnd ? "..." : "");
    return before + after + "\n" + " ".repeat(before.codePointCount(0, before.length())) + "^";
  }

  /** Control characters would move the caret, or command the terminal. */
  private String printable(int from, int to) {
    return typed.substring(from, to).replaceAll("\\p{Cf}", "").replaceAll("\\p{Cc}", " ");
  }

  private static String withUnixLineEnds(String content) {
    String text = content.startsWith("\uFEFF") ? content.substring(1) : content;
    if (text.indexOf('\r') >= 0) {
      text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }
    return text.replace('\u0085', '\n').replace('\u2028', '\n').replace('\u2029', '\n');
  }

  private static void requireSize(String name, long bytes) {
    if (bytes > MAX_FILE_BYTES) {
      throw fault(name, "the file is larger than the limit of " + (MAX_FILE_BYTES >> 20) + " MB");
    }
  }

  private static String nearFile(Path file) {
    try (Stream<Path> siblings = Files.list(file.toAbsolutePath().resolveSibling(""))) {
      List<String> names = siblings.map(path -> String.valueOf(path.getFileName())).toList();
      return Spelling.suggestion(
          String.valueOf(file.getFileName()), names.stream().sorted().toList());
    } catch (IOException noFolder) {
      return "";
    }
  }

  private static InputException fault(String name, String message) {
    return new InputException(Diagnostic.of(name, message));
  }
}
