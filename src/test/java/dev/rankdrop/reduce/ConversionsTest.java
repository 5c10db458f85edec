package dev.rankdrop.reduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rankdrop.analysis.start.Starts;
import dev.rankdrop.format.Language;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Assignment;
import dev.rankdrop.structure.Structure;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples of Tan, Nedialkov and Pryce, with the results that they print. */
class ConversionsTest {
  @Test
  void example31YieldsToBothMethods() {
    Reductions example = Reductions.of("degenerate/time-varying");
    Reduction combined = example.by(Repair.LC);
    assertThat(combined.dof()).isZero();
    assertThat(combined.index()).isEqualTo(1);
    assertThat(example.by(Repair.ES).dof()).isZero();
  }

  @Test
  void repeatedSubstitutesAreNumberedAndLongCommentsWrapped() {
    Reductions deep = Reductions.of("degenerate/deep-8");
    assertThat(deep.added(deep.by(Repair.ES))).allMatch(name -> name.matches("x\\d_es\\d*"));
    assertThat(deep.in(Form.DUMMY).text(Language.DAE).lines().filter(line -> line.startsWith("#")))
        .allMatch(line -> line.length() <= 100);
  }

  /** On v = 0 the second equation leaves 2 u = -sin(t), so nothing is free. */
  @Test
  void aComponentThatWasEmbeddedIsNeverLeftAsItIs() {
    String model =
        """
        var u, v
        let y = -2*u - 3*v
        let z = u + v
        let f = y'' + 2*z'' + y - sin(t)
        let g = y^2/4 - z^2
        2*f - g = 0
        3*f - g = 0
        """;
    Reductions beam = Reductions.parse(model);
    assertThat(Starts.find(beam.analysis()).preferred())
        .map(start -> new Reducer(beam.model(), beam.analysis(), start))
        .map(reducer -> reducer.reduce(Repair.AUTO, List.of()).dof())
        .containsExactlyInAnyOrder(2, 0);
  }

  @Test
  void example41ReplacesTheEquationWithAConstantMultiplier() {
    Reduction reduction = Reductions.of("degenerate/linear-combination").by(Repair.AUTO);
    Structure structure = Structure.of(reduction.model().system());
    assertThat(structure.offsets().c()).containsExactly(0, 0, 1, 1);
    assertThat(structure.offsets().d()).containsExactly(1, 1, 0, 0);
    assertThat(reduction.global()).isTrue();
    assertThat(reduction.comments()).anyMatch(line -> line.startsWith("LC: eq4 is replaced"));
  }

  @Test
  void example42IsDeclinedByLcAndMendedByEs() {
    Reductions example = Reductions.of("degenerate/substitution");
    assertThatThrownBy(() -> example.by(Repair.LC)).hasMessageContaining("LC does not apply");
    Reduction reduction = example.by(Repair.AUTO);
    assertThat(reduction.dof()).isEqualTo(1);
    assertThat(reduction.global()).isTrue();
    assertThat(Structure.of(reduction.model().system()).offsets().d()).containsExactly(0, 1, 1);
  }

  @Test
  void section51TakesTwoCombinations() {
    Reduction reduction = Reductions.of("degenerate/coupled-linear").by(Repair.LC);
    assertThat(reduction.dof()).isZero();
    assertThat(reduction.comments()).filteredOn(line -> line.startsWith("LC")).hasSize(2);
  }

  @Test
  void section52PrefersEsBecauseItIsGlobal() {
    Reductions example =
        Reductions.parse(
            """
            var x1, x2, x3
            x1'' + x2'' + (x1 + x2)*(x3 + x1) = 0
            x2'' + x3'' + (x2 + x3)*(x3 + x1) = 9.81
            (x1 + x2)^2 + (x2 + x3)^2 = 1
            guess x1 = 3.8, x2 = -3.2, x3 = 4, x1' = 1, x2' = -0.2, x3' = -0.4
            """);
    Reduction chosen = example.by(Repair.AUTO);
    assertThat(chosen.global()).isTrue();
    assertThat(chosen.dof()).isEqualTo(2);
    assertThat(Structure.of(chosen.model().system()).offsets().d()).containsExactly(0, 0, 0, 2, 2);
    Reduction combined = example.by(Repair.LC);
    assertThat(combined.global()).isFalse();
    assertThat(combined.comments()).anyMatch(line -> line.contains("an equivalence where"));
  }

  @Test
  void section53IsLeftToTheEmbedding() {
    Reductions example = Reductions.of("degenerate/no-conversion");
    assertThatThrownBy(() -> example.by(Repair.LC)).hasMessageContaining("LC does not apply");
    assertThatThrownBy(() -> example.by(Repair.ES)).hasMessageContaining("ES does not apply");
    Reduction reduction = example.by(Repair.AUTO);
    assertThat(reduction.embedded()).isTrue();
    assertThat(reduction.dof()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"transistor_amplifier, 8, 5", "ring_modulator, 11, 10", "robot_arm, 2, 0"})
  void theValueFallsOnTheEngineeringModels(String name, int before, int after) {
    Reductions example = Reductions.of("engineering/" + name);
    assertThat(example.analysis().structure().dof()).isEqualTo(before);
    for (Repair repair : new Repair[] {Repair.LC, Repair.ES}) {
      Reduction reduction = example.by(repair);
      assertThat(reduction.dof()).isEqualTo(after);
      assertThat(reduction.global()).isTrue();
      if (name.equals("robot_arm")) {
        assertThat(reduction.index()).isEqualTo(5);
      }
    }
  }

  @Test
  void aPendulumInRandomCombinationsRegainsItsStructure() {
    Reduction reduction =
        Reductions.parse(
                """
                var x, y, lambda
                let a = x'' + x*lambda
                let b = y'' + y*lambda - 9.81
                let c = x^2 + y^2 - 1
                2*a + b + 3*c = 0
                a - 4*b + c = 0
                5*a + 2*b - c = 0
                guess x = 0.6, y = 0.8
                """)
            .by(Repair.LC);
    assertThat(reduction.dof()).isEqualTo(2);
    assertThat(reduction.index()).isEqualTo(3);
  }

  @Test
  void onlyTheValuesThatCauseTheSingularityAreBuiltIn() {
    Reduction reduction =
        Reductions.parse(
                """
                param turns = 2, k = turns/2, R = 5
                var i, j
                i' + k*j' + R*i = sin(t)
                k*i' + j' + R*j = 0
                """)
            .by(Repair.LC);
    assertThat(reduction.dof()).isEqualTo(1);
    assertThat(reduction.model().parameters())
        .map(Assignment::symbol)
        .containsExactly(Symbol.named("R"));
    assertThat(reduction.comments()).anyMatch(line -> line.contains("k = 1 is built in"));
  }

  @Test
  void aSingularityThatRestsOnAnIdentityIsFound() {
    Reduction reduction =
        Reductions.parse(
                """
                var x, y
                x' + sin(2*t)*y' + x = 0
                x' + 2*sin(t)*cos(t)*y' + y = 1
                """)
            .by(Repair.LC);
    assertThat(reduction.dof()).isEqualTo(1);
  }
}
