package dev.rankdrop.taylor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rankdrop.format.ModelReader;
import dev.rankdrop.homotopy.eval.RealKernel;
import dev.rankdrop.homotopy.eval.Tape;
import dev.rankdrop.homotopy.expression.Derivation;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class TaylorKernelTest {
  private static final Symbol X = Symbol.named("x");
  private static final int ORDER = 5;

  @Provide
  Arbitrary<String> formulas() {
    Arbitrary<String> outer =
        Arbitraries.of(
            "sin(#)",
            "cos(#)",
            "tan(#)",
            "asin(#)",
            "acos(#)",
            "atan(#)",
            "sinh(#)",
            "cosh(#)",
            "tanh(#)",
            "exp(#)",
            "log(#)",
            "sqrt(#)",
            "(#)^7",
            "(#)^(-2)",
            "(#)^1.5",
            "x^(#)",
            "atan2(#, 1 - x)",
            "-pi/(#)",
            "abs(0.3 - #)");
    return outer.flatMap(
        f -> Arbitraries.of("x", "x*x/2", "x/(1 + x)").map(g -> f.replace("#", g)));
  }

  @Property(seed = "1", tries = 150)
  void coefficientsMatchSymbolicDerivatives(
      @ForAll("formulas") String formula, @ForAll @DoubleRange(min = 0.1, max = 0.8) double x) {
    Expression expression = parse(formula);
    TaylorKernel kernel = expand(expression, x);
    double factorial = 1;
    for (int k = 0; k <= ORDER; factorial *= ++k) {
      double expected = RealKernel.valueOf(expression, Map.of(X, x)) / factorial;
      assertThat(kernel.output(0, k)).isCloseTo(expected, within(1e-9 * (1 + Math.abs(expected))));
      expression = Derivation.withRespectTo(X).apply(expression);
    }
  }

  @Test
  void wholePowersHoldAtAZeroBase() {
    TaylorKernel kernel = expand(parse("x^3"), 0);
    for (int k = 0; k <= ORDER; k++) {
      assertThat(kernel.output(0, k)).isEqualTo(k == 3 ? 1 : 0);
    }
  }

  @Test
  void sizesTellACancellationFromASmallNumber() {
    TaylorKernel cancelled = expand(parse("sin(x)^2 + cos(x)^2"), 0.7);
    TaylorKernel small = expand(parse("1e-30*exp(x)"), 0.7);
    for (int k = 1; k <= ORDER; k++) {
      assertThat(Math.abs(cancelled.output(0, k))).isLessThan(1e-14 * cancelled.outputSize(0, k));
      assertThat(small.output(0, k)).isGreaterThan(0.1 * small.outputSize(0, k));
    }
  }

  private static Expression parse(String formula) {
    return ModelReader.parse("var x\n" + formula + " = 0").system().residuals().get(0);
  }

  private static TaylorKernel expand(Expression expression, double x) {
    var kernel = new TaylorKernel(Tape.of(List.of(X), List.of(expression)));
    kernel.reserve(ORDER);
    for (int k = 0; k <= ORDER; k++) {
      double coefficient = k == 0 ? x : k == 1 ? 1 : 0;
      kernel.setInput(0, k, coefficient);
      kernel.setInputSize(0, k, coefficient);
      kernel.evaluate(k);
      kernel.measure(k);
    }
    return kernel;
  }
}
