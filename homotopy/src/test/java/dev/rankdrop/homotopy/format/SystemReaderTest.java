package dev.rankdrop.homotopy.format;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Operation;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemReaderTest {
  private static final Symbol X = Symbol.named("x");
  private static final Symbol Y = Symbol.named("y");

  private static final String PHC = "2\n x**2 + y^2 - 4;\n 3*x*(y - 1);\n\nTITLE : a circle; 2x\n";
  private static final String BERTINI =
      """
      % a circle
      CONFIG
        TrackType: 0;
      END;
      INPUT
        variable_group x; variable_group y;
        function f, g;
        constant r;
        r = 2;
        shifted = y - 1; % a subfunction
        f = x^2 + y^2 - r^2;
        g = 3*x*shifted;
      END;
      notes follow
      """;
  private static final PolynomialSystem CIRCLE =
      new PolynomialSystem(
          List.of(X, Y),
          List.of(
              X.power(2).plus(Y.power(2)).minus(Constant.of(4)),
              Constant.of(3).times(X).times(Y.minus(Constant.ONE))));

  @Test
  void bothFormatsGiveTheSameSystem() {
    assertThat(SystemReader.parse(PHC)).isEqualTo(CIRCLE);
    assertThat(SystemReader.parse(BERTINI)).isEqualTo(CIRCLE);
    assertThat(SystemReader.parse("x^2 + y^2 = 4; 3*x*(y - 1)")).isEqualTo(CIRCLE);
  }

  @Test
  void savingAndPastingChangeNothing() {
    byte[] pasted = "2 2\r\n\tx² + y² − 4;;\r\n3·x × (y\u00a0− 1);".getBytes(UTF_16);
    assertThat(SystemReader.read(SourceText.decode("a", pasted), 1, warning -> {}))
        .isEqualTo(CIRCLE);
    assertThat(SystemReader.parse(BERTINI.replace("END", "end").replace("function", "Function")))
        .isEqualTo(CIRCLE);
  }

  @ParameterizedTest
  @CsvSource({".5, 1/2", "1.E-2, 1/100", "20/7, 20/7", "-2^2, -4", "2^3^2, 512", "2^-1*3, 3/2"})
  void numbersAreExact(String typed, String value) {
    assertThat(SystemReader.parse("2 x; " + typed + ";").equations().get(1)).hasToString(value);
  }

  @Test
  void eIsAnUnknownAndIIsImaginary() {
    PolynomialSystem system = SystemReader.parse("1\n e*2e1 + i + sqrt(-2);");
    Symbol e = Symbol.named("e");
    Expression i = Operation.IMAGINARY_UNIT;
    assertThat(system.equations())
        .containsExactly(
            e.times(Constant.of(20)).plus(i).plus(Operator.SQRT.of(Constant.TWO).times(i)));
  }

  @Test
  void warnsOfEquationsPastTheCount() {
    List<String> warnings = new ArrayList<>();
    SystemReader.read(SourceText.of("a", PHC), 1, warnings::add);
    assertThat(warnings).isEmpty();
    SystemReader.read(SourceText.of("a", "1\nx - 1;\nx - y;"), 1, warnings::add);
    assertThat(warnings).singleElement().asString().contains("more equations follow");
  }

  @Test
  void homogeneousGroupsGetAChartAndRandomConstantsFollowTheSeed() {
    SourceText text =
        SourceText.of("a", "hom_variable_group x, y; random c; function f; f = x^2 - c*y^2;");
    PolynomialSystem system = SystemReader.read(text, 1, warning -> {});
    assertThat(system.equations()).hasSize(2);
    assertThat(SystemReader.read(text, 1, warning -> {})).isEqualTo(system);
    assertThat(SystemReader.read(text, 2, warning -> {})).isNotEqualTo(system);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          1 x + 2x; | write 2*x
          1 (x - 9,81); | 9.81
          1 x*(x + 1; | not closed
          1 x/(1 - 1); | division by zero
          1 x^-1 - 1; | multiply the equation
          1 x^1.5; | whole number
          1 2^x; | unknown in an exponent
          1 sin(x); | function to an unknown
          1 x - log(0); | no logarithm
          1 (x^200)^200; | limit of 10000
          1 x - 10^400; | double precision
          3 x; y; | given as 3, but the file has 2
          1 1 x*y; | have 2: x, y
          variable_group alpha; function f; f = alpah; | 'alpha'
          variable_group x; functon f; | 'function'
          variable_group x y; | ',' is missing
          variable_group x; function f, g; f = x; | 'g' is never defined
          variable_group x; parameter p; function f; f = x - p; | no value yet
          variable x; pathvariable t; | not supported
          CONFIG TrackType: 1; | has no 'END;'
          """)
  void errorsNameTheCause(String text, String message) {
    assertThatThrownBy(() -> SystemReader.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message)
        .hasMessageContaining("^");
  }

  @Test
  void reportsSeveralErrorsAtOnce() {
    assertThatThrownBy(() -> SystemReader.parse("3\n2x;\ny;\nz +;\n"))
        .isInstanceOfSatisfying(
            InputException.class,
            e -> assertThat(e.diagnostics()).extracting(Diagnostic::line).containsExactly(2, 4));
  }

  @Test
  void longSumsDeepNestingAndLongChainsNeedNoStack() {
    StringBuilder chain = new StringBuilder("variable_group x; function f; s0 = x;");
    for (int k = 1; k <= 10_000; k++) {
      chain.append("s").append(k).append(" = s").append(k - 1).append(" + x;\n");
    }
    assertThat(nodeCount(chain + "f = s10000;")).isEqualTo(10_001);
    assertThat(nodeCount("x" + " + x".repeat(100_000))).isEqualTo(100_001);
    assertThat(nodeCount("(x + ".repeat(50_000) + "x" + ")".repeat(50_000))).isEqualTo(50_001);
  }

  @Property(tries = 1500, seed = "1")
  void anyMutationGivesASystemOrALocatedError(@ForAll long seed, @ForAll boolean bertini) {
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder text = new StringBuilder(bertini ? BERTINI : PHC);
    String[] pieces =
        "( ) ; , ^ / - = % . 0 99999 e999 i I x END sqrt( \n ² 𝑥 [ \" ſin(".split(" ", -1);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(4), pieces[random.nextInt(pieces.length)]);
    }
    try {
      PolynomialSystem system = SystemReader.parse(text.toString());
      assertThat(Graph.symbols(system.equations())).isSubsetOf(system.unknowns());
    } catch (InputException refused) {
      assertThat(refused.diagnostics()).allMatch(fault -> fault.line() > 0);
    }
  }

  private static int nodeCount(String text) {
    return Graph.nodes(SystemReader.parse(text).equations()).size();
  }
}
