package dev.rankdrop.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rankdrop.format.ModelReader;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The worked examples of McKenzie's thesis and of Tang and Rao. */
class StructureTest {
  @Test
  void pendulum() {
    Structure structure = of("pendulum");
    assertThat(structure.offsets().c()).containsExactly(0, 0, 2);
    assertThat(structure.offsets().d()).containsExactly(2, 2, 0);
    assertThat(structure.dof()).isEqualTo(2);
    assertThat(structure.index()).isEqualTo(3);
    assertThat(InitialValues.needed(structure))
        .map(group -> group.free() + " of " + spelled(group.symbols()))
        .containsExactly("1 of x y", "1 of x' y'");
  }

  @ParameterizedTest
  @EnumSource
  void aSecondPendulumRaisesTheOffsetsOfTheFirst(OffsetAlgorithm algorithm) {
    Structure structure =
        Structure.of(CaseModels.read("structure/coupled-pendula").system(), algorithm);
    assertThat(structure.offsets().c()).containsExactly(0, 0, 2, 1, 1, 3);
    assertThat(structure.offsets().d()).containsExactly(2, 2, 0, 3, 3, 1);
  }

  @Test
  void doublePendulaHaveStagesBlocksAndLeadTimes() {
    Structure structure = of("double-pendula-modified");
    assertThat(structure.scheme()).map(Stage::equationCount).containsExactly(1, 1, 3, 3, 4, 4, 6);
    assertThat(structure.scheme()).map(Stage::unknownCount).containsExactly(2, 2, 3, 4, 5, 5, 6);
    assertThat(structure.coarseBlocks()).map(Block::size).containsExactly(3, 3);
    assertThat(structure.fineBlocks()).map(Block::size).containsExactly(3, 1, 1, 1);
    assertThat(structure.fineBlocks()).map(structure::leadTime).containsExactly(4, 2, 0, 0);
    assertThat(NecessaryDummies.byStages(structure)).hasSize(12);
    assertThat(NecessaryDummies.byFineBlocks(structure))
        .hasSize(14)
        .containsAll(NecessaryDummies.byStages(structure))
        .contains(structure.derivative(3, 1), structure.derivative(3, 2));
    assertThat(InitialValues.needed(structure).stream().mapToInt(InitialValues::free).sum())
        .isEqualTo(5);
  }

  @Test
  void allDummiesOfTheRobotArmAreNecessary() {
    assertThat(spelled(NecessaryDummies.byStages(of("robot-arm-reformulated"))))
        .isEqualTo("x1' x1'' x1''' x1'''' x3' x3'' x3''' x3'''' w' w'' x2' x2''");
  }

  @Test
  void blocksForceDummiesThatNoStageDoes() {
    Structure structure = of("block-necessary");
    assertThat(NecessaryDummies.byStages(structure)).isEmpty();
    Block first = structure.coarseBlocks().get(0);
    assertThat(first.columns()).containsExactly(3, 4, 5);
    assertThat(LocalOffsets.ofCoarse(structure, first).d()).containsExactly(2, 2, 0);
    assertThat(structure.offsets().d()).endsWith(6, 6, 4);
    assertThat(NecessaryDummies.byFineBlocks(structure)).hasSizeGreaterThanOrEqualTo(12);
  }

  @Test
  void theLeadTimeMayVaryWithinACoarseBlock() {
    Structure structure = of("coarse-lead-varies");
    assertThat(
            LocalOffsets.ofCoarse(structure, structure.coarseBlocks().get(0)).leadTimes(structure))
        .containsExactly(1, 0);
  }

  @Test
  void theStructuralIndexOfReissigsFamilyGrowsWithItsSize() {
    assertThat(of("reissig-25").index()).isEqualTo(13);
  }

  @Test
  void validOffsetsAreThoseThatTheirOwnBoundsReproduce() {
    assertValidOffsets("offsets-unbounded", c -> c[0] >= c[1]);
    assertValidOffsets("offsets-two-normalised", c -> c[0] <= c[1] && c[1] <= c[0] + 1);
    assertValidOffsets("offsets-two-planes", c -> c[1] - 1 <= c[2] && c[2] <= c[0]);
  }

  @Test
  void aSingularModelNamesWhatIsAtFault() {
    assertThatThrownBy(() -> parse("var x, y, z\na: x = 1\nb: x' = 2\nc: y + z = x"))
        .isInstanceOf(StructurallySingularException.class)
        .hasMessageContaining("overdetermined: 2 equations (a, b) in 1 variable (x)")
        .hasMessageContaining("underdetermined: 2 variables (y, z) in 1 equation (c)");
  }

  @Test
  void aCancellationThatLosesAVariableIsNamed() {
    assertThatThrownBy(() -> parse("var x, y\na: x' = 1\nb: x = sin(y)^2 + cos(y)^2"))
        .hasMessageContaining("1 variable (y) in no equation")
        .hasMessageContaining("y cancels in b");
  }

  private static void assertValidOffsets(String name, Predicate<int[]> valid) {
    Signature signature = of(name).signature();
    for (int code = 0; code < 64; code++) {
      int[] digits = {code % 4, code / 4 % 4, code / 16};
      int[] c = Arrays.copyOf(digits, signature.pattern().rowCount());
      int[] least = OffsetAlgorithm.DEFAULT.offsets(signature, signature.highestOrders(c)).c();
      assertThat(Arrays.equals(least, c)).as(Arrays.toString(c)).isEqualTo(valid.test(c));
    }
  }

  private static Structure of(String name) {
    return Structure.of(CaseModels.read("structure/" + name).system());
  }

  private static Structure parse(String text) {
    return Structure.of(ModelReader.parse(text).system());
  }

  private static String spelled(List<Symbol> symbols) {
    return symbols.stream().map(Symbol::toString).collect(Collectors.joining(" "));
  }
}
