package dev.rankdrop.format;

import static dev.rankdrop.format.Texts.dae;
import static dev.rankdrop.format.Texts.equations;
import static dev.rankdrop.format.Texts.fault;
import static dev.rankdrop.format.Texts.faults;
import static dev.rankdrop.format.Texts.shown;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.format.Diagnostic;
import dev.rankdrop.homotopy.format.SourceText;
import dev.rankdrop.model.Model;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DaeReaderTest {
  private static final String PENDULUM =
      """
      time t = 0 .. 10
      param g = 9.81, L = g/9.81  # one
      var x, y,
          λ
      let r2 = x^2 + y^2
      x'' + x*λ = 0
      y'' + y*λ -
         g = (0
         )
      rod: r2 = L^2
      init x = 0.6, x' = 0
      guess y = 0.8
      """;

  @Test
  void readsEveryKindOfStatement() {
    Model model = dae(PENDULUM);
    assertThat(model.name()).isEqualTo("m");
    assertThat(model.stopTime()).isEqualTo(10);
    assertThat(shown(model.parameters())).containsExactly("g = 9.81", "L = g/9.81");
    assertThat(equations(model))
        .containsExactly("x'' + x*λ = 0", "y'' + y*λ - g = 0", "x^2 + y^2 = L^2");
    assertThat(model.system().labels()).containsExactly("eq1", "eq2", "rod");
    assertThat(shown(model.inits())).containsExactly("x = 0.6", "x' = 0");
    assertThat(shown(model.guesses())).containsExactly("y = 0.8");
  }

  @Test
  void howItWasTypedMakesNoDifference() {
    String pasted =
        PENDULUM
            .replace("param", "PARAM")
            .replace("var ", "Var\u00a0")
            .replace("x''", "x″")
            .replace("y''", "y”")
            .replace("x'", "x’")
            .replace("x^2", "x²")
            .replace("y^2", "y**2")
            .replace("x*", "x×")
            .replace("y*λ -", "y·λ\t−")
            .replace("= 0\n", "= 0;\n")
            .replace("\n", "\r\n");
    assertThat(dae(pasted)).isEqualTo(dae(PENDULUM));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          -2^2                             | -4
          2^3^2                            | 512
          2^-1                             | 0.5
          1 - 2 - 3                        | -4
          12/2/3                           | 2
          0.1 + 0.2 - 0.3                  | 0
          x'^2                             | x'^2
          (x*t)'                           | x'*t + x
          der(x, 3) - x'''                 | 0
          der(p*x)                         | p*x'
          f(f(x))                          | x + p + p
          SIN(PI*x)                        | sin(pi*x)
          if p > 1 then x else 1/(p - 2)   | x
          if p < 1 or t > 1 then x else 0  | if t > 1 then x else 0
          if t >= 1 then x else 0          | if t < 1 then 0 else x
          abs(-p)*max(x, 1)                | p*max(x, 1)
          sign(-p) + min(3, 4)             | 2
          """)
  void expressionsMeanWhatTheyDoInMathematics(String written, String meaning) {
    Model model = dae("param p = 2\nvar x\nlet f(u) = u + p\nx = " + written);
    assertThat(equations(model)).containsExactly("x = " + meaning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          x' = 2x                 | 3:7  | write 2*x
          x' = 2(x + 1)           | 3:7  | write 2*(
          x' = sin x              | 3:10 | sin(x)
          x' = 9,81               | 3:7  | 9.81
          param g = 9,81          | 3:12 | 9.81
          init x = 0,5            | 3:11 | 0.5
          x' = sin(0,5)           | 3:11 | 0.5
          x' = 1.000,5            | 3:11 | no mark for thousands
          x' = 1'000              | 3:7  | no mark for thousands
          x' = 1.5D-3             | 3:9  | exponent with 'e'
          x' = 1½                 | 3:7  | '+' for a sum
          x'(t) = 1               | 3:3  | takes no argument
          x' = atanh(mass)        | 3:6  | domain of atanh
          x' = mas                | 3:6  | did you mean 'mass'?
          x' = sinn(x)            | 3:6  | did you mean 'sin'?
          dx/dt = 1               | 3:1  | as in x'
          ẋ = 1                   | 3:1  | as in x'
          time t = 0 to 1         | 3:12 | two dots
          x' = x(t)               | 3:6  | not a function
          x' = (x + 1             | 3:6  | never closed
          x' == 1                 | 3:4  | '=='
          x' + 1                  | 3:7  | needs '='
          x' = 1 // note          | 3:9  | starts with '#'
          x' = √x                 | 3:6  | sqrt
          parameter k = 1         | 3:1  | did you mean 'param'?
          var x                   | 3:5  | already declared
          var t                   | 3:5  | 't' is the time
          param k = x             | 3:11 | parameters only
          x' = 1/(mass - 1)       | 3:7  | division by zero
          x' = log(mass - 1)      | 3:6  | domain of log
          x' = sqrt(-mass)        | 3:6  | domain of sqrt
          x' = (-8)^(1/3)         | 3:10 | fractional power
          x' = if x then 1 else 0 | 3:9  | expected a condition
          let f(u) = f(u)         | 3:12 | unknown function
          init x = 1, x = 2       | 3:13 | another initial value
          time t = 1 .. 0         | 3:10 | ends before
          """)
  void aFaultHasItsPlaceAndItsCause(String line, String place, String cause) {
    assertThat(fault(() -> dae("param mass = 1\nvar x\n" + line)))
        .startsWith(place + ":")
        .contains(cause);
  }

  @Test
  void severalFaultsAreReportedAndTheirConsequencesAreNot() {
    String text =
        "param a = 9,81, b = 2\nvar x\nx' = a + b\nx = (1\n2x = 1\nx = zed\nx = zed\nx = 1/0";
    assertThat(faults(() -> dae(text))).extracting(Diagnostic::line).containsExactly(1, 4, 6, 8);
  }

  @Test
  void aRampOfZeroDurationIsAStep() {
    Model ramp =
        dae("param d = 0\nvar x\nx = if t < 1 then 0 elseif t < 1 + d then (t - 1)/d else 1");
    assertThat(equations(ramp)).containsExactly("x = if t < 1 then 0 else 1");
  }

  @Test
  void labelsStayDistinct() {
    assertThat(dae("var x, y\nx = 1\neq1: y = 2").system().labels()).containsExactly("eq1_", "eq1");
  }

  @Test
  void overridesReplaceWhatTheFileSays() {
    Overrides overrides =
        new Overrides(List.of("g=1", "L = 2*g"), List.of("x'=L"), List.of("x=1"), null);
    Model model = ModelReader.read(SourceText.of("m.dae", PENDULUM), overrides);
    assertThat(shown(model.parameters())).containsExactly("g = 1", "L = 2*g");
    assertThat(shown(model.inits())).containsExactly("x' = L");
    assertThat(shown(model.guesses())).containsExactly("y = 0.8", "x = 1");
  }

  @Test
  void badOverridesAreNamed() {
    assertThat(fault(() -> dae(PENDULUM, "l=2"))).contains("no parameter 'l'; did you mean 'L'?");
    assertThat(fault(() -> dae(PENDULUM, "g"))).contains("NAME=EXPR");
    assertThat(faults(() -> dae(PENDULUM, "g=9,81")).get(0).toString())
        .startsWith("--set g:1:2:")
        .contains("9.81");
  }

  @Test
  void theParametersThatChoseABranchAreRecorded() {
    Model model = dae("param a = 1, b = a, c = 3\nvar x\nx' = if b > 0 then c else 0");
    assertThat(model.assumptions().settledParameters())
        .extracting(Symbol::name)
        .containsExactlyInAnyOrder("a", "b");
  }
}
