package dev.rankdrop.format;

import static dev.rankdrop.format.Texts.equations;
import static dev.rankdrop.format.Texts.modelica;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.format.SourceText;
import dev.rankdrop.model.Model;
import dev.rankdrop.model.Point;
import dev.rankdrop.model.Switches;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ModelicaStartTest {
  @Test
  void theStartOfAnAlgebraicVariableIsWeakUnlessAnOptionGivesIt() {
    String text =
        """
        model M
          Real x(start = 1), y(start = 2), z(start = 3);
        initial equation
          der(y) = 0;
        equation
          der(2*x) = y; y = z; z = -x;
        end M;
        """;
    Overrides guess = new Overrides(List.of(), List.of(), List.of("z=4"), null);
    Model model = ModelReader.read(SourceText.of("m.mo", text), guess);
    assertThat(model.assumptions().startRules().weakGuesses()).containsExactly(Symbol.named("y"));
  }

  @Test
  void aSteadyStartIsFoundBeforeAStepAtTheStartTime() {
    String step = "equation der(x) = (if time > 0 then 1 else 0) - x;";
    assertThat(equations(atStart(modelica("Real x; initial equation der(x) = 0; " + step))))
        .containsExactly("x' = -x");
    assertThat(equations(atStart(modelica("Real x(fixed = true); " + step))))
        .containsExactly("x' = 1 - x");
  }

  @Test
  void initialHoldsAtTheStartTimeOnly() {
    Model model =
        modelica(
            """
            Real x;
            equation if initial() then x = 3; else der(x) = -x; end if;
            annotation(experiment(StartTime = 1, StopTime = 2));
            """);
    assertThat(equations(atStart(model))).containsExactly("x = 3");
    Switches switches = Switches.of(model);
    assertThat(equations(switches.onBranch(switches.branchAt(new Point(1.001, Map.of())))))
        .containsExactly("x' = -x");
  }

  @Test
  void whetherAParameterIsFixedMayDependOnOthers() {
    String body =
        """
        parameter Boolean known = false;
        parameter Real p(start = 1, fixed = known);
        Real x(start = 2, fixed = true);
        initial equation if not known then der(x) = 0; end if;
        equation der(x) = p - x;
        """;
    assertThat(equations(modelica(body))).containsExactly("p' = 0", "x' = p - x");
    assertThat(equations(modelica(body, "known=true"))).containsExactly("x' = p - x");
  }

  private static Model atStart(Model model) {
    Switches switches = Switches.of(model);
    return switches.onBranch(switches.branchAtStart());
  }
}
