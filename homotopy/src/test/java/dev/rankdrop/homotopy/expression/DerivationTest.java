package dev.rankdrop.homotopy.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rankdrop.homotopy.eval.RealKernel;
import dev.rankdrop.homotopy.eval.Tape;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DerivationTest {
  private static final Symbol X = Symbol.named("x");
  private static final Symbol Y = Symbol.named("y");
  private static final Symbol T = Symbol.named("t");

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"PI", "IMAGINARY_UNIT"})
  void forwardAndReverseDerivativesMatchCentralDifferences(Operator operator) {
    Expression[] operands = {X.times(Y), X.plus(Y.power(2)), X.power(3)};
    Expression function = operator.of(Arrays.copyOf(operands, operator.arity()));
    double step = 1e-6;
    double expected = (at(function, 0.4 + step) - at(function, 0.4 - step)) / (2 * step);

    assertThat(at(Derivation.withRespectTo(X).apply(function), 0.4))
        .isCloseTo(expected, within(1e-8));
    assertThat(at(SparseJacobian.of(List.of(function), List.of(X, Y)).entry(0, 0), 0.4))
        .isCloseTo(expected, within(1e-8));
  }

  @Test
  void highDerivativesOfAProductStaySmall() {
    Expression tenth = Derivation.inTime(T, symbol -> false).apply(X.times(Y), 10);
    Map<Symbol, Double> ones = new HashMap<>();
    Graph.symbols(tenth).forEach(symbol -> ones.put(symbol, 1.0));

    assertThat(RealKernel.valueOf(tenth, ones))
        .as("the sum of the binomial coefficients")
        .isEqualTo(1024);
    assertThat(Graph.nodes(List.of(tenth))).hasSizeLessThan(1024);
  }

  @Test
  void aDeepSumOverflowsNoStack() {
    Expression sum =
        Expression.sum(
            IntStream.rangeClosed(1, 50_000).mapToObj(k -> X.times(Constant.of(k))).toList());

    assertThat(Derivation.withRespectTo(X).apply(sum)).isEqualTo(Constant.of(50_000L * 50_001 / 2));
  }

  @Test
  void equalityIgnoresTheOrderOfSumsAndProductsOnly() {
    assertThat(X.plus(Y).times(T)).isEqualTo(T.times(Y.plus(X)));
    assertThat(X.minus(Y)).isNotEqualTo(Y.minus(X));
    assertThat(X.withOrder(1)).isNotEqualTo(Symbol.named("x'"));
  }

  @Test
  void aCancellationIsSmallBesideItsTerms() {
    RealKernel kernel = new RealKernel(Tape.of(List.of(X, Y), List.of(X.times(X).minus(Y))));
    double[] point = {Math.sqrt(2), 2};
    double[] value = new double[1];
    double[] size = new double[1];
    kernel.evaluate(point, value);
    kernel.termSizes(point, size);

    assertThat(size[0]).isCloseTo(2, within(1e-12));
    assertThat(Math.abs(value[0])).isLessThan(1e-15);
  }

  private static double at(Expression expression, double x) {
    return RealKernel.valueOf(expression, Map.of(X, x, Y, 0.7));
  }
}
