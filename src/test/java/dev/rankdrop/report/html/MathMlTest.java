package dev.rankdrop.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rankdrop.format.ModelReader;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MathMlTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "x - (y - 1)        | x−(y−1)",
        "x - y - 1          | x−y−1",
        "(x + y)*lambda     | (x+y)λ",
        "x + (-2)*y         | x−2y",
        "-x*y + 1           | −xy+1",
        "x*2                 | x⋅2",
        "x*(-y)             | x(−y)",
        "-(x + y)           | −(x+y)",
        "(-x)^2             | (−x)2",
        "x'^2 + y''         | (x′)2+y″",
        "der(x, 5)          | x(5)",
        "1.5e-9*x           | 1.5×10−9x",
        "atan2(y, x)        | atan2(y,x)"
      })
  void parenthesesKeepTheMeaning(String source, String read) {
    Expression left =
        ModelReader.parse("var x, y, lambda\n" + source + " = 0").equations().get(0).left();
    assertThat(MathMl.of(left).toString().replaceAll("<[^>]*>", "")).isEqualTo(read);
  }

  @Test
  void aGraphOfExponentialSizeIsNotWrittenOut() {
    Expression shared = Symbol.named("x");
    for (int i = 0; i < 10_000; i++) {
      shared = shared.times(shared);
    }
    assertThat(MathMl.of(shared).toString()).contains("too long to show");
  }
}
