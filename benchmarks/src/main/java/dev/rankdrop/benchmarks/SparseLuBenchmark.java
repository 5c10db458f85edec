package dev.rankdrop.benchmarks;

import dev.rankdrop.rank.lu.LinearSolver;
import dev.rankdrop.rank.lu.SquarePattern;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The integrators' sparse LU beside EJML's: factor again and solve once. The matrix is banded,
 * which spares EJML its lack of an ordering.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class SparseLuBenchmark {
  private static final int BAND = 5;

  @Param({"15", "3000"})
  public int size;

  private double[] entries = {};
  private double[] vector = {};
  private LinearSolver own = LinearSolver.of(SquarePattern.of(0, new int[0], new int[0]));
  private DMatrixSparseCSC matrix = new DMatrixSparseCSC(0, 0);
  private DMatrixRMaj rightSide = new DMatrixRMaj(0, 0);
  private DMatrixRMaj solution = new DMatrixRMaj(0, 0);
  private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> library =
      LinearSolverFactory_DSCC.lu(FillReducing.NONE);

  @Setup(Level.Trial)
  public void prepare() {
    int[] rows = IntStream.range(0, BAND * size).map(e -> e / BAND).toArray();
    int[] columns = new int[rows.length];
    Arrays.setAll(columns, e -> Math.min(size - 1, Math.max(0, rows[e] + e % BAND - BAND / 2)));
    SquarePattern pattern = SquarePattern.of(size, rows, columns);
    entries = new Random(1).doubles(pattern.entryCount(), -1, 1).toArray();
    matrix = new DMatrixSparseCSC(size, size);
    for (int e = 0; e < rows.length; e++) {
      int at = pattern.indexOf(rows[e], columns[e]);
      entries[at] += rows[e] == columns[e] ? BAND : 0;
      matrix.set(rows[e], columns[e], entries[at]);
    }
    own = LinearSolver.of(pattern);
    vector = new double[size];
    rightSide = new DMatrixRMaj(size, 1);
    rightSide.fill(1);
    solution = new DMatrixRMaj(size, 1);
  }

  @Benchmark
  public double keptPivots() {
    Arrays.fill(vector, 1);
    own.factor(entries);
    own.solve(vector);
    return vector[0];
  }

  @Benchmark
  public double ejml() {
    library.setA(matrix);
    library.solve(rightSide, solution);
    return solution.get(0);
  }
}
