package dev.rankdrop.homotopy.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTextTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void decodesByTheByteOrderMark(String encoding) {
    byte[] bytes = "\uFEFFλ = 1\r\n".getBytes(Charset.forName(encoding));
    assertThat(SourceText.decode("a", bytes).text()).isEqualTo("λ = 1\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void decodesWithoutAMark(String encoding) {
    byte[] bytes = "größe’ = 2×y".getBytes(Charset.forName(encoding));
    assertThat(SourceText.decode("a", bytes).text()).isEqualTo("größe' = 2*y");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          x″ − a·y′   | x'' - a*y'
          x¹²3        | x^12 3
          x⁻¹         | x^(-1)
          x**2        | x^ 2
          /** a **/   | /** a **/
          𝑥₁ ≤ µ      | x1 <= μ
          2½          | 2(1/2)
          """)
  void respellsWhatWasPasted(String pasted, String plain) {
    assertThat(SourceText.of("a", pasted).text()).isEqualTo(plain);
  }

  @Test
  void theCaretStandsUnderTheCharacterAsItWasTyped() {
    SourceText source = SourceText.of("a.dae", "first\r\n\tx″ + y² + oops\n");
    assertThat(source.error(source.text().indexOf("oops"), "bad"))
        .hasMessage("a.dae:2:12: bad\n   x″ + y² + oops\n             ^");
  }

  @Test
  void aLongLineIsShownOnlyNearTheCaret() {
    SourceText source = SourceText.of("a", "x".repeat(100_000));
    Diagnostic fault = source.error(50_000, "bad").diagnostics().get(0);
    assertThat(fault.column()).isEqualTo(50_001);
    assertThat(fault.excerpt()).hasSizeLessThan(300);
  }

  @Test
  void filesThatCannotBeReadSayWhy(@TempDir Path folder) throws IOException {
    Path binary = Files.write(folder.resolve("beam.dae"), new byte[] {1, 2, 3, 0, 5, 6, 7, 8});
    assertThatThrownBy(() -> SourceText.read(binary)).hasMessageContaining("not a text file");
    assertThatThrownBy(() -> SourceText.read(folder)).hasMessageContaining("folder");
    assertThatThrownBy(() -> SourceText.read(folder.resolve("baem.dae")))
        .hasMessageEndingWith("no such file; did you mean 'beam.dae'?");
  }

  @Test
  void aFilePastTheLimitIsRefusedUnread(@TempDir Path folder) throws IOException {
    Path large = folder.resolve("large.dae");
    try (RandomAccessFile sparse = new RandomAccessFile(large.toFile(), "rw")) {
      sparse.setLength(SourceText.MAX_FILE_BYTES + 1L);
    }
    assertThatThrownBy(() -> SourceText.read(large)).hasMessageContaining("limit of 128 MB");
  }
}
