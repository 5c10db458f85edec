package dev.rankdrop.homotopy.start;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.eval.ComplexEvaluator;
import dev.rankdrop.homotopy.eval.Shape;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.format.SystemReader;
import dev.rankdrop.homotopy.track.TrackOptions;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class StartSystemTest {
  /** An eigenvalue problem of order three, which has three solutions and total degree eight. */
  private static final PolynomialSystem EIGENPAIRS =
      SystemReader.parse("2*x + y - l*x; x + 3*y + z - l*y; y + 5*z - l*z; x + 2*y + 3*z - 1;");

  private static TotalDegreeStart totalDegree(PolynomialSystem system) {
    return new TotalDegreeStart(system.unknowns(), Shape.of(system), 1);
  }

  private static void assertHasDistinctRoots(StartSystem start, int count) {
    ComplexEvaluator evaluator = ComplexEvaluator.of(start.equations(), EIGENPAIRS.unknowns());
    List<ComplexVector> roots =
        start
            .roots(LongStream.range(0, start.pathCount()).toArray(), TrackOptions.defaults())
            .stream()
            .map(Optional::orElseThrow)
            .toList();

    assertThat(roots).hasSize(count).doesNotHaveDuplicates();
    assertThat(roots).allMatch(root -> evaluator.values(root).norm() < 1e-12);
  }

  @Test
  void theTotalDegreeStartHasBezoutsNumberOfRoots() {
    assertHasDistinctRoots(totalDegree(EIGENPAIRS), 8);
  }

  @Test
  void theSearchSeparatesEigenvalueFromEigenvector() {
    assertHasDistinctRoots(
        MultihomogeneousStart.of(EIGENPAIRS.unknowns(), Shape.of(EIGENPAIRS), List.of(), 1), 3);
  }

  @Test
  void theSearchSeparatesTheRowsOfAMatrixOfUnknowns() {
    StringBuilder bilinear = new StringBuilder("1");
    for (int i = 0; i < 8; i++) {
      for (int j = 0; j < 8; j++) {
        bilinear.append(" + x%d*y%d".formatted(i, j));
      }
    }
    PolynomialSystem system = SystemReader.parse((bilinear + ";").repeat(16));

    StartSystem start = MultihomogeneousStart.of(system.unknowns(), Shape.of(system), List.of(), 1);

    assertThat(start.pathCount()).as("16 choose 8").isEqualTo(12_870);
  }

  @Test
  void theTotalDegreeIsSharpOnlyWithoutRootsAtInfinity() {
    assertThat(totalDegree(SystemReader.parse("x^2 + y^2 - 1; x*y - 2;")).isSharp()).isTrue();
    assertThat(totalDegree(SystemReader.parse("x^2 + y - 1; x*y - 2;")).isSharp()).isFalse();
  }

  @Test
  void aCountPastSixtyFourBitsDoesNotWrapAround() {
    PolynomialSystem huge = SystemReader.parse("a^9999-1; b^9999-1; c^9999-1; d^9999-1; f^9999-1;");

    assertThat(totalDegree(huge).pathCount()).isEqualTo(Long.MAX_VALUE);
  }
}
