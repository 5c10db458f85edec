package dev.rankdrop.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "-0.0, 0",
    "100, 100",
    "0.19999999999, 0.2",
    "-1234.56789, -1234.57",
    "999999.9, 1e6",
    "0.0001, 0.0001",
    "0.000015, 1.5e-5",
    "NaN, NaN"
  })
  void roundsNumbersForReading(double value, String expected) {
    assertThat(Words.number(value)).isEqualTo(expected);
  }

  @Test
  void saysHowMuchOfAListIsLeftOut() {
    assertThat(Words.list(List.of("a", "b", "c"), 3)).isEqualTo("a, b, c");
    assertThat(Words.list(List.of("a", "b", "c"), 1)).isEqualTo("a and 2 more");
  }
}
