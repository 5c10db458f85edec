package dev.rankdrop.homotopy.start.polyhedral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MixedCellSearchTest {

  @ParameterizedTest
  @CsvSource({"3, 6", "4, 16", "5, 70", "6, 156", "7, 924", "8, 2560"})
  void cyclicRootsHaveTheirPublishedMixedVolume(int n, long volume) throws Exception {
    assertThat(volume(cells(lift(cyclic(n), n)))).isEqualTo(volume);
  }

  @Property(tries = 200, seed = "1")
  void agreesWithTryingEveryChoiceOfEdges(@ForAll long seed) throws Exception {
    SplittableRandom random = new SplittableRandom(seed);
    int[][][] supports = new int[3][][];
    for (int i = 0; i < 3; i++) {
      supports[i] =
          IntStream.generate(() -> random.nextInt(64))
              .limit(1 + random.nextInt(6))
              .distinct()
              .mapToObj(code -> new int[] {code % 4, code / 4 % 4, code / 16})
              .toArray(int[][]::new);
    }
    LiftedPoint[][] lifted = lift(supports, seed);
    assertThat(volume(cells(lifted))).isEqualTo(volumeByEnumeration(supports, lifted));
  }

  @Test
  void volumesPassThirtyTwoBits() throws Exception {
    int[][][] supports = {
      {{0, 0, 0}, {3000, 0, 0}}, {{0, 0, 0}, {1, 3000, 0}}, {{0, 0, 0}, {1, 1, 3000}}
    };
    assertThat(volume(cells(lift(supports, 1)))).isEqualTo(27_000_000_000L);
  }

  @Test
  void givesUpAtEitherLimit() throws Exception {
    assertThat(search(lift(cyclic(5), 1), 70, Long.MAX_VALUE)).isEmpty();
    assertThat(search(lift(cyclic(5), 1), 71, Long.MAX_VALUE)).isPresent();
    assertThat(search(lift(cyclic(5), 1), 71, 10)).isEmpty();
  }

  @Test
  void binomialRootsAreDistinctAndSatisfyTheEquations() throws Exception {
    int[][][] supports = {
      {{0, 0, 0}, {2, 4, 0}}, {{1, 0, 0}, {3, 0, 2}}, {{0, 2, 0}, {0, 0, 6}},
    };
    LiftedPoint[][] lifted = lift(supports, 1);
    MixedCell cell = cells(lifted).get(0);
    double[] angles = {0.3, -1.1, 2.5};
    BinomialSystem system = new BinomialSystem(cell, angles, lifted);
    Set<List<Long>> roots = new HashSet<>();
    for (long k = 0; k < cell.volume(); k++) {
      double[] root = system.arguments(k);
      for (int i = 0; i < 3; i++) {
        double angle = lifted[i][cell.heads()[i]].dot(root) - lifted[i][cell.tails()[i]].dot(root);
        assertThat(Math.IEEEremainder(angle - angles[i], 2 * Math.PI)).isCloseTo(0, within(1e-12));
      }
      roots.add(
          DoubleStream.of(root)
              .mapToObj(angle -> Math.round(1e6 * Math.IEEEremainder(angle, 2 * Math.PI)))
              .toList());
    }
    assertThat(roots).hasSize(40);
  }

  private static long volumeByEnumeration(int[][][] supports, LiftedPoint[][] lifted) {
    long volume = 0;
    for (int[] a : pairs(supports[0].length)) {
      for (int[] b : pairs(supports[1].length)) {
        for (int[] c : pairs(supports[2].length)) {
          volume += volumeIfLowest(supports, lifted, new int[][] {a, b, c});
        }
      }
    }
    return volume;
  }

  /** Cramer's rule gives the normal, against which every point is tested. */
  private static long volumeIfLowest(int[][][] supports, LiftedPoint[][] lifted, int[][] ends) {
    double[][] rows = new double[3][4];
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        rows[i][j] = supports[i][ends[i][1]][j] - supports[i][ends[i][0]][j];
      }
      rows[i][3] = lifted[i][ends[i][0]].height() - lifted[i][ends[i][1]].height();
    }
    double det = minor(rows, 0, 1, 2);
    double[] normal = {
      minor(rows, 3, 1, 2) / det, minor(rows, 0, 3, 2) / det, minor(rows, 0, 1, 3) / det
    };
    for (int i = 0; i < 3; i++) {
      for (LiftedPoint point : lifted[i]) {
        if (point.level(normal) < lifted[i][ends[i][0]].level(normal) - 1e-9) {
          return 0;
        }
      }
    }
    return Math.round(Math.abs(det));
  }

  private static double minor(double[][] m, int a, int b, int c) {
    return m[0][a] * (m[1][b] * m[2][c] - m[1][c] * m[2][b])
        - m[0][b] * (m[1][a] * m[2][c] - m[1][c] * m[2][a])
        + m[0][c] * (m[1][a] * m[2][b] - m[1][b] * m[2][a]);
  }

  private static List<int[]> pairs(int size) {
    List<int[]> pairs = new ArrayList<>();
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < a; b++) {
        pairs.add(new int[] {a, b});
      }
    }
    return pairs;
  }

  private static int[][][] cyclic(int n) {
    int[][][] supports = new int[n][][];
    for (int length = 1; length <= n; length++) {
      supports[length - 1] = new int[length < n ? n : 2][n];
      for (int first = 0; first < (length < n ? n : 1); first++) {
        for (int k = 0; k < length; k++) {
          supports[length - 1][first][(first + k) % n] = 1;
        }
      }
    }
    return supports;
  }

  private static LiftedPoint[][] lift(int[][][] supports, long seed) {
    SplittableRandom random = new SplittableRandom(seed).split();
    LiftedPoint[][] lifted = new LiftedPoint[supports.length][];
    for (int i = 0; i < lifted.length; i++) {
      lifted[i] = new LiftedPoint[supports[i].length];
      for (int p = 0; p < lifted[i].length; p++) {
        lifted[i][p] = LiftedPoint.of(supports[i][p], random.nextDouble());
      }
    }
    return lifted;
  }

  private static Optional<List<MixedCell>> search(LiftedPoint[][] lifted, long volume, long steps)
      throws Exception {
    return new MixedCellSearch(lifted, new SplittableRandom(7)).run(volume, steps, () -> {});
  }

  private static List<MixedCell> cells(LiftedPoint[][] lifted) throws Exception {
    return search(lifted, Long.MAX_VALUE, Long.MAX_VALUE).orElseThrow();
  }

  private static long volume(List<MixedCell> cells) {
    return cells.stream().mapToLong(MixedCell::volume).sum();
  }
}
