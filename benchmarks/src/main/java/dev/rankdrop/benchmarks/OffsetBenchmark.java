package dev.rankdrop.benchmarks;

import dev.rankdrop.structure.OffsetAlgorithm;
import dev.rankdrop.structure.Offsets;
import dev.rankdrop.structure.Signature;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The experiment of section 5 of Tang and Rao, "A New Block Structural Index Reduction Approach for
 * Large-Scale Differential Algebraic Equations": one random dense block repeats along the diagonal,
 * and one random sparse block above it. Each time includes the test for a transversal and the
 * search for the blocks, which the paper takes as given.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class OffsetBenchmark {
  /** The orders of each kind of block, each listed in proportion to its probability. */
  private static final int[] DIAGONAL_ORDERS = {0, 0, 0, 0, 0, 0, 0, 1, 2, 3};

  private static final int[] COUPLING_ORDERS = {0, 0, 1, 2};
  private static final double COUPLING_DENSITY = 0.1;

  @Param public OffsetAlgorithm algorithm = OffsetAlgorithm.DEFAULT;

  @Param({"10", "20", "40"})
  public int blockSize;

  @Param({"800", "1200", "1600", "2000", "2400"})
  public int size;

  private Signature signature = Signature.ofRows();

  @Setup
  public void buildSignature() {
    Random random = new Random(1);
    int[][] diagonal = randomBlock(random, DIAGONAL_ORDERS, 1);
    int[][] coupling = randomBlock(random, COUPLING_ORDERS, COUPLING_DENSITY);
    Signature.Builder builder = new Signature.Builder(size);
    for (int row = 0; row < size; row++) {
      int corner = row - row % blockSize;
      for (int j = 0; j < blockSize; j++) {
        builder.add(corner + j, diagonal[row - corner][j]);
        if (corner + blockSize < size && coupling[row - corner][j] != Signature.ABSENT) {
          builder.add(corner + blockSize + j, coupling[row - corner][j]);
        }
      }
      builder.endRow();
    }
    signature = builder.build();
  }

  @Benchmark
  public Offsets offsets() {
    return algorithm.offsets(signature);
  }

  private int[][] randomBlock(Random random, int[] orders, double density) {
    int[][] block = new int[blockSize][blockSize];
    for (int[] row : block) {
      for (int j = 0; j < blockSize; j++) {
        boolean present = random.nextDouble() < density;
        row[j] = present ? orders[random.nextInt(orders.length)] : Signature.ABSENT;
      }
    }
    return block;
  }
}
