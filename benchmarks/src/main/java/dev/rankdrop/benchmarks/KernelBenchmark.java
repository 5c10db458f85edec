package dev.rankdrop.benchmarks;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.common.KernelChoice;
import dev.rankdrop.homotopy.eval.CompiledSystem;
import dev.rankdrop.homotopy.eval.Kernel;
import dev.rankdrop.homotopy.eval.LuSolver;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The two halves of a Newton iteration, in nanoseconds for one path. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(KernelBenchmark.PATHS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class KernelBenchmark {
  /** A multiple of every kernel's number of lanes. */
  static final int PATHS = 64;

  @Param({"cyclic-7", "katsura-12"})
  public String system = "";

  @Param({"SCALAR", "LANES"})
  public KernelChoice kernel = KernelChoice.AUTOMATIC;

  private CompiledSystem compiled;
  private Kernel machine;
  private LuSolver lu;
  private int sizes;
  private int saved;

  @Setup
  public void compile() {
    PolynomialSystem source = Systems.named(system);
    int size = source.unknowns().size();
    compiled =
        new CompiledSystem(source.equations(), source.unknowns(), Symbol.named("t"), List.of(), 0);
    machine = kernel == KernelChoice.SCALAR ? Kernel.scalar(compiled) : Kernel.widest(compiled);
    lu = new LuSolver(machine, compiled.jacobian(), size);
    sizes = machine.allocate(size);
    saved = machine.allocate(size + size * size);
    SplittableRandom random = new SplittableRandom(1);
    for (int lane = 0; lane < machine.lanes(); lane++) {
      machine.write(compiled.coefficient(0), lane, ComplexVector.random(size, random));
      for (int i = 0; i < size; i++) {
        machine.set(sizes + i, lane, 1, 0);
      }
    }
    tape();
    machine.copy(saved, compiled.values(), size + size * size);
  }

  /** Values and Jacobian. */
  @Benchmark
  public void tape() {
    for (int path = 0; path < PATHS; path += machine.lanes()) {
      machine.run(compiled.valuesProgram());
      machine.run(compiled.jacobianProgram());
    }
  }

  /** Equilibration, factorisation with pivoting, and one solve. */
  @Benchmark
  public void lu() {
    int size = compiled.unknowns();
    for (int path = 0; path < PATHS; path += machine.lanes()) {
      machine.copy(compiled.values(), saved, size + size * size);
      lu.factor(sizes);
      lu.solve(compiled.values());
    }
  }
}
