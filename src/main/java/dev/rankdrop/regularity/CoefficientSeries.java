package dev.rankdrop.regularity;

import static dev.rankdrop.taylor.SolutionSeries.fallingFactorial;

import dev.rankdrop.homotopy.eval.Tape;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Graph;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.rank.Scales;
import dev.rankdrop.regularity.FirstOrderForm.Entry;
import dev.rankdrop.regularize.Prolongation;
import dev.rankdrop.regularize.RegularSystem;
import dev.rankdrop.taylor.SolutionSeries;
import dev.rankdrop.taylor.TaylorKernel;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The Taylor coefficients, along a solution, of the entries of a first-order form. The solution's
 * own derivatives come from the regular system, since ranks at a point whose higher derivatives are
 * not consistent mean nothing.
 */
final class CoefficientSeries {
  private final SolutionSeries solution;
  private final double[] scales;
  private final TaylorKernel kernel;

  /** The derivatives that the entries hold. They are the kernel's inputs, followed by the time. */
  private final List<Symbol> derivatives;

  private final int[] variableOf;

  /** How far the highest of those derivatives lies past its variable's offset. */
  private final int excess;

  CoefficientSeries(RegularSystem system, FirstOrderForm form, double start) {
    Prolongation prolongation = system.prolongation();
    Symbol time = prolongation.system().time();
    List<Symbol> variables = prolongation.system().variables();
    List<Expression> entries = form.entries().stream().map(Entry::value).toList();
    derivatives = Graph.symbols(entries).stream().filter(symbol -> !symbol.equals(time)).toList();
    variableOf = derivatives.stream().mapToInt(s -> variables.indexOf(s.withOrder(0))).toArray();
    excess =
        IntStream.range(0, variableOf.length)
            .map(i -> derivatives.get(i).order() - prolongation.d(variableOf[i]))
            .max()
            .orElse(0);
    kernel =
        new TaylorKernel(
            Tape.of(Stream.concat(derivatives.stream(), Stream.of(time)).toList(), entries));
    solution = new SolutionSeries(system);
    scales =
        prolongation.coordinates().stream().mapToDouble(Scales.of(system.own(), start)).toArray();
  }

  /**
   * Computes the coefficients up to an order.
   *
   * @param point a consistent point; or empty, if no entry that depends on it will be read
   * @return false if the solution has no series there
   */
  boolean expand(double time, double[] point, int order) {
    kernel.reserve(order);
    if (point.length > 0 && !derivatives.isEmpty()) {
      if (!solution.expand(time, point, Math.max(0, order + excess))) {
        return false;
      }
      solution.measure(scales);
      copySolution(order);
    }
    for (int k = 0; k <= order; k++) {
      double coefficient = k == 0 ? time : k == 1 ? 1 : 0;
      kernel.setInput(derivatives.size(), k, coefficient);
      kernel.setInputSize(derivatives.size(), k, Math.abs(coefficient));
      kernel.evaluate(k);
      kernel.measure(k);
    }
    return true;
  }

  double coefficient(int entry, int order) {
    return kernel.output(entry, order);
  }

  /** The size of the terms that made up a coefficient. */
  double size(int entry, int order) {
    return kernel.outputSize(entry, order);
  }

  private void copySolution(int order) {
    for (int i = 0; i < variableOf.length; i++) {
      int primes = derivatives.get(i).order();
      for (int k = 0; k <= order; k++) {
        double factor = fallingFactorial(primes + k, primes);
        kernel.setInput(i, k, factor * solution.coefficient(variableOf[i], primes + k));
        kernel.setInputSize(i, k, factor * solution.size(variableOf[i], primes + k));
      }
    }
  }
}
