package dev.rankdrop.homotopy.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.common.PathEnd;
import dev.rankdrop.homotopy.common.PathEnd.Status;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.expression.Symbol;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class ParameterHomotopyTest {
  private static final Symbol X = Symbol.named("x");
  private static final Symbol P = Symbol.named("p");
  private static final ComplexVector ZERO = ComplexVector.ofReal(0);
  private static final ComplexVector ONE = ComplexVector.ofReal(1);

  private final ParameterHomotopy squareRoot = family(X.power(2).minus(P));

  private static ParameterHomotopy family(Expression equation) {
    return new ParameterHomotopy(
        new PolynomialSystem(List.of(X), List.of(equation)), List.of(P), SolveOptions.defaults());
  }

  @Test
  void aLoopAroundABranchPointExchangesTheRoots() {
    ComplexVector root = ONE;
    ComplexVector at = ONE;
    for (Complex corner : List.of(new Complex(-1, 1), new Complex(-1, -1), Complex.ONE)) {
      root = squareRoot.move(List.of(root), at, ComplexVector.of(corner)).get(0).point();
      at = ComplexVector.of(corner);
    }

    assertThat(root.distance(ComplexVector.ofReal(-1))).isLessThan(1e-15);
  }

  @Test
  void aBranchPointIsASingularEndWithItsWindingNumber() {
    PathEnd end =
        family(X.minus(Constant.ONE).power(3).plus(P)).move(List.of(ZERO), ONE, ZERO).get(0);

    assertThat(end.status()).isEqualTo(Status.SINGULAR);
    assertThat(end.winding()).isEqualTo(3);
    assertThat(end.point().distance(ONE)).isLessThan(1e-12);
  }

  @Test
  void tellsAPoleFromALargeRoot() {
    ParameterHomotopy reciprocal = family(P.times(X).minus(Constant.ONE));

    assertThat(reciprocal.move(List.of(ONE), ONE, ZERO).get(0).status()).isEqualTo(Status.DIVERGED);
    PathEnd large = reciprocal.move(List.of(ONE), ONE, ComplexVector.ofReal(1e-15)).get(0);
    assertThat(large.point().distance(ComplexVector.ofReal(1e15))).isLessThan(1);
  }

  @Test
  void parametersMayDivide() {
    ParameterHomotopy quotient = family(X.power(2).minus(Constant.ONE.dividedBy(P)));

    PathEnd end = quotient.move(List.of(ONE), ONE, ComplexVector.ofReal(16)).get(0);

    assertThat(end.point().distance(ComplexVector.ofReal(0.25))).isLessThan(1e-15);
  }

  @Test
  void aPathThroughASingularityFails() {
    assertThat(squareRoot.move(List.of(ONE), ONE, ComplexVector.ofReal(-2)).get(0).status())
        .isEqualTo(Status.FAILED);
  }

  @Test
  void ofTwoPathsAtOneRegularRootOneFails() {
    assertThat(squareRoot.move(List.of(ONE, ONE), ONE, ComplexVector.ofReal(4)))
        .extracting(PathEnd::status)
        .containsExactly(Status.REGULAR, Status.FAILED);
  }

  @Test
  void refinesOnlyRegularRoots() {
    PathEnd root =
        squareRoot.refine(ComplexVector.ofReal(1.4), ComplexVector.ofReal(2)).orElseThrow();

    assertThat(root.point().distance(ComplexVector.ofReal(Math.sqrt(2)))).isLessThan(3e-16);
    assertThat(squareRoot.refine(ComplexVector.ofReal(1e-3), ZERO)).isEmpty();
  }

  @Test
  void refusesAPointOfTheWrongSize() {
    assertThatThrownBy(() -> squareRoot.move(List.of(ONE.concat(ONE)), ONE, ONE))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
