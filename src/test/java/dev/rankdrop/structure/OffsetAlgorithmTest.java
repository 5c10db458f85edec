package dev.rankdrop.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OffsetAlgorithmTest {
  private static final int NO = Signature.ABSENT;
  private static final int IMPOSSIBLE = -1000;
  private static final Signature PENDULUM =
      Signature.ofRows(new int[] {2, NO, 0}, new int[] {NO, 2, 0}, new int[] {0, 0, NO});

  @ParameterizedTest
  @EnumSource
  void pendulumHasIndexThree(OffsetAlgorithm algorithm) {
    Offsets offsets = algorithm.offsets(PENDULUM);
    assertThat(offsets.c()).containsExactly(0, 0, 2);
    assertThat(offsets.d()).containsExactly(2, 2, 0);
    assertThat(offsets.value()).isEqualTo(2);
    assertThat(offsets.index()).isEqualTo(3);
  }

  @ParameterizedTest
  @EnumSource
  void aLowerBoundRaisesTheOffsetsAsInTangAndRao(OffsetAlgorithm algorithm) {
    Offsets offsets = algorithm.offsets(PENDULUM, new int[] {0, 3, 0});
    assertThat(offsets.c()).containsExactly(1, 1, 3);
    assertThat(offsets.d()).containsExactly(3, 3, 1);
  }

  @ParameterizedTest
  @EnumSource
  void aLongCycleNeedsNoDeepStack(OffsetAlgorithm algorithm) {
    int size = 100_000;
    Signature.Builder ring = new Signature.Builder(size);
    for (int row = 0; row < size; row++) {
      ring.add((row + 1) % size, row == size - 1 ? 1 : 0);
      ring.add(row, 0);
      ring.endRow();
    }
    assertThat(algorithm.offsets(ring.build()).value()).isEqualTo(1);
  }

  @Property(seed = "6", tries = 1500)
  void allAgreeWithTheDefinitionOrRefuseASingularSignature(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int size) {
    Random random = new Random(seed);
    Signature signature = random(random, size, 0.5);
    int[] bounds = random.ints(size, 0, random.nextBoolean() ? 1 : 5).toArray();
    int value = highestValue(signature, 0, 0);
    for (OffsetAlgorithm algorithm : OffsetAlgorithm.values()) {
      if (value < 0) {
        assertThatIllegalArgumentException().isThrownBy(() -> algorithm.offsets(signature));
      } else {
        Offsets offsets = algorithm.offsets(signature, bounds);
        assertThat(offsets.value()).isEqualTo(value);
        assertThat(offsets.c()).isEqualTo(denseFixedPoint(signature, offsets, bounds));
      }
    }
  }

  @Property(seed = "7", tries = 200)
  void allAgreeOnLargerSparseSignatures(@ForAll long seed) {
    Signature signature = random(new Random(seed), 60, 0.08);
    if (Matching.maximum(signature.pattern()).isPerfect()) {
      Offsets expected = OffsetAlgorithm.FIXED_POINT.offsets(signature);
      for (OffsetAlgorithm algorithm : OffsetAlgorithm.values()) {
        assertThat(algorithm.offsets(signature).c()).isEqualTo(expected.c());
        assertThat(algorithm.offsets(signature).d()).isEqualTo(expected.d());
      }
    }
  }

  private static Signature random(Random random, int size, double density) {
    int[][] rows = new int[size][size];
    for (int[] row : rows) {
      for (int column = 0; column < size; column++) {
        row[column] = random.nextDouble() < density ? random.nextInt(4) : NO;
      }
    }
    return Signature.ofRows(rows);
  }

  /** Tries every transversal; negative if there is none. */
  private static int highestValue(Signature signature, int row, int usedColumns) {
    if (row == signature.pattern().rowCount()) {
      return 0;
    }
    int best = IMPOSSIBLE;
    for (int column : signature.pattern().columnsOf(row)) {
      if ((usedColumns & (1 << column)) == 0) {
        int rest = highestValue(signature, row + 1, usedColumns | (1 << column));
        best = Math.max(best, signature.order(row, column) + rest);
      }
    }
    return best;
  }

  private static int[] denseFixedPoint(Signature signature, Offsets found, int[] bounds) {
    int[] c = new int[bounds.length];
    for (int pass = 0; pass <= bounds.length; pass++) {
      int[] d = signature.highestOrders(c);
      for (int row = 0; row < c.length; row++) {
        int column = found.transversal().columnOf(row);
        c[row] = Math.max(d[column], bounds[column]) - signature.order(row, column);
      }
    }
    return c;
  }
}
