package dev.rankdrop.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rankdrop.format.ExpressionPrinter;
import dev.rankdrop.format.ModelReader;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.BitSet;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SwitchesTest {
  @Test
  void theBranchAtTheStartUsesTheInitialValues() {
    assertThat(atStart("x' = abs(x)\ninit x = -1")).isEqualTo("x' = -x");
    assertThat(atStart("x' = max(x, 1)\nguess x = 2")).isEqualTo("x' = x");
  }

  @Test
  void onASwitchTheBranchIsThatWhichComesNext() {
    assertThat(atStart("x' = if t > 0 then 1 else 2")).isEqualTo("x' = 1");
    assertThat(atStart("x' = if t < 0 then 1 else 2")).isEqualTo("x' = 2");
    assertThat(atStart("x' = abs(x)\ninit x = 0, x' = -1")).isEqualTo("x' = -x");
  }

  @Test
  void innerGuardsAreResolvedInOuterOnes() {
    Switches switches = Switches.of(ModelReader.parse("param a = 3\nvar x\nx' = max(abs(x), a)"));
    BitSet branch = switches.branchAt(new Point(0, Map.of(Symbol.named("x"), -5.0)));
    assertThat(branch.stream()).containsExactly(0, 1);
    assertThat(switches.guardsOn(branch))
        .map(ExpressionPrinter::print)
        .containsExactly("-x", "-x - 3");
  }

  @Test
  void aPartThatIsNotTakenNeitherSwitchesNorFails() {
    String equation = "x' = if t > 1 then 1/max(x, 0) else 2";
    Switches switches = Switches.of(ModelReader.parse("var x\n" + equation));
    assertThat(switches.guards()).hasSize(2);
    assertThat(
            switches.activeOn(switches.branchAtStart()).stream().mapToObj(switches.guards()::get))
        .map(guard -> ExpressionPrinter.condition(guard, false))
        .containsExactly("t <= 1");
    assertThat(atStart(equation)).isEqualTo("x' = 2");
  }

  private static String atStart(String statements) {
    Switches switches = Switches.of(ModelReader.parse("var x\n" + statements));
    return ExpressionPrinter.print(switches.onBranch(switches.branchAtStart()).equations().get(0));
  }
}
