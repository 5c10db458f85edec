package dev.rankdrop.regularize;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rankdrop.format.ModelReader;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Polynomial;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RationalFormTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "(x^2 - y^2)/(x - y); x + y",
        "1/(x - 1) - 1/(x + 1); 2/(x^2 - 1)",
        "sin(x)^2 + cos(x)^2; 1",
        "exp((x + y)^2 - 2*x*y); exp(x^2 + y^2)"
      })
  void equalFunctionsHaveOneForm(String left, String right) {
    assertThat(RationalForm.simplify(parse(left).minus(parse(right)))).isEqualTo(Constant.ZERO);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "x - y; x + y",
        "2*x + 3*y - 1; x - 5*y + 4",
        "x + 1; y - 2",
        "x - y + 1; x - y + 1",
        "x; x^2 + y^2 - 1",
        "y - sin(t); x^3 - 2*y^3"
      })
  void aProductOfTwoIrreduciblesIsTakenApart(String first, String second) {
    Map<Polynomial, Integer> expected = new HashMap<>();
    Stream.of(first, second)
        .forEach(f -> expected.merge(expanded(parse(f)).primitive(), 1, Integer::sum));

    assertThat(Factoring.factors(expanded(parse(first).times(parse(second))))).isEqualTo(expected);
  }

  @Test
  void quadricsWithoutRationalFactorsStayWhole() {
    for (String quadric : List.of("2*x^2 - y^2", "x^2 + y^2", "x^2 - y^2 + x*y + x + y + 1")) {
      assertThat(Factoring.factors(expanded(parse(quadric))).values()).containsExactly(1);
    }
  }

  @Test
  void aHugeExpansionIsDeclined() {
    assertThat(RationalForm.of(parse("(x + y + t + 1)^200"))).isEmpty();
  }

  private static Polynomial expanded(Expression expression) {
    return RationalForm.of(expression).orElseThrow().numerator();
  }

  private static Expression parse(String text) {
    return ModelReader.parse("var x, y\nx = y\n" + text + " = 0").equations().get(1).left();
  }
}
