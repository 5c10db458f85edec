package dev.rankdrop.rank.lu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LinearSolverTest {
  private static final SquarePattern FULL =
      SquarePattern.of(2, new int[] {0, 0, 1, 1}, new int[] {0, 1, 0, 1});

  @Property(tries = 60, seed = "1")
  void recoversAKnownSolutionEveryTimeItIsRefactored(
      @ForAll @IntRange(min = 1, max = 64) int size,
      @ForAll @IntRange(min = 0, max = 60) int entriesPerRow,
      @ForAll long seed) {
    Random random = new Random(seed);
    int count = size * (entriesPerRow + 1);
    int[] rows = IntStream.range(0, count).map(e -> e % size).toArray();
    int[] columns =
        IntStream.range(0, count)
            .map(e -> e < size ? size - 1 - e : random.nextInt(size))
            .toArray();
    SquarePattern pattern = SquarePattern.of(size, rows, columns);
    LinearSolver solver = LinearSolver.of(pattern);
    for (int round = 0; round < 4; round++) {
      double[] real = random.doubles(pattern.entryCount(), -1, 1).toArray();
      double[] imaginary = random.doubles(pattern.entryCount(), -1, 1).toArray();
      double[] x = random.doubles(size, -1, 1).toArray();

      double[] b = times(pattern, real, x);
      assertThat(solver.factor(real)).isTrue();
      solver.solve(b);
      assertThat(b).containsExactly(x, within(1e-6));

      double[] re = times(pattern, real, x);
      double[] im = times(pattern, imaginary, x);
      assertThat(solver.factor(real, imaginary)).isTrue();
      solver.solve(re, im);
      assertThat(re).containsExactly(x, within(1e-6));
      assertThat(im).containsExactly(new double[size], within(1e-6));
    }
  }

  @Test
  void choosesAnotherPivotWhenTheKeptOneVanishes() {
    LinearSolver solver = LinearSolver.of(FULL);
    assertThat(solver.factor(new double[] {1, 0, 0, 1})).isTrue();
    assertThat(solver.factor(new double[] {1e-20, 1, 1, 1})).isTrue();
    double[] b = {1, 2};
    solver.solve(b);
    assertThat(b).containsExactly(new double[] {1, 1}, within(1e-15));
    assertThat(solver.pivotChanges()).isEqualTo(1);
  }

  @Test
  void refusesSingularAndUndefinedMatrices() {
    assertThat(LinearSolver.of(FULL).factor(new double[] {1, 2, 2, 4})).isFalse();
    assertThat(LinearSolver.of(FULL).factor(new double[] {1, Double.NaN, 2, 4})).isFalse();
  }

  private static double[] times(SquarePattern pattern, double[] entries, double[] x) {
    double[] product = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      for (int e = pattern.rowStarts()[i]; e < pattern.rowStarts()[i + 1]; e++) {
        product[i] += entries[e] * x[pattern.columns()[e]];
      }
    }
    return product;
  }
}
