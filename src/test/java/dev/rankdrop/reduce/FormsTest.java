package dev.rankdrop.reduce;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rankdrop.structure.CaseModels;
import dev.rankdrop.structure.Structure;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The worked examples of McKenzie's thesis. */
class FormsTest {
  @ParameterizedTest
  @CsvSource({
    "pendulum, DUMMY, 5, y_d1 y_d2",
    "pendulum, UNIVERSAL, 10, z1 z2 x_d1 x_d2 y_d1 y_d2 z2_d2",
    "pendulum, UNIVERSAL_REDUCED, 8, z1 x_d1 x_d2 y_d1 y_d2",
    "nine-dummy-choices, UNIVERSAL, 16, z1 z2 x1_d2 x1_d3 x2_d2 x3_d1 x3_d2 x4_d1 x4_d2 x5_d2 z2_d2",
    "robot-arm-reformulated, DUMMY, 18, x1_d1 x1_d2 x1_d3 x1_d4 x3_d1 x3_d2 x3_d3 x3_d4 w_d1 w_d2"
        + " x2_d1 x2_d2"
  })
  void dummyFormsHaveIndexOne(String name, Form form, int size, String added) {
    Reductions example = Reductions.of("structure/" + name);
    Reduction reduction = example.in(form);
    assertThat(reduction.model().equations()).hasSize(size);
    assertThat(String.join(" ", example.added(reduction))).isEqualTo(added);
    assertThat(reduction.index()).isEqualTo(1);
    assertThat(reduction.dof()).isEqualTo(example.analysis().structure().dof());
    assertThat(reduction.model().inits()).hasSize(reduction.dof());
  }

  @Test
  void mattssonAndSoderlindHaveTwoSelections() {
    Reductions example = Reductions.of("structure/mattsson-soderlind");
    Reduction reduction = example.in(Form.DUMMY);
    assertThat(example.added(reduction))
        .isIn(
            List.of("x1_d1", "x1_d2", "x3_d1", "x3_d2", "x4_d1"),
            List.of("x2_d1", "x2_d2", "x3_d1", "x3_d2", "x4_d1"));
    assertThat(reduction.model().equations()).hasSize(9);
    assertThat(reduction.global()).isTrue();
  }

  @Test
  void doublePendulaChooseOnlyInTheirFirstBlock() {
    Reductions example = Reductions.of("structure/double-pendula-modified");
    Reduction reduction = example.in(Form.DUMMY);
    assertThat(reduction.model().equations()).hasSize(22);
    assertThat(example.added(reduction)).contains("x4_d1", "x4_d2").containsAnyOf("x1_d1", "x2_d1");
    Reduction firstOrder = example.in(Form.FIRST_ORDER);
    assertThat(firstOrder.index()).isEqualTo(7);
    assertThat(firstOrder.dof()).isEqualTo(5);
  }

  @Test
  void thePivotsFollowTheStartAndTheCommentsSayWhereTheyFail() {
    String pendulum = "var x, y, l\nx'' + l*x = 0\ny'' + l*y = 9.81\nx^2 + y^2 = 1\n";
    Reductions level = Reductions.parse(pendulum + "init y = 0, y' = 0\nguess x = 1");
    Reductions hanging = Reductions.parse(pendulum + "init x = 0, x' = 9\nguess y = 1");
    assertThat(level.in(Form.DUMMY).comments()).contains("  2*x is not 0");
    assertThat(hanging.in(Form.DUMMY).comments()).contains("  2*y is not 0");
    assertThat(hanging.in(Form.DUMMY).global()).isFalse();
  }

  @Test
  void theReducedFormMergesOnlyStagesWithTheSameCandidates() {
    Reductions example = Reductions.of("structure/nine-dummy-choices");
    assertThat(example.in(Form.UNIVERSAL_REDUCED).model().equations()).hasSize(16);
  }

  @Test
  void orderReductionKeepsTheIndexThatTheNaiveOneRaises() {
    Reduction reduction = Reductions.of("structure/order-two").in(Form.FIRST_ORDER);
    assertThat(reduction.model().equations()).hasSize(3);
    assertThat(reduction.index()).isEqualTo(3);
    assertThat(Structure.of(CaseModels.read("structure/order-reduced-naive").system()).index())
        .isEqualTo(4);
  }

  @Test
  void newNamesAvoidTheAuthors() {
    Reductions example = Reductions.parse("param x_d1 = 2\nvar x\nx'' = -x_d1*x");
    assertThat(example.added(example.in(Form.FIRST_ORDER))).containsExactly("x_d1_");
  }
}
