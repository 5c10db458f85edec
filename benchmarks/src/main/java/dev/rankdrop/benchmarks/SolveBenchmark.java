package dev.rankdrop.benchmarks;

import dev.rankdrop.homotopy.common.KernelChoice;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.solve.SolveOptions;
import dev.rankdrop.homotopy.solve.SolveResult;
import dev.rankdrop.homotopy.solve.Solver;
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

/** Whole solves in a warm JVM, from the expressions to the refined roots, with a new seed each. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 2)
public class SolveBenchmark {
  @Param({"katsura-10", "katsura-12", "cyclic-7"})
  public String system = "";

  @Param({"SCALAR", "LANES"})
  public KernelChoice kernel = KernelChoice.AUTOMATIC;

  @Param("1")
  public int threads;

  private PolynomialSystem equations;
  private long seed;

  @Setup
  public void read() {
    equations = Systems.named(system);
  }

  @Benchmark
  public SolveResult solve() {
    SolveOptions options = SolveOptions.defaults().withSeed(++seed);
    SolveResult result = Solver.solve(equations, options.withKernel(kernel).withThreads(threads));
    if (!result.isComplete()) {
      throw new IllegalStateException("paths failed with seed " + seed);
    }
    return result;
  }
}
