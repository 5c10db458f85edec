package dev.rankdrop.homotopy.eval;

import dev.rankdrop.homotopy.eval.Gate.Level;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.ArrayList;
import java.util.List;

/**
 * Equations compiled for a {@link Kernel}: programs for their values, Jacobian and Taylor
 * coefficients, and the slots where these read and write. Each program relies on intermediate
 * results of those before it, in the order setup, values, Jacobian, Taylor orders. Instances are
 * immutable and shared between threads.
 */
public final class CompiledSystem {
  /** The slot of the number one. */
  public static final int ONE = 0;

  static final int IMAGINARY_UNIT = 1;

  /** The slot of the time. */
  public static final int TIME = 2;

  /** The first slot of the parameters. */
  public static final int PARAMETERS = 3;

  private final int equations;
  private final int unknowns;
  private final int parameters;
  private final int order;
  private final int slots;
  private final Program setup;
  private final List<Program> programs = new ArrayList<>();

  /**
   * Compiles equations that are polynomial in the unknowns.
   *
   * @param order the highest Taylor coefficient wanted
   * @throws IllegalArgumentException if they are not polynomial, or have other symbols
   */
  public CompiledSystem(
      List<Expression> equations,
      List<Symbol> unknowns,
      Symbol time,
      List<Symbol> parameters,
      int order) {
    this.equations = equations.size();
    this.unknowns = unknowns.size();
    this.parameters = parameters.size();
    this.order = order;

    Circuit circuit = new Circuit();
    Lowering lowering = new Lowering(circuit);
    Signal[] timeInput = lowering.declare(List.of(time), Level.TIME);
    Signal[] parameterInputs = lowering.declare(parameters, Level.FIXED);
    List<Signal[]> series = new ArrayList<>();
    series.add(lowering.declare(unknowns, Level.UNKNOWNS));
    List<Signal[]> outputs = differentiate(circuit, lowering.lower(equations), series);

    Assembler assembler =
        new Assembler(circuit, outputs, jacobian() + this.equations * this.unknowns);
    assembler.place(ONE, circuit.one, circuit.imaginaryUnit, timeInput[0]);
    assembler.place(PARAMETERS, parameterInputs);
    for (int k = 0; k <= order; k++) {
      assembler.place(coefficient(k), series.get(k));
    }
    programs.add(assembler.assemble(outputs.get(0), values()));
    programs.add(assembler.assemble(outputs.get(1), jacobian()));
    for (int k = 1; k <= order; k++) {
      programs.add(assembler.assemble(outputs.get(k + 1), coefficient(k)));
    }
    setup = assembler.setup();
    slots = assembler.slots();
  }

  /** The outputs of each program in turn; adds the inputs for each Taylor order to the series. */
  private List<Signal[]> differentiate(Circuit circuit, Signal[] values, List<Signal[]> series) {
    List<Signal[]> outputs = new ArrayList<>();
    TaylorExpansion expansion = new TaylorExpansion(circuit, order);
    outputs.add(values);
    outputs.add(Gradients.jacobian(circuit, values, series.get(0)));
    for (int k = 1; k <= order; k++) {
      Signal[] inputs = new Signal[unknowns];
      for (int i = 0; i < unknowns; i++) {
        inputs[i] = circuit.input(Level.UNKNOWNS);
      }
      series.add(inputs);
      Signal[] remainders = expansion.next(values, series.get(0), inputs);
      for (int i = 0; i < remainders.length; i++) {
        remainders[i] = remainders[i].negate();
      }
      outputs.add(remainders);
    }
    return outputs;
  }

  public int equations() {
    return equations;
  }

  public int unknowns() {
    return unknowns;
  }

  public int parameters() {
    return parameters;
  }

  /** The first slot of the unknowns' Taylor coefficients of an order; order 0 is the point. */
  public int coefficient(int k) {
    return PARAMETERS + parameters + k * unknowns;
  }

  /** The first slot of the equations' values. */
  public int values() {
    return coefficient(order + 1);
  }

  /** The first slot of the Jacobian, which is stored column after column. */
  public int jacobian() {
    return values() + equations;
  }

  int slots() {
    return slots;
  }

  /** Computes what depends only on constants and parameters. */
  public Program setupProgram() {
    return setup;
  }

  public Program valuesProgram() {
    return programs.get(0);
  }

  public Program jacobianProgram() {
    return programs.get(1);
  }

  /**
   * For a square system, writes to the slots of x<sub>k</sub> the right side b of J·x<sub>k</sub> =
   * b, where x<sub>k</sub> is the coefficient of u<sup>k</sup> in the root at time t(1 − u).
   */
  public Program taylorProgram(int k) {
    return programs.get(k + 1);
  }

  /** A rough count of the complex multiplications in one predictor-corrector step. */
  public long stepCost() {
    long cost = (long) unknowns * unknowns * (unknowns + order);
    for (Program program : programs) {
      cost += program.size();
    }
    return cost;
  }
}
