package dev.rankdrop.integrate;

import dev.rankdrop.homotopy.eval.RealKernel;
import dev.rankdrop.homotopy.eval.Tape;

/** Evaluates expressions: by interpreting their tape at first, and as bytecode once that pays. */
final class TieredKernel {
  /** Evaluations after which the interpreter has cost about what compiling and warming up will. */
  private static final int COMPILE_AFTER = 10_000;

  /** A straight-line program from inputs to outputs. */
  interface Program {
    void run(double[] inputs, double[] outputs);
  }

  private final Tape tape;
  private Program program;
  private long evaluations;

  TieredKernel(Tape tape) {
    this.tape = tape;
    program = new RealKernel(tape)::evaluate;
  }

  void evaluate(double[] inputs, double[] outputs) {
    if (++evaluations == COMPILE_AFTER && TapeCompiler.accepts(tape)) {
      program = TapeCompiler.compile(tape);
    }
    program.run(inputs, outputs);
  }
}
