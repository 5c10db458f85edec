package dev.rankdrop.homotopy.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.format.SystemReader;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class ComplexEvaluatorTest {
  private static final Symbol X = Symbol.named("x");
  private static final Symbol Y = Symbol.named("y");

  /** An expression with its value and its derivative by x, computed alongside it. */
  private record Known(Expression expression, Complex value, Complex slope) {
    Known minus(Known other) {
      return new Known(
          expression.minus(other.expression),
          value.subtract(other.value),
          slope.subtract(other.slope));
    }

    Known times(Known other) {
      return new Known(
          expression.times(other.expression),
          value.multiply(other.value),
          slope.multiply(other.value).add(value.multiply(other.slope)));
    }
  }

  @Property(tries = 200, seed = "1")
  void agreesWithDirectArithmeticOnSharedGraphs(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    ComplexVector at = ComplexVector.random(3, random);
    List<Known> nodes = new ArrayList<>();
    nodes.add(new Known(X, at.get(0), Complex.ONE));
    nodes.add(new Known(Y, at.get(1), Complex.ZERO));
    nodes.add(new Known(at.toExpression(2), at.get(2), Complex.ZERO));
    nodes.add(new Known(Constant.ofDouble(0.75), new Complex(0.75), Complex.ZERO));
    while (nodes.size() < 16) {
      Known a = nodes.get(random.nextInt(nodes.size()));
      Known b = nodes.get(random.nextInt(nodes.size()));
      nodes.add(random.nextBoolean() ? a.minus(b) : a.times(b));
    }
    List<Known> outputs = nodes.subList(12, 16);
    ComplexEvaluator evaluator =
        ComplexEvaluator.of(outputs.stream().map(Known::expression).toList(), List.of(X, Y));
    ComplexVector point = ComplexVector.of(at.get(0), at.get(1));

    for (int i = 0; i < outputs.size(); i++) {
      assertClose(evaluator.values(point).get(i), outputs.get(i).value());
      assertClose(evaluator.preciseValues(point).get(i), outputs.get(i).value());
      assertClose(ComplexVector.of(evaluator.jacobian(point)).get(2 * i), outputs.get(i).slope());
    }
  }

  private static void assertClose(Complex actual, Complex expected) {
    assertThat(actual.subtract(expected).norm()).isLessThan(1e-11 * (1 + expected.norm()));
  }

  @Test
  void extendedPrecisionSurvivesCancellation() {
    PolynomialSystem cube = SystemReader.parse("0.1*x^3 - 0.3*x^2 + 0.3*x - 0.1;");
    double offset = Math.scalb(1.0, -22);

    ComplexVector value =
        ComplexEvaluator.of(cube.equations(), cube.unknowns())
            .preciseValues(ComplexVector.of(new Complex(1, offset)));

    assertThat(value.im(0)).isCloseTo(-0.1 * Math.pow(offset, 3), withinPercentage(1e-8));
    assertThat(value.re(0)).isCloseTo(0, within(1e-31));
  }

  @Test
  void aShapeDropsWhatCancelsAndKeepsWhatIsSmall() {
    Shape shape = Shape.of(SystemReader.parse("(x + 0.1*i)*(x - 0.1*i) - x^2 + 1e-40*y;")).get(0);

    assertThat(shape.degree()).isEqualTo(1);
    assertThat(shape.terms()).extracting(Shape.Term::degree).containsExactlyInAnyOrder(0, 1);
  }

  @Test
  void solvesALinearSystemThatNeedsPivoting() {
    ComplexLinearSolver solver = new ComplexLinearSolver(2);
    solver.factor(new double[] {0, 0, 0, 1, 2, 0, 1, 0});

    assertThat(solver.solve(ComplexVector.ofReal(1, 4)))
        .contains(ComplexVector.of(new Complex(2, 0.5), new Complex(0, -1)));
    solver.factor(new double[] {1, 0, 2, 0, 2, 0, 4, 0});
    assertThat(solver.solve(ComplexVector.ofReal(1, 4))).isEmpty();
  }
}
