package dev.rankdrop.regularity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.junit.jupiter.api.Test;

class EliminationTest {
  @Property(seed = "1", tries = 50)
  void theVolumeIsTheProductOfTheNonzeroSingularValues(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 6) int rank,
      @ForAll @IntRange(max = 3) int spareRows,
      @ForAll @IntRange(max = 3) int spareColumns) {
    var random = new Random(seed);
    DMatrixRMaj matrix =
        CommonOps_DDRM.mult(
            RandomMatrices_DDRM.rectangle(rank + spareRows, rank, -1, 1, random),
            RandomMatrices_DDRM.rectangle(rank, rank + spareColumns, -1, 1, random),
            null);
    double[][] sizes = new double[matrix.numRows][matrix.numCols];
    Arrays.stream(sizes).forEach(row -> Arrays.fill(row, rank));
    var elimination = new Elimination(matrix.get2DData(), sizes, Integer.MAX_VALUE);
    double expected =
        Arrays.stream(SingularOps_DDRM.singularValues(matrix))
            .filter(value -> value > 1e-12)
            .map(Math::log)
            .sum();
    assertThat(elimination.rank()).isEqualTo(rank);
    assertThat(elimination.logVolume()).isCloseTo(expected, within(1e-8));
  }

  @Test
  void aBlurredEntryThatTiesWithThePivotStillCounts() {
    double[][] values = {{1, 1.000001}};
    double[][] sizes = {{1, 1e11}};
    assertThat(new Elimination(values, sizes, 1).logVolume())
        .isCloseTo(Math.log(2) / 2, within(1e-5));
  }
}
