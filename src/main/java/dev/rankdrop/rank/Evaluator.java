package dev.rankdrop.rank;

import dev.rankdrop.homotopy.eval.RealKernel;
import dev.rankdrop.homotopy.eval.Tape;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * Expressions compiled for evaluation, with their term sizes, at points given by symbol. It is not
 * thread-safe.
 */
public final class Evaluator {
  private final List<Symbol> symbols;
  private final RealKernel kernel;
  private final double[] floors;

  /** Values, and the size of the terms that made up each. */
  public record Result(double[] values, double[] sizes) {
    /** The largest share that a value has of its size; NaN if one is not finite. */
    public double relative() {
      double worst = 0;
      for (int i = 0; i < values.length; i++) {
        worst = Math.max(worst, relative(i));
      }
      return worst;
    }

    /** The share that one value has of its size. */
    public double relative(int index) {
      return values[index] == 0 ? 0 : Math.abs(values[index]) / sizes[index];
    }
  }

  /**
   * Compiles the expressions.
   *
   * @param scale the natural size of each symbol, to which its value is taken to be accurate
   */
  public Evaluator(List<Expression> expressions, ToDoubleFunction<Symbol> scale) {
    symbols = List.copyOf(Graph.symbols(expressions));
    kernel = new RealKernel(Tape.of(symbols, expressions));
    floors = symbols.stream().mapToDouble(scale).toArray();
  }

  /** The symbols that a point must hold. */
  public List<Symbol> symbols() {
    return symbols;
  }

  public Result at(Map<Symbol, Double> point) {
    double[] inputs = new double[symbols.size()];
    double[] inputSizes = new double[inputs.length];
    for (int i = 0; i < inputs.length; i++) {
      Symbol symbol = symbols.get(i);
      inputs[i] = Objects.requireNonNull(point.get(symbol), () -> "no value for " + symbol);
      inputSizes[i] = Math.max(Math.abs(inputs[i]), floors[i]);
    }
    int count = kernel.tape().outputCount();
    Result result = new Result(new double[count], new double[count]);
    kernel.evaluate(inputs, result.values());
    kernel.termSizes(inputSizes, result.sizes());
    return result;
  }
}
