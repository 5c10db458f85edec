package dev.rankdrop.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ModelWriterTest {
  private static final String TEXT =
      """
      # a comment
      time t = 0 .. 10
      param g = 9.81, k = 1e-7*g
      var x, y

      let term1 = sqrt(x^2 + y^2)
      x'' = g - k*x/term1
      rod: term1 = 1 + (-1/3)*abs(y)

      init x = 0.6, x' = 0
      guess y = 0.8
      """;

  @Test
  void daeIsWrittenAsAPersonWouldWriteIt() {
    assertThat(ModelWriter.write(Texts.dae(TEXT), Language.DAE, List.of("a comment")))
        .isEqualTo(TEXT);
  }

  @Test
  void modelicaKeepsToTheStandardGrammar() {
    assertThat(ModelWriter.write(Texts.dae(TEXT), Language.MODELICA, List.of("a comment")))
        .isEqualTo(
            """
            // a comment
            model m
              parameter Real g = 9.81;
              parameter Real k = 1e-7*g;
              Real x(start = 0.6, fixed = true);
              Real y(start = 0.8);
            protected
              Real term1 = sqrt(x^2 + y^2) annotation(__Rankdrop(inline = true));
            initial equation
              der(x) = 0;
            equation
              der(der(x)) = g - k*x/term1;
              term1 = 1 + (-1/3)*abs(y) "rod";
              annotation(experiment(StartTime = 0, StopTime = 10), __Rankdrop(time = "t"));
            end m;
            """);
  }

  @Test
  void reportsMergeSigns() {
    assertThat(Texts.equations(Texts.dae("var x, y\nx + (-2)*y*x - (-y) = (-1)*x")))
        .containsExactly("x - 2*y*x + y = -x");
  }
}
