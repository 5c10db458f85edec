package dev.rankdrop.format;

import static dev.rankdrop.format.Texts.dae;
import static dev.rankdrop.format.Texts.equations;
import static dev.rankdrop.format.Texts.fault;
import static dev.rankdrop.format.Texts.modelica;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Model;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  @Test
  void aSumOfAHundredThousandTermsIsReadAndWritten() {
    String sum = "x" + " + x".repeat(99_999);
    Model model = dae("var x\nx' = " + sum);
    assertThat(ModelWriter.write(model, Language.DAE, List.of())).contains(sum);
    assertThat(modelica("Real x; equation der(x) = " + sum + ";").equations())
        .isEqualTo(model.equations());
  }

  @Test
  void longChainsOfDefinitionsAreFollowed() {
    int n = 10_000;
    Model lets = dae("var x\nlet a0 = x\n" + lines(n, "let a%2$d = sin(a%1$d)") + "x' = a" + n);
    Model functions =
        dae(
            "var x\nlet f0(u) = u\n"
                + lines(n, "let f%2$d(u) = f%1$d(sin(u))")
                + "x' = f"
                + n
                + "(x)");
    assertThat(functions).isEqualTo(lets);
    assertThat(dae(ModelWriter.write(lets, Language.DAE, List.of()))).isEqualTo(lets);

    Model backwards =
        modelica(
            lines(n, "parameter Real p%d = p%d + 1;")
                + "parameter Real p"
                + n
                + " = 0; Real x = p0;");
    assertThat(backwards.parameterValues()).containsEntry(Symbol.named("p0"), Constant.of(n));
  }

  @Test
  void aGraphWhoseTreeIsExponentialStaysSmall() {
    Model model =
        dae("var x\nlet a0 = x\n" + lines(200, "let a%2$d = sin(a%1$d)*cos(a%1$d)") + "x' = a200");
    assertThat(ModelWriter.write(model, Language.MODELICA, List.of())).hasSizeLessThan(30_000);
    assertThat(equations(model).get(0)).endsWith("...");
  }

  @Test
  void nestingIsReadUpToTheLimitAndRefusedPastIt() {
    IntFunction<String> nested = n -> "var x\nx' = " + "(".repeat(n) + "x" + ")".repeat(n);
    assertThat(equations(dae(nested.apply(Limits.NESTING - 1)))).containsExactly("x' = x");
    assertThat(fault(() -> dae(nested.apply(100_000)))).contains("nesting");
    assertThat(fault(() -> dae("var x\nx' = " + "-".repeat(100_000) + "x"))).contains("nesting");
  }

  @Test
  void expansionIsRefused() {
    String doubling =
        "var x\nlet f0(u) = sin(u)\n" + lines(60, "let f%2$d(u) = f%1$d(f%1$d(u))") + "x' = f60(x)";
    assertThat(fault(() -> dae(doubling))).contains("expand past the limit");
    String squaring =
        "param a0 = 0.7\n" + lines(60, "param a%2$d = a%1$d*a%1$d") + "var x\nx = a60";
    assertThat(fault(() -> dae(squaring))).contains("longer than the limit");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^1000000",
        "9^9^9^9",
        "1e999999999",
        "1e400",
        "der(x, 1000000)",
        "der(der(x, 150), 150)"
      })
  void hugeNumbersAreRefused(String expression) {
    assertThat(fault(() -> dae("var x\nx = " + expression))).startsWith("2:").contains("limit");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Real x[1000000000];",
        "Real x[65536, 65536];",
        "Real[1000, 1000] a, b, c, d;",
        "Real x = sum(1:1e12);",
        "Real x = sum(ones(900, 900)*ones(900, 900));",
        "Real x; equation for i in 1:10000, j in 1:10000 loop x = i; end for;"
      })
  void hugeArraysAndLoopsAreRefused(String body) {
    assertThat(fault(() -> modelica(body))).startsWith("2:").contains("limit");
  }

  /** Lines from a format that is given each number below the count, and the next. */
  private static String lines(int count, String format) {
    return IntStream.range(0, count)
        .mapToObj(i -> format.formatted(i, i + 1) + "\n")
        .collect(Collectors.joining());
  }
}
