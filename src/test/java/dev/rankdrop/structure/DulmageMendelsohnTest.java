package dev.rankdrop.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DulmageMendelsohnTest {
  @Test
  void findsTheThreeParts() {
    int[][] rows = {{0}, {0}, {0, 1}, {1, 2, 3}};
    DulmageMendelsohn parts = DulmageMendelsohn.of(SparsityPattern.of(4, rows));
    assertThat(parts.overdetermined().rows()).containsExactly(0, 1);
    assertThat(parts.overdetermined().columns()).containsExactly(0);
    assertThat(parts.square().rows()).containsExactly(2);
    assertThat(parts.square().columns()).containsExactly(1);
    assertThat(parts.underdetermined().rows()).containsExactly(3);
    assertThat(parts.underdetermined().columns()).containsExactly(2, 3);
  }

  @Property(seed = "8", tries = 300)
  void aRowIsOverdeterminedIfTheRankSurvivesItsRemoval(@ForAll long seed) {
    Random random = new Random(seed);
    int[][] rows = new int[1 + random.nextInt(8)][];
    Arrays.setAll(rows, row -> random.ints(random.nextInt(4), 0, 6).distinct().toArray());
    DulmageMendelsohn parts = DulmageMendelsohn.of(SparsityPattern.of(6, rows));
    int[] dispensable =
        IntStream.range(0, rows.length)
            .filter(row -> rankWithout(rows, row) == parts.matching().size())
            .toArray();
    assertThat(parts.overdetermined().rows()).isEqualTo(dispensable);
  }

  @Property(seed = "9", tries = 300)
  void eachBlockUsesOnlyItsOwnAndEarlierColumns(@ForAll long seed) {
    Random random = new Random(seed);
    int[][] rows = new int[12][];
    Arrays.setAll(
        rows,
        row -> IntStream.of(11 - row, random.nextInt(12), random.nextInt(12)).distinct().toArray());
    SparsityPattern pattern = SparsityPattern.of(12, rows);
    Set<Integer> known = new HashSet<>();
    for (Block block : BlockTriangularForm.blocks(pattern, Matching.maximum(pattern))) {
      Arrays.stream(block.columns()).forEach(known::add);
      for (int row : block.rows()) {
        assertThat(known).containsAll(Arrays.stream(rows[row]).boxed().toList());
      }
    }
    assertThat(known).hasSize(12);
  }

  private static int rankWithout(int[][] rows, int removed) {
    int[][] rest = rows.clone();
    rest[removed] = new int[0];
    return Matching.maximum(SparsityPattern.of(6, rest)).size();
  }
}
