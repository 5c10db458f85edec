package dev.rankdrop.homotopy.format;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/**
 * Decodes a text file: by its byte-order mark; else as UTF-16 if every other byte is zero; else as
 * UTF-8 if it is valid; else as Windows-1252.
 */
final class Encodings {
  /** The number of bytes from which UTF-16 without a mark is recognised. */
  private static final int SAMPLE = 4096;

  private static final char REPLACEMENT = 0xFFFD;

  private Encodings() {}

  static String decode(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return new String(bytes, Charset.forName("UTF-32"));
    }
    if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
      return new String(bytes, UTF_16LE);
    }
    if (startsWith(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0)) {
      return new String(bytes, UTF_16BE);
    }
    String text = new String(bytes, UTF_8);
    if (text.indexOf(REPLACEMENT) < 0 || startsWith(bytes, 0xEF, 0xBB, 0xBF) || isUtf8(bytes)) {
      return text;
    }
    return new String(bytes, Charset.forName("windows-1252"));
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
        return false;
      }
    }
    return true;
  }

  private static boolean mostlyZero(byte[] bytes, int parity) {
    int pairs = Math.min(bytes.length, SAMPLE) / 2;
    int zeros = 0;
    for (int i = 0; i < pairs; i++) {
      zeros += bytes[2 * i + parity] == 0 ? 1 : 0;
    }
    return zeros > pairs / 2;
  }

  private static boolean isUtf8(byte[] bytes) {
    try {
      UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException malformed) {
      return false;
    }
  }
}
