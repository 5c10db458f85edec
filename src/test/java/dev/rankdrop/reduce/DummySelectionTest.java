package dev.rankdrop.reduce;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rankdrop.analysis.start.Start;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Point;
import dev.rankdrop.structure.Block;
import dev.rankdrop.structure.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Pivoting against the list of all selections, whose lengths McKenzie's thesis gives. A selection
 * is the number of dummies of each variable.
 */
class DummySelectionTest {
  @Test
  void blocksFindEightOfTenSelections() {
    StartJacobian jacobian = jacobianOf("block-misses-choice", 0, Map.of());
    assertThat(all(jacobian)).hasSize(10).contains(chosen(jacobian));
    assertThat(
            jacobian.structure().fineBlocks().stream()
                .mapToInt(block -> selections(jacobian, block).size())
                .reduce(1, (a, b) -> a * b))
        .isEqualTo(8);
  }

  @Test
  void transversalsFindFourOfSixSelections() {
    StartJacobian jacobian = jacobianOf("six-dummy-choices", 0.7, Map.of());
    assertThat(all(jacobian)).hasSize(6).contains(chosen(jacobian));
    assertThat(Set.copyOf(byTransversals(jacobian.structure())))
        .hasSize(4)
        .doesNotContain(List.of(2, 0, 1), List.of(0, 2, 1));
  }

  @Test
  void aValidSelectionNeedNotComeFromATransversal() {
    StartJacobian jacobian = jacobianOf("transversal-misses-choice", 0, Map.of());
    assertThat(all(jacobian)).contains(List.of(2, 1, 0), chosen(jacobian));
    assertThat(byTransversals(jacobian.structure())).doesNotContain(List.of(2, 1, 0));
  }

  @Test
  void mostTransversalsOfMattssonAndSoderlindAreSingular() {
    StartJacobian jacobian = jacobianOf("mattsson-soderlind", 0, Map.of());
    Set<List<Integer>> valid = all(jacobian);
    assertThat(valid).hasSize(2).contains(chosen(jacobian));
    assertThat(byTransversals(jacobian.structure()))
        .hasSize(6)
        .filteredOn(valid::contains)
        .hasSize(2);
  }

  @Test
  void sixOfNineSelectionsAreSingularWhereAVelocityVanishes() {
    Symbol velocity = Symbol.named("x2").withOrder(1);
    assertThat(all(jacobianOf("nine-dummy-choices", 0, Map.of()))).hasSize(9);
    StartJacobian halfway = jacobianOf("nine-dummy-choices", 0.5, Map.of(velocity, 0.0));
    assertThat(all(halfway)).hasSize(3).contains(chosen(halfway));
  }

  /** The Jacobian at the model's start, with the time and some values replaced. */
  private static StartJacobian jacobianOf(String name, double time, Map<Symbol, Double> values) {
    Reductions example = Reductions.of("structure/" + name);
    Start found = example.start();
    Point point = found.point().with(new Point(time, values));
    Start moved = new Start(found.component(), found.system(), point, List.of(), 0, true, 0);
    Draft draft = new Draft(example.model(), moved);
    return new StartJacobian(draft, SpecialValues.structureOf(draft));
  }

  private static List<Integer> chosen(StartJacobian jacobian) {
    return boxed(DummySelection.required(jacobian).counts());
  }

  private static Set<List<Integer>> all(StartJacobian jacobian) {
    int[] all = IntStream.range(0, jacobian.structure().size()).toArray();
    return selections(jacobian, new Block(all, all));
  }

  private static Set<List<Integer>> selections(StartJacobian jacobian, Block block) {
    Set<List<Integer>> found = Set.of(boxed(new int[jacobian.structure().size()]));
    for (int stage = 1; stage <= jacobian.stageCount(block); stage++) {
      Set<List<Integer>> longer = new HashSet<>();
      for (List<Integer> counts : found) {
        extend(jacobian, block, stage, counts, longer);
      }
      found = longer;
    }
    return found;
  }

  /** Tries every minor among the columns that all earlier stages picked. */
  private static void extend(
      StartJacobian jacobian, Block block, int stage, List<Integer> counts, Set<List<Integer>> to) {
    int[] rows = jacobian.stageOf(block, stage).rows();
    for (int mask = 0; mask < 1 << counts.size(); mask++) {
      int subset = mask;
      int[] columns =
          Arrays.stream(block.columns())
              .filter(j -> counts.get(j) == stage - 1 && (subset & (1 << j)) != 0)
              .toArray();
      if (columns.length == rows.length && jacobian.hasFullRank(new Block(rows, columns))) {
        List<Integer> next = new ArrayList<>(counts);
        Arrays.stream(columns).forEach(j -> next.set(j, stage));
        to.add(next);
      }
    }
  }

  /** A transversal gives each variable as many dummies as its equation's offset. */
  private static List<List<Integer>> byTransversals(Structure structure) {
    List<List<Integer>> found = new ArrayList<>();
    int[] counts = new int[structure.size()];
    assign(structure, 0, 0, counts, found);
    return found;
  }

  private static void assign(
      Structure structure, int row, int taken, int[] counts, List<List<Integer>> found) {
    if (row == structure.size()) {
      found.add(boxed(counts));
      return;
    }
    for (int column : structure.jacobianPattern().columnsOf(row)) {
      if ((taken & (1 << column)) == 0) {
        counts[column] = structure.c(row);
        assign(structure, row + 1, taken | (1 << column), counts, found);
      }
    }
  }

  private static List<Integer> boxed(int[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
