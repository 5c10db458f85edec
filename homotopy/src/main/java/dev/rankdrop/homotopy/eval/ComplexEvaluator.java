package dev.rankdrop.homotopy.eval;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.List;

/**
 * Evaluates any number of polynomials and their Jacobian at complex points. An instance keeps a
 * workspace, so it belongs to one thread.
 */
public final class ComplexEvaluator {
  private static final Symbol NO_TIME = Symbol.named("#no time");
  private static final double ROUNDING = 1e-15;

  private final CompiledSystem system;
  private final Kernel kernel;
  private final ExtendedPrecision extended;

  /** An evaluator of a compiled system at time zero. */
  public ComplexEvaluator(CompiledSystem system) {
    this.system = system;
    kernel = Kernel.scalar(system);
    extended = new ExtendedPrecision(kernel, system);
  }

  public static ComplexEvaluator of(List<Expression> polynomials, List<Symbol> unknowns) {
    return of(polynomials, unknowns, List.of());
  }

  /** An evaluator whose parameters are zero until they are set. */
  public static ComplexEvaluator of(
      List<Expression> polynomials, List<Symbol> unknowns, List<Symbol> parameters) {
    return new ComplexEvaluator(new CompiledSystem(polynomials, unknowns, NO_TIME, parameters, 0));
  }

  public void setParameters(ComplexVector parameters) {
    write(CompiledSystem.PARAMETERS, system.parameters(), parameters);
    kernel.run(system.setupProgram());
  }

  /** The values in double precision. */
  public ComplexVector values(ComplexVector point) {
    write(system.coefficient(0), system.unknowns(), point);
    kernel.run(system.valuesProgram());
    return kernel.read(system.values(), 0, system.equations());
  }

  /** The values computed with about 32 digits and then rounded. */
  public ComplexVector preciseValues(ComplexVector point) {
    write(system.coefficient(0), system.unknowns(), point);
    extended.evaluate(0);
    return kernel.read(system.values(), 0, system.equations());
  }

  /** The Jacobian row after row, with real and imaginary parts alternating, as EJML stores it. */
  public double[] jacobian(ComplexVector point) {
    write(system.coefficient(0), system.unknowns(), point);
    kernel.run(system.valuesProgram());
    kernel.run(system.jacobianProgram());
    int rows = system.equations();
    int columns = system.unknowns();
    double[] entries = new double[2 * rows * columns];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        entries[2 * (i * columns + j)] = kernel.re(system.jacobian() + j * rows + i, 0);
        entries[2 * (i * columns + j) + 1] = kernel.im(system.jacobian() + j * rows + i, 0);
      }
    }
    return entries;
  }

  /**
   * For each polynomial, the sum of the moduli of its terms at the point. Rounding errors in its
   * value are a small multiple of this times the unit roundoff.
   */
  public double[] termSizes(ComplexVector point) {
    write(system.coefficient(0), system.unknowns(), point);
    kernel.run(system.valuesProgram());
    double[] size = new double[system.slots()];
    for (int slot = 0; slot < size.length; slot++) {
      size[slot] = Math.sqrt(kernel.squaredModulus(slot, 0));
    }
    Program program = system.valuesProgram();
    int calls = 0;
    double sum = 0;
    for (int term = 0; term < program.terms; term++) {
      int right = program.code[Program.STRIDE * term + 1];
      int target = program.code[Program.STRIDE * term + 2];
      sum +=
          Math.abs(program.coefficient[term])
              * size[program.code[Program.STRIDE * term]]
              * (right == Program.NONE ? 1 : size[right]);
      if (target != Program.NONE) {
        // The result of a call is a coefficient, which keeps its own modulus.
        boolean isCall = calls < program.calls.size() && program.calls.get(calls).slot() == target;
        calls += isCall ? 1 : 0;
        size[target] = isCall ? size[target] : sum;
        sum = 0;
      }
    }
    double[] sizes = new double[system.equations()];
    System.arraycopy(size, system.values(), sizes, 0, sizes.length);
    return sizes;
  }

  /** Whether an error of at most the radius in each coordinate could explain every value. */
  public boolean vanishesNear(ComplexVector point, double radius) {
    double[] moduli = new double[point.size()];
    for (int i = 0; i < moduli.length; i++) {
      moduli[i] = point.abs(i) + radius;
    }
    double[] outer = termSizes(ComplexVector.ofReal(moduli));
    double[] inner = termSizes(point);
    ComplexVector values = preciseValues(point);
    for (int i = 0; i < outer.length; i++) {
      if (!(values.abs(i) <= outer[i] - inner[i] + ROUNDING * outer[i])) {
        return false;
      }
    }
    return true;
  }

  private void write(int slot, int count, ComplexVector vector) {
    if (vector.size() != count) {
      throw new IllegalArgumentException(count + " numbers are needed, not " + vector.size());
    }
    kernel.write(slot, 0, vector);
  }
}
