package dev.rankdrop.homotopy.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rankdrop.homotopy.common.ComplexVector;
import dev.rankdrop.homotopy.common.KernelChoice;
import dev.rankdrop.homotopy.common.Monitor;
import dev.rankdrop.homotopy.common.StartKind;
import dev.rankdrop.homotopy.expression.Constant;
import dev.rankdrop.homotopy.expression.Expression;
import dev.rankdrop.homotopy.expression.Operator;
import dev.rankdrop.homotopy.expression.PolynomialSystem;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.homotopy.format.SystemReader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest {
  private static final SolveOptions OPTIONS = SolveOptions.defaults().withThreads(1);
  private static final Symbol X = Symbol.named("x");

  /** Björck and Fröberg count 70 roots, of which 10 are real. */
  private static final PolynomialSystem CYCLIC_5 =
      SystemReader.parse(
          """
          a + b + c + d + f;
          a*b + b*c + c*d + d*f + f*a;
          a*b*c + b*c*d + c*d*f + d*f*a + f*a*b;
          a*b*c*d + b*c*d*f + c*d*f*a + d*f*a*b + f*a*b*c;
          a*b*c*d*f - 1;
          """);

  private static SolveResult solve(String text) {
    SolveResult result = Solver.solve(SystemReader.parse(text), OPTIONS);
    assertThat(result.paths().failed()).isZero();
    return result;
  }

  private static double[] firstCoordinates(List<Solution> solutions) {
    return solutions.stream().mapToDouble(root -> root.point().re(0)).sorted().toArray();
  }

  @ParameterizedTest
  @EnumSource
  void everyStartFindsTheCyclicFiveRoots(StartKind start) {
    SolveResult result = Solver.solve(CYCLIC_5, OPTIONS.withStart(start));

    assertThat(result.solutions()).hasSize(70).allMatch(root -> root.residual() < 1e-13);
    assertThat(result.real()).hasSize(10);
    assertThat(result.paths().diverged()).isEqualTo(result.paths().total() - 70);
  }

  @Test
  void neitherThreadsNorLanesChangeABit() {
    PolynomialSystem system =
        SystemReader.parse(
            "(x - y)^2*(x*y*z - 2)*(z + 3); x^3*y + y^2*z - z^2; x*z^3 - y^2 + x*y*z;");
    SolveOptions total = OPTIONS.withStart(StartKind.TOTAL_DEGREE);
    SolveResult scalar = Solver.solve(system, total.withKernel(KernelChoice.SCALAR));

    assertThat(scalar.regular()).isNotEmpty();
    assertThat(scalar.singular()).isNotEmpty();
    assertThat(scalar.paths().diverged()).isPositive();
    assertThat(Solver.solve(system, total.withKernel(KernelChoice.LANES).withThreads(2)))
        .isEqualTo(scalar);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 8})
  void findsAMultipleRootAccurately(int multiplicity) {
    SolveResult result = solve("(x - 0.3)^" + multiplicity + "*(x + 2); y - x^2;");

    assertThat(firstCoordinates(result.regular()))
        .containsExactly(new double[] {-2}, within(1e-14));
    assertThat(result.singular()).hasSize(1);
    Solution root = result.singular().get(0);
    assertThat(root.multiplicity()).isEqualTo(multiplicity);
    assertThat(root.real()).isTrue();
    assertThat(root.point().distance(ComplexVector.ofReal(0.3, 0.09))).isLessThan(1e-11);
  }

  @Test
  void aStartRootNearAMultipleRootIsNotTakenForIt() {
    PolynomialSystem system = SystemReader.parse("(x - 1)^7;");
    for (long seed = 1; seed <= 40; seed++) {
      assertThat(Solver.solve(system, OPTIONS.withSeed(seed)).solutions())
          .extracting(Solution::multiplicity)
          .containsExactly(7);
    }
  }

  @Test
  void findsTheTripleRootOfGriewankAndOsborne() {
    SolveResult result = solve("29/16*x^3 - 2*x*y; y - x^2;");

    assertThat(result.solutions()).hasSize(1);
    assertThat(result.solutions().get(0).multiplicity()).isEqualTo(3);
    assertThat(result.solutions().get(0).point().norm()).isLessThan(1e-12);
  }

  @Test
  void separatesCloseRootsAndTellsRealFromComplex() {
    assertThat(firstCoordinates(solve("x^2 - 2*x + 1 - 1e-14;").real()))
        .containsExactly(new double[] {1 - 1e-7, 1 + 1e-7}, within(1e-15));
    assertThat(solve("x^2 - 2*x + 1 + 1e-14;").regular()).hasSize(2).noneMatch(Solution::real);
  }

  @Test
  void findsTheRootsOfWilkinsonsPolynomial() {
    String product =
        IntStream.rangeClosed(1, 20)
            .mapToObj(k -> "(x - " + k + ")")
            .collect(Collectors.joining("*"));

    assertThat(firstCoordinates(solve(product + ";").real()))
        .containsExactly(IntStream.rangeClosed(1, 20).asDoubleStream().toArray(), within(1e-12));
  }

  @Test
  void keepsRootsOfVeryDifferentSizes() {
    double[] roots = firstCoordinates(solve("(x - 1e-9)*(x - 1)*(x - 1e9); x*y - 1;").real());

    assertThat(roots).hasSize(3);
    assertThat(roots[0]).isCloseTo(1e-9, withinPercentage(1e-10));
    assertThat(roots[2]).isCloseTo(1e9, withinPercentage(1e-10));
  }

  @Test
  void followsAPathThatLongLooksDivergent() {
    assertThat(firstCoordinates(solve("x + y - 1; x + 1.000000001*y - 2;").real()))
        .containsExactly(new double[] {1 - 1e9}, within(1e-5));
    assertThat(solve("x + y - 1; x + y - 2;").paths().diverged()).isEqualTo(1);
  }

  /** Morgan's economics system has 2^(n − 2) roots; some other paths grow like t^−70. */
  @Test
  void aPathThatOverflowsEarlyHasDiverged() {
    PolynomialSystem economics =
        SystemReader.parse(
            """
            (a + a*b + b*c + c*d + d*f)*g - 1;
            (b + a*c + b*d + c*f)*g - 2;
            (c + a*d + b*f)*g - 3;
            (d + a*f)*g - 4;
            f*g - 5;
            a + b + c + d + f + 1;
            """);

    SolveResult result = Solver.solve(economics, OPTIONS.withStart(StartKind.TOTAL_DEGREE));

    assertThat(result.regular()).hasSize(16);
    assertThat(result.paths().failed()).isZero();
  }

  /** A Gröbner basis shows 18 regular roots; paths to large ones bend sharply on the way. */
  @Test
  void aSharpBendOfAGrowingPathIsNotItsEnd() {
    PolynomialSystem system =
        SystemReader.parse(
            """
            -12*x^4*y^2 - y^4*z - 5*y - 12;
            -25*x*y*z + 15*x*y - 15*x + 10*y^2*z^2 - 6*y^2*z + 9*y^2 + 5*y*z^2 - 15*y*z
              + 9*z^2 + 3*z;
            -125*y^3*z^2 + 150*y^3*z - 45*y^3 - 2500000*y^2*z^3 + 2999700*y^2*z^2 - 899790*y^2*z
              - 18*y^2 - 3000000*y*z^2 + 1799640*y*z + 171*y - 900000*z - 108;
            """);

    assertThat(Solver.solve(system, OPTIONS).regular()).hasSize(18);
  }

  /** A Gröbner basis shows a line and 15 regular roots. */
  @Test
  void losesNoPathBesideAMultipleLine() {
    PolynomialSystem system =
        SystemReader.parse(
            """
            x - 12*x*z - y - 3*z;
            x^2 + x^2*y*z - x^2*y^2*z^2 - x^3*y*z^3;
            -3*x*y^3*z^2 + 2*x^2*z^2 - 5*x^3*y*z;
            """);

    SolveResult result = Solver.solve(system, OPTIONS.withStart(StartKind.TOTAL_DEGREE));

    assertThat(result.regular()).hasSize(15);
    assertThat(result.paths().failed()).isZero();
  }

  @Test
  void anIllConditionedRootIsStillRegular() {
    // Two circles that differ by 1e-10 times a line meet where that line cuts them.
    SolveResult result = solve("x^2 + y^2 - 25; x^2 + y^2 - 25 + 1e-10*(x - y - 1);");

    assertThat(firstCoordinates(result.real()))
        .containsExactly(new double[] {-3, 4}, within(1e-12));
  }

  @Test
  void callsNoPointOfACurveRegular() {
    SolveResult result = solve("(x^2 + y^2 - 1)*(x - 3); (x^2 + y^2 - 1)*(y - 4);");

    assertThat(firstCoordinates(result.regular())).containsExactly(new double[] {3}, within(1e-14));
    assertThat(result.singular()).isNotEmpty().allMatch(root -> root.residual() < 1e-10);
  }

  @Test
  void irrationalCoefficientsDoNotSplitADoubleRoot() {
    Expression sine = Operator.SIN.of(Constant.ONE);
    Expression cosine = Operator.COS.of(Constant.ONE);
    Expression square =
        X.power(2)
            .minus(Constant.TWO.times(sine).times(X))
            .plus(Constant.ONE)
            .minus(cosine.power(2));

    SolveResult result = Solver.solve(new PolynomialSystem(List.of(X), List.of(square)), OPTIONS);

    assertThat(result.regular()).isEmpty();
    assertThat(firstCoordinates(result.singular()))
        .containsExactly(new double[] {Math.sin(1)}, within(1e-13));
  }

  @Test
  void removesTheRootsThatSquaringAdds() {
    SolveResult result = solve("x^2 + y^2 - 25; x*y - 12; x - y - 1;");

    assertThat(firstCoordinates(result.solutions()))
        .containsExactly(new double[] {-3, 4}, within(1e-14));
    assertThat(result.paths().excess()).isEqualTo(2);
    assertThat(solve("x^2 + y^2 - 25; x*y - 12; x - y - 1.00000001;").solutions()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"x + y;", "x - 1; (y + 1)^2 - y^2 - 2*y - 1;", "x - 1; y - y + 1;"})
  void needsNoPathsWhenNoRootCanBeIsolated(String text) {
    assertThat(solve(text).solutions()).isEmpty();
  }

  @Test
  void refusesWhatIsNotPolynomial() {
    PolynomialSystem system = new PolynomialSystem(List.of(X), List.of(Operator.SIN.of(X)));

    assertThatThrownBy(() -> Solver.solve(system))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("not a polynomial", "sin");
  }

  @Test
  void refusesAJobPastThePathLimit() {
    PolynomialSystem system = SystemReader.parse("x^200 - y; y^200 - z; z^200 - x - 1;");

    assertThatThrownBy(() -> Solver.solve(system))
        .isInstanceOfSatisfying(
            PathLimitException.class, refusal -> assertThat(refusal.paths()).isEqualTo(8_000_000));
  }

  @Test
  void reportsEveryPathOnce() {
    List<Long> reports = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(long done, long total) {
            reports.add(total - done);
          }
        };

    Solver.solve(CYCLIC_5, OPTIONS.withStart(StartKind.POLYHEDRAL).withMonitor(monitor));

    assertThat(reports).isEqualTo(LongStream.range(0, 70).mapToObj(done -> 69 - done).toList());
  }

  @Test
  void stopsSoonAfterItIsCancelled() {
    AtomicLong ended = new AtomicLong();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(long done, long total) {
            ended.set(done);
          }

          @Override
          public boolean isCancelled() {
            return ended.get() >= 10;
          }
        };
    PolynomialSystem system = SystemReader.parse("x^90 - y; y^90 - z; z^90 - x - 1;");

    assertThatThrownBy(() -> Solver.solve(system, OPTIONS.withThreads(2).withMonitor(monitor)))
        .isInstanceOf(CancellationException.class);
    assertThat(ended.get()).isLessThan(100);
  }
}
